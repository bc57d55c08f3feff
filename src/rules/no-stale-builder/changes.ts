// Decides, for one drift, which parts of the builder go and which come.
import ts from "typescript";
import type { Pass, Want } from "../../builders/wiring.js";
import { countsArguments } from "../../edits/builder/arities.js";
import type { Obstacle } from "../../edits/builder/builder-plan.js";
import type { Field } from "../../edits/builder/fields.js";
import { ADDERS } from "../../known/builder-names.js";
import { contains, nameOf } from "../../program/syntax.js";
import { type Parts, partsOf, stateIn } from "./anatomy.js";
import { callsOf, isNeeded, isOptionNoticed, isStarted, keysFor } from "./callers.js";
import type { Drift } from "./drifts.js";
import {
  hasOwnDocs,
  isPlainlyHeld,
  isPlainMethod,
  isReadElsewhere,
  listsValuesElsewhere,
} from "./edited.js";
import type { Fresh } from "./fresh.js";
import { newField, printedFor, type Work } from "./new-parts.js";
import { marginAt } from "./patch.js";
import { OWN_DESIGN, slotNameOf } from "./survey.js";

export interface Change {
  readonly drift: Drift;
  readonly old: Parts | undefined;
  readonly fresh: Fresh | undefined;
  readonly isCertain: boolean;
}

type Outcome = Omit<Change, "drift"> | Obstacle;

const EDITED = "the code for that value has been edited";
const NOTHING = { old: undefined, fresh: undefined, isCertain: false };

/** `options: Options = {}` no longer holds once one of the options is required. */
function dropDefault({ survey: { anatomy }, patch, taken }: Work, { field }: Fresh): void {
  const [options] = anatomy.builder ? [] : anatomy.build.parameters;
  if (!field.isRequired || !options?.initializer || !options.type || taken.has("=")) return;
  taken.add("=");
  patch.write(options.type.end, options.end, "");
}

/** A checked build throws for a required value, where the compiler used to complain. */
function isSafeToAdd(work: Work, fresh: Fresh, old?: Parts): boolean {
  dropDefault(work, fresh);
  return !fresh.check || !!old?.check;
}

function add(work: Work, want: Want): Outcome {
  const { wiring, survey } = work;
  const fresh = printedFor(work, newField(work, want));
  if (!fresh || listsValuesElsewhere(survey.anatomy, wiring.passes.map(slotNameOf)))
    return OWN_DESIGN;
  const isCounted = wiring.kind !== "literal" && countsArguments(wiring.target, wiring.signature);
  const isCertain = isSafeToAdd(work, fresh) && !isCounted && !isOptionNoticed(work, fresh.field);
  return { old: undefined, fresh, isCertain };
}

function isUntouched({ survey: { anatomy } }: Work, pass: Pass | undefined, old: Parts): boolean {
  return (
    isPlainlyHeld(old) && !(pass && isReadElsewhere(anatomy, old, slotNameOf(pass), pass.node))
  );
}

/** What is still in use stays. It then has no effect, and is reported until its callers drop it. */
function remove(work: Work, slot: string, pass?: Pass): Outcome {
  const { anatomy } = work.survey;
  const old = partsOf(anatomy, slot);
  const isUsed = anatomy.builder
    ? old.methods.some((method) => isNeeded(work, method)) || (!!old.parameter && isStarted(work))
    : keysFor(work, slot)?.length !== 0;
  const isInState = !!anatomy.listing && !!old.entryParameter;
  const isForeign = [anatomy.entry, anatomy.refill].some(
    (each) => each && each.getSourceFile() !== work.file.source,
  );
  const isPlain =
    isUntouched(work, pass, old) && old.methods.every((each) => isPlainMethod(anatomy, each));
  if (!isUsed && !isInState && !isForeign && isPlain) return { ...NOTHING, old };
  // The product no longer has the value for `toBuilder()` to read.
  if (pass)
    return { ...NOTHING, old: old.refillCall && { methods: [], refillCall: old.refillCall } };
  return isUsed || isInState ? "callers still give the value" : EDITED;
}

