// The code that calls a builder or an options function, and that a change must not break.
import ts from "typescript";
import type { Field } from "../../edits/builder/fields.js";
import { contains, isInvocation, textOfName } from "../../program/syntax.js";
import { hasMember } from "../../program/types.js";
import { cloneOf } from "./anatomy.js";
import { isDerivedFrom, usesOf } from "./edited.js";
import type { Work } from "./new-parts.js";

/** The calls of a setter or adder, other than the one in `toBuilder()`. */
export function callsOf(
  { file, survey: { anatomy } }: Work,
  method: ts.MethodDeclaration,
): ts.Node[] {
  return usesOf(file.project, method).filter(
    (use) => !anatomy.refill || !contains(anatomy.refill, use),
  );
}

/** Whether any code starts the builder, and so depends on what its entry takes. */
export function isStarted({ file, survey: { anatomy } }: Work): boolean {
  const own = [anatomy.entry, anatomy.refill, cloneOf(anatomy)].filter((each) => !!each);
  return [anatomy.entry, anatomy.builder]
    .flatMap((each) => (each ? usesOf(file.project, each) : []))
    .some((use) => !own.some((fn) => contains(fn, use)));
}

/** The names under which calls of an options function give one option. Absent if some call hides its keys. */
export function keysFor(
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

/** A new option may not fit a derived type, or be a member that some caller's object happens to have. */
export function isOptionNoticed(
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
