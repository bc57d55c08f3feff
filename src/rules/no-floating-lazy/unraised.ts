// Errors that fail an Effect once they are yielded, and are only returned or dropped.
import ts from "typescript";
import { isErrorType } from "../../errors/values.js";
import { exitsOf, isYieldableError } from "../../flow/exits.js";
import { callbackResultOf, useOf } from "../../flow/uses.js";
import { declaredTypeOf } from "../../program/declared-types.js";
import type { Project } from "../../program/project.js";
import { functionReturning, returnedValues } from "../../program/returns.js";
import { pathTo } from "../../program/surroundings.js";
import { callTaking, enclosingFunction } from "../../program/syntax.js";

export function howUnraised(
  project: Project,
  error: ts.NewExpression,
): "returned" | "unraised" | undefined {
  if (useOf(error).kind !== "dropped")
    return isTakenForValue(project, error) ? "returned" : undefined;
  return enclosingFunction(error)?.asteriskToken && isYieldableError(project, error)
    ? "unraised"
    : undefined;
}

/** A generator that gives nothing but errors is there to make one. Any other means to fail. */
function isTakenForValue(project: Project, error: ts.NewExpression): boolean {
  const use = useOf(error);
  const fn = use.kind === "returned" && use.fn.asteriskToken ? use.fn : undefined;
  if (!fn || callbackResultOf(project, fn) !== "value" || !isYieldableError(project, error))
    return false;
  // Under a declared type, the compiler has allowed the error as a value.
  const maker = ts.isExpression(fn) ? callTaking(fn) : undefined;
  if (maker && functionReturning(maker)?.type) return false;
  const mayRunOn = !!fn.body && ts.isBlock(fn.body) && !exitsOf(project, fn.body);
  return (
    (mayRunOn && !pathTo(error).some(ts.isCaseBlock)) ||
    !returnedValues(fn).every((value) => isErrorType(project, declaredTypeOf(project, value)))
  );
}