function retype(
  work: Work,
  { kind, pass, want }: Extract<Drift, { pass: Pass; want: Want }>,
): Outcome {
  const { anatomy, printer } = work.survey;
  const slot = slotNameOf(pass);
  const old = partsOf(anatomy, slot);
  const planned = printer.plan.fields[work.wiring.wants.indexOf(want)];
  const setter = old.methods.find((method) => pass.setters[0]?.source?.fn === method);
  const adder = old.methods.find((method) => method !== setter && ADDERS.has(nameOf(method)));
  const field = planned && {
    ...planned,
    slot,
    key: slot.replace(/^#/, ""),
    setter: (setter && nameOf(setter)) ?? planned.setter,
    adder: planned.collection?.added.length
      ? ((adder && nameOf(adder)) ?? planned.adder)
      : undefined,
  };
  const fresh = printedFor(work, field, old);
  if (!fresh) return OWN_DESIGN;
  const others = old.methods.filter((method) => method !== setter && method !== adder);
  const edited = [setter, adder].filter((method) => method && !isPlainMethod(anatomy, method));
  const isCalledInside = old.methods.some((method) =>
    callsOf(work, method).some((use) => !!anatomy.builder && contains(anatomy.builder, use)),
  );
  if (!isUntouched(work, pass, old) || others.length > 0 || (kind === "retyped" && isCalledInside))
    return EDITED;
  if (adder && !fresh.field.adder && isNeeded(work, adder))
    return `callers still use \`${nameOf(adder) ?? ""}()\``;
  const losesDocs = !!adder && !fresh.field.adder && hasOwnDocs(adder);
  // Callers that use the setter are right, and would have to move the value to the start.
  const movesToStart = !!fresh.parameter && !old.parameter && isStarted(work);
  // A type that is narrower than the parameter's may be someone's choice.
  const isCertain =
    isSafeToAdd(work, fresh, old) &&
    !movesToStart &&
    kind !== "widened" &&
    !isCalledInside &&
    !losesDocs;
  if (edited.length === 0) return { old, fresh, isCertain };
  // What was written for a value that may be missing also works for one that is not.
  const [before, after] = [setter, fresh.methods[0]].map(
    (method) => method?.parameters.at(-1)?.type,
  );
  if (kind !== "required" || anatomy.listing || edited.includes(adder) || !before || !after)
    return EDITED;
  work.patch.replace(before, after.getText());
  return { old: { ...old, methods: [] }, fresh: { ...fresh, methods: [] }, isCertain: false };
}

function deprecation({ survey: { printer } }: Work, at: ts.Node, successor: string): string {
  return `/** @deprecated Use \`${successor}()\`. */${printer.style.lineEnd}${marginAt(at.getSourceFile(), at.getStart())}`;
}

function renameOption(work: Work, pass: Pass, { key }: Field): boolean {
  const keys = keysFor(work, slotNameOf(pass));
  if (!keys?.every((each) => each.getSourceFile() === work.file.source)) return false;
  for (const each of keys)
    work.patch.replace(
      each.name ?? each,
      ts.isShorthandPropertyAssignment(each) ? `${key}: ${each.name.text}` : key,
    );
  return true;
}

/** A setter that has callers stays under its old name too, so that they can move one at a time. */
function rename(work: Work, pass: Pass, want: Want): Outcome {
  const { anatomy } = work.survey;
  const old = partsOf(anatomy, slotNameOf(pass));
  const field = newField(work, want, old);
  const fresh = printedFor(work, field, old);
  if (!field || !fresh) return OWN_DESIGN;
  const isInState = !!stateIn(anatomy, anatomy.entry)?.properties.some(
    (each) => nameOf(each) === slotNameOf(pass),
  );
  const isPlain =
    isUntouched(work, pass, old) &&
    !isInState &&
    old.methods.length <= fresh.methods.length &&
    old.methods.every((each) => isPlainMethod(anatomy, each));
  if (!anatomy.builder)
    return isPlain && renameOption(work, pass, field)
      ? { old, fresh, isCertain: false }
      : "other code uses the old name";
  const [setter, adder] = old.methods;
  if (isPlain) {
    const named = {
      ...field,
      setter: (setter && nameOf(setter)) ?? field.setter,
      adder: nameOf(adder ?? setter ?? anatomy.build),
    };
    const aliases =
      printedFor(work, { ...named, adder: field.adder && named.adder }, old)?.methods ?? [];
    for (const [index, method] of old.methods.entries()) {
      const [alias, successor] = [aliases[index], fresh.methods[index]];
      if (alias && successor && isNeeded(work, method))
        work.patch.insertAfter(
          method,
          deprecation(work, method, nameOf(successor) ?? "") + alias.getText(),
          true,
        );
    }
    return { old, fresh, isCertain: false };
  }
  // The field keeps its name, which people's code may use. The setter is what callers see.
  if (!setter || work.wiring.kind === "literal") return EDITED;
  if (isNeeded(work, setter) || old.refillCall)
    work.patch.insertAfter(
      setter,
      deprecation(work, setter, field.setter) + setter.getText(),
      true,
    );
  work.patch.replace(setter.name, field.setter);
  return NOTHING;
}

export function changeFor(work: Work, drift: Drift): Change | Obstacle {
  let outcome: Outcome;
  if (drift.kind === "missing") outcome = add(work, drift.want);
  else if (drift.kind === "removed") outcome = remove(work, slotNameOf(drift.pass), drift.pass);
  else if (drift.kind === "unpassed") outcome = remove(work, drift.slot);
  else if (drift.kind === "renamed") outcome = rename(work, drift.pass, drift.want);
  else outcome = retype(work, drift);
  return typeof outcome === "string" ? outcome : { ...outcome, drift };
}
