// Decides, for one drift, which parts of the builder go and which come.
import ts from "typescript";
import type { Pass, Want, Wiring } from "../../builders/wiring.js";
import { countsArguments } from "../../edits/builder/arities.js";
import type { Obstacle } from "../../edits/builder/builder-plan.js";
import type { Field } from "../../edits/builder/fields.js";
import { claimName } from "../../edits/builder/names.js";
import { constructorOf, lineageOf } from "../../program/classes.js";
import { ownOutlines } from "../../program/members.js";
import { cached } from "../../program/project.js";
import { lookUp } from "../../program/scope.js";
import {
  baseExpression,
  type ClassNode,
  contains,
  descendants,
  isInvocation,
  isStatic,
  nameOf,
  textOfName,
} from "../../program/syntax.js";
import { hasMember, instanceTypeOf } from "../../program/types.js";
import { capitalised } from "../../program/wording.js";
import type { TypedFile } from "../../typed-file.js";
import { cloneOf, copyIn, type Parts, partsOf, startIn, stateIn } from "./anatomy.js";
import type { Drift } from "./drifts.js";
import {
  hasOwnDocs,
  isDerivedFrom,
  isPlainlyHeld,
  isPlainMethod,
  isReadElsewhere,
  listsValuesElsewhere,
  usesOf,
} from "./edited.js";
import { type Fresh, freshParts } from "./fresh.js";
import { marginAt, type Patch } from "./patch.js";
import { OWN_DESIGN, slotNameOf, type Survey } from "./survey.js";

export interface Change {
  readonly drift: Drift;
  readonly old: Parts | undefined;
  readonly fresh: Fresh | undefined;
  readonly isCertain: boolean;
}

interface Work {
  readonly file: TypedFile;
  readonly wiring: Wiring;
  readonly survey: Survey;
  readonly patch: Patch;
  /** The names that this edit has given to new members. */
  readonly taken: Set<string>;
}

type Outcome = Omit<Change, "drift"> | Obstacle;

const EDITED = "the code for that value has been edited";
const NOTHING = { old: undefined, fresh: undefined, isCertain: false };

/** The members that a class inherits, and those of its subclasses. */
const namesOfRelatives = cached((project, builder: ClassNode): readonly string[] => {
  const heirs = ownOutlines(project, project.program)
    .flatMap(({ classes }) => classes)
    .filter((each) => baseExpression(each) && lineageOf(project, each).includes(builder));
  return [builder, ...heirs]
    .flatMap((each) => instanceTypeOf(project, each).getProperties())
    .filter(({ valueDeclaration }) => !valueDeclaration || !contains(builder, valueDeclaration))
    .map(({ name }) => name);
});

/** The generator's field, under names that are free and look like those of its neighbours. */
function newField(
  { file, wiring, survey, taken }: Work,
  want: Want,
  old?: Parts,
): Field | undefined {
  const { builder, listing } = survey.anatomy;
  const field = survey.printer.plan.fields[wiring.wants.indexOf(want)];
  if (!field) return undefined;
  const members = [
    ...(builder?.members ?? []),
    ...((builder && constructorOf(builder)?.parameters.filter(({ modifiers }) => modifiers)) ?? []),
  ];
  const names = new Set([
    ...taken,
    ...(builder ? namesOfRelatives(file.project, builder) : []),
    ...members.filter((each) => each !== old?.declaration).flatMap((each) => nameOf(each) ?? []),
  ]);
  const claim = (name: string): string => {
    const free = claimName(names, name);
    taken.add(free);
    return free;
  };
  const setter = claim(names.has(field.setter) ? `with${capitalised(field.name)}` : field.setter);
  const slots = wiring.passes.filter(({ fields }) => fields.length === 1).map(slotNameOf);
  const mark =
    ["#", "_"].find((each) => slots.some((slot) => slot.startsWith(each))) ??
    (setter === field.key ? "_" : "");
  const isKeyTaken = listing?.members.some(
    (each) => each !== old?.declaration && nameOf(each) === field.key,
  );
  return isKeyTaken
    ? undefined
    : { ...field, setter, slot: claim(mark + field.key), adder: field.adder && claim(field.adder) };
}

/** Whether the builder has all the places that the value must be written into. */
function hasRoom(
  { file, survey: { anatomy, printer } }: Work,
  { field, parameter, refillCall, refilling }: Fresh,
): boolean {
  const { builder, build, listing, entry, refill } = anatomy;
  const { project, source } = file;
  const meansSame = (name: string): boolean =>
    printer.plan.typeParameters.some((each) => each.name.text === name)
      ? !listing || !!listing.typeParameters?.some((each) => each.name.text === name)
      : lookUp(project, name, build, ts.SymbolFlags.All) ===
        lookUp(project, name, printer.plan.site.statement, ts.SymbolFlags.All);
  if (!field.type.mentions.every(meansSame)) return false;
  if (refill && (refill.getSourceFile() !== source || !startIn(anatomy, refill))) return false;
  // The new part reads the product from `this`, or from the generator's name for a parameter.
  const product = refill && isStatic(refill) ? refill.parameters[0]?.name.getText() : "this";
  const reading = refillCall?.arguments[0] ?? refilling;
  if (refill && reading && !descendants(reading).some((node) => node.getText() === product))
    return false;
  if (!builder) return !!listing?.members.length;
  if (listing)
    return (
      !field.isRequired ||
      ((!!refill || printer.plan.typestate.unset !== "") && build.parameters.length > 0)
    );
  // A `clone()` that names no field copies them all.
  const clone = cloneOf(anatomy);
  const isGeneral =
    !!clone && !field.slot.startsWith("#") && /\bassign\(.*\bthis\)/s.test(clone.getText());
  if (clone && !isGeneral && !copyIn(anatomy)) return false;
  const constructor = constructorOf(builder);
  const takesMore = !constructor?.parameters.some(
    (each) => each.questionToken ?? each.initializer ?? each.dotDotDotToken,
  );
  return (
    !parameter ||
    (takesMore && !builder.heritageClauses && (!entry || entry.getSourceFile() === source))
  );
}

