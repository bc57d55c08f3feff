// Reads of an outcome's value that allow for its absence.
import ts from "typescript";
import type { ErrorUnion } from "../../errors/unions.js";
import { equalityOf, isCondition, isTested } from "../../flow/conditions.js";
import { isPresenceTest } from "../../flow/predicates.js";
import { stepOf } from "../../flow/step-names.js";
import { useOf, variableFilledBy } from "../../flow/uses.js";
import { PRESENCE_CHECKS } from "../../known/outcome-names.js";
import type { Project } from "../../program/project.js";
import { readsOf, resolved } from "../../program/symbols.js";
import {
  type Access,
  calleeName,
  callTaking,
  isAccess,
  unwrapAwait,
} from "../../program/syntax.js";
import { isNullable, isUnknown } from "../../program/types.js";

/** Whether a read finds out at once if there is a value. `!` claims to know. */
export function isAskedAbout(read: ts.Expression): boolean {
  const call = callTaking(read);
  const isAsserted = !!call && (PRESENCE_CHECKS.has(calleeName(call)) || isCondition(call));
  return isTested(read) || isAsserted || ts.isNonNullExpression(read.parent);
}

/** The whole of `data.user` or `data?.map(toId)`, which is missing if `data` is. */
export function endOfChain(read: ts.Expression): ts.Expression {
  let end = read;
  for (let use = useOf(end); !use.fallback; use = useOf(end)) {
    if (use.kind === "member") end = use.access;
    else if (use.kind === "receiver" && ts.isOptionalChain(use.call)) end = use.call;
    else break;
  }
  return end;
}

/** The same, for what is taken from the value and under any name that it then gets. */
export function checksValue(project: Project, read: ts.Expression, { shape }: ErrorUnion): boolean {
  if (isAskedAbout(read)) return true;
  // A member of `T | SomeError` may be the error's own.
  const end = shape === "plain" ? read : endOfChain(read);
  const copy = variableFilledBy(project, useOf(end));
  const asksIfThere = (name: ts.Expression): boolean =>
    equalityOf(name.parent) ? isPresenceTest(name.parent as ts.Expression) : isAskedAbout(name);
  return isTested(end) || (!!copy && readsOf(project, copy).some(asksIfThere));
}

/** Whether the place where a value is read shows that it may be missing. */
export function allowsForNothing(project: Project, read: ts.Expression): boolean {
  const use = useOf(read);
  if (use.kind === "spread" || ts.isOptionalChain(read.parent)) return true;
  const expected =
    use.kind === "stored" && isAccess(use.target)
      ? project.checker.getTypeAtLocation(use.target)
      : project.checker.getContextualType(read);
  return !!expected && !isUnknown(expected) && isNullable(expected);
}

/** `schema.safeParse(text).data` asks for the value or nothing, and its type makes the reader allow for both. */
export function asksForOptional(project: Project, access: Access): boolean {
  const { kind, cast } = useOf(access);
  // A stored reply is usually meant to be tested, unless its reader shows that it allows for nothing.
  const source = unwrapAwait(
    allowsForNothing(project, access) ? resolved(project, access.expression) : access.expression,
  );
  return (
    ts.isCallExpression(source) &&
    stepOf(project, source) === "validates" &&
    kind !== "dropped" &&
    !cast &&
    isNullable(project.checker.getTypeAtLocation(access))
  );
}
