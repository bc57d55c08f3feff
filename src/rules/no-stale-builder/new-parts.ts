// Names and prints the parts for a value, if the builder has room for them.
import ts from "typescript";
import type { Want, Wiring } from "../../builders/wiring.js";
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
  isStatic,
  nameOf,
} from "../../program/syntax.js";
import { instanceTypeOf } from "../../program/types.js";
import { capitalised } from "../../program/wording.js";
import type { TypedFile } from "../../typed-file.js";
import { cloneOf, copyIn, type Parts, startIn } from "./anatomy.js";
import { type Fresh, freshParts } from "./fresh.js";
import type { Patch } from "./patch.js";
import { slotNameOf, type Survey } from "./survey.js";

export interface Work {
  readonly file: TypedFile;
  readonly wiring: Wiring;
  readonly survey: Survey;
  readonly patch: Patch;
  /** The names that this edit has given to new members. */
  readonly taken: Set<string>;
}

export const heirsOf = cached((project, builder: ClassNode): readonly ClassNode[] =>
  ownOutlines(project, project.program)
    .flatMap(({ classes }) => classes)
    .filter(
      (each) =>
        each !== builder && baseExpression(each) && lineageOf(project, each).includes(builder),
    ),
);

/** The members that a class inherits, and those of its subclasses. */
const namesOfRelatives = cached((project, builder: ClassNode): readonly string[] =>
  [builder, ...heirsOf(project, builder)]
    .flatMap((each) => instanceTypeOf(project, each).getProperties())
    .filter(({ valueDeclaration }) => !valueDeclaration || !contains(builder, valueDeclaration))
    .map(({ name }) => name),
);

/** The generator's field, under names that are free and look like those of its neighbours. */
export function newField(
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
  const takesMore = ![...(constructor?.parameters ?? []), ...(entry?.parameters ?? [])].some(
    (each) => each.questionToken ?? each.initializer ?? each.dotDotDotToken,
  );
  return (
    !parameter ||
    (takesMore && !builder.heritageClauses && (!entry || entry.getSourceFile() === source))
  );
}

export function printedFor(work: Work, field: Field | undefined, old?: Parts): Fresh | undefined {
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