function printedFor(work: Work, field: Field | undefined, old?: Parts): Fresh | undefined {
  const { printer, anatomy } = work.survey;
  if (!field) return undefined;
  // A value that was given at the start stays there, so that no caller has to change.
  const isGiven =
    !anatomy.listing && (!!old?.parameter || (field.isRequired && printer.plan.form === "fluent"));
  const keepsSetter = !!old?.methods.some(
    ({ parameters }) => !parameters[0]?.dotDotDotToken && parameters.length === 1,
  );
  const fresh = freshParts(printer, isGiven ? { ...field, isRequired: true } : field, {
    isGiven,
    keepsSetter,
  });
  return fresh && hasRoom(work, fresh) ? fresh : undefined;
}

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

/** A new option may not fit a derived type, or be a member that some caller's object happens to have. */
function isOptionNoticed(
  { file: { project }, survey: { anatomy } }: Work,
  { key }: Field,
): boolean {
  const { builder, listing, build } = anatomy;
  if (builder || !listing) return false;
  const hasIt = ({ parent }: ts.Node): boolean => {
    const given = isInvocation(parent) ? parent.arguments?.[0] : undefined;
    return !!given && hasMember(project.checker.getTypeAtLocation(given), key);
  };
  return isDerivedFrom(project, listing) || usesOf(project, build).some(hasIt);
}

function isUntouched({ survey: { anatomy } }: Work, pass: Pass | undefined, old: Parts): boolean {
  return (
    isPlainlyHeld(old) && !(pass && isReadElsewhere(anatomy, old, slotNameOf(pass), pass.node))
  );
}

/** The calls of a setter or adder, other than the one in `toBuilder()`. */
function callsOf({ file, survey: { anatomy } }: Work, method: ts.MethodDeclaration): ts.Node[] {
  return usesOf(file.project, method).filter(
    (use) => !anatomy.refill || !contains(anatomy.refill, use),
  );
}

/** Whether any code starts the builder, and so depends on what its entry takes. */
function isStarted({ file, survey: { anatomy } }: Work): boolean {
  const own = [anatomy.entry, anatomy.refill, cloneOf(anatomy)].filter((each) => !!each);
  return [anatomy.entry, anatomy.builder]
    .flatMap((each) => (each ? usesOf(file.project, each) : []))
    .some((use) => !own.some((fn) => contains(fn, use)));
}

/** The names under which calls of an options function give one option. Absent if some call hides its keys. */
function keysFor(
  { file, survey: { anatomy } }: Work,
  key: string,
): ts.ObjectLiteralElementLike[] | undefined {
  const given = usesOf(file.project, anatomy.build).map(({ parent }) =>
    isInvocation(parent) ? parent.arguments?.[0] : parent,
  );
  const literals = given.filter((each) => each !== undefined);
  if (!literals.every(ts.isObjectLiteralExpression)) return undefined;
  const properties = literals.flatMap((each) => each.properties);
  return properties.some(ts.isSpreadAssignment)
    ? undefined
    : properties.filter(({ name }) => textOfName(name) === key);
}

/** What is still in use stays. It then has no effect, and is reported until its callers drop it. */
function remove(work: Work, slot: string, pass?: Pass): Outcome {
  const { anatomy } = work.survey;
  const old = partsOf(anatomy, slot);
  const isUsed = anatomy.builder
    ? old.methods.some((method) => callsOf(work, method).length > 0) ||
      (!!old.parameter && isStarted(work))
    : keysFor(work, slot)?.length !== 0;
  const isInState = !!anatomy.listing && !!old.entryParameter;
  const isForeign = [anatomy.entry, anatomy.refill].some(
    (each) => each && each.getSourceFile() !== work.file.source,
  );
  if (!isUsed && !isInState && !isForeign && isUntouched(work, pass, old))
    return { ...NOTHING, old };
  if (pass) return NOTHING;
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
  const adder = old.methods.find(
    (method) => method !== setter && /^add/.test(nameOf(method) ?? ""),
  );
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
  if (adder && !fresh.field.adder && callsOf(work, adder).length > 0)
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
      : "callers in other files use the old name";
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
      if (alias && successor && callsOf(work, method).length > 0)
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
  if (callsOf(work, setter).length > 0 || old.refillCall)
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
