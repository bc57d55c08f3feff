// The code that calls a builder or an options function, and that a change must not break.
import ts from "typescript";
import type { Field } from "../../edits/builder/fields.js";
import { placeOfValue } from "../../flow/places.js";
import { ownMembersNamed } from "../../program/members.js";
import {
  type ClassNode,
  contains,
  isInvocation,
  nameOf,
  textOfName,
} from "../../program/syntax.js";
import { hasMember } from "../../program/types.js";
import { cloneOf } from "./anatomy.js";
import { isDerivedFrom, isNamedElsewhere, usesOf } from "./edited.js";
import { heirsOf, type Work } from "./new-parts.js";

/** The calls of a setter or adder, other than the one in `toBuilder()`. */
export function callsOf(
  { file, survey: { anatomy } }: Work,
  method: ts.MethodDeclaration,
): ts.Node[] {
  return usesOf(file.project, method).filter(
    (use) => !anatomy.refill || !contains(anatomy.refill, use),
  );
}

/** Whether a setter or adder is called, or a subclass overrides it. */
export function isNeeded(work: Work, method: ts.MethodDeclaration): boolean {
  const { builder } = work.survey.anatomy;
  const overrides = ({ members }: ClassNode): boolean =>
    members.some((each) => nameOf(each) === nameOf(method));
  return (
    callsOf(work, method).length > 0 ||
    (!!builder && heirsOf(work.file.project, builder).some(overrides))
  );
}

/** Whether any code starts the builder, and so depends on what its entry takes. */
export function isStarted({ file, survey: { anatomy } }: Work): boolean {
  if (anatomy.builder && heirsOf(file.project, anatomy.builder).length > 0) return true;
  const own = [anatomy.entry, anatomy.refill, cloneOf(anatomy)].filter((each) => !!each);
  return [anatomy.entry, anatomy.builder]
    .flatMap((each) => (each ? usesOf(file.project, each) : []))
    .some((use) => !own.some((fn) => contains(fn, use)));
}

/** The names under which calls of an options function give one option. Absent if some call hides its keys, or other code takes the options. */
export function keysFor(
  { file, survey: { anatomy } }: Work,
  key: string,
): ts.ObjectLiteralElementLike[] | undefined {
  if (anatomy.listing && isNamedElsewhere(file.project, anatomy.listing)) return undefined;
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
  const isForeign = (member: ts.Node): boolean =>
    !ts.isParameter(member) && (!ts.isClassElement(member) || member.parent !== build.parent);
  const hasIt = (use: ts.Expression): boolean => {
    const { parent } = use;
    const isCalled = isInvocation(parent) && parent.expression === use;
    const given = isCalled ? parent.arguments?.[0] : undefined;
    if (given && hasMember(project.checker.getTypeAtLocation(given), key)) return true;
    // As a callback or behind a wrapper, it may be given any object.
    const isOpen = !isCalled || (!!given && ts.isParameter(placeOfValue(project, given).root));
    return isOpen && ownMembersNamed(project, key).some(isForeign);
  };
  return isDerivedFrom(project, listing) || usesOf(project, build).some(hasIt);
}
