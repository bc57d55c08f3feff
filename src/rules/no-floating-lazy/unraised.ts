// Errors that fail an Effect once they are yielded, and are only returned.
import ts from "typescript";
import { pathTo } from "../../flow/conditions.js";
import { exitsOf } from "../../flow/exits.js";
import { callbackResultOf, useOf } from "../../flow/uses.js";
import { YIELDABLE_ERRORS } from "../../known/outcome-names.js";
import { declaredTypeOf } from "../../program/declared-types.js";
import type { Project } from "../../program/project.js";
import { returnedValues } from "../../program/returns.js";
import { ancestryOf } from "../../program/types.js";

const isYieldable = (project: Project, value: ts.Expression): boolean =>
  [...ancestryOf(project, declaredTypeOf(project, value))].some(({ name }) =>
    YIELDABLE_ERRORS.has(name),
  );

/** A generator that gives nothing but errors is there to make one. Any other means to fail. */
export function isUnraised(project: Project, error: ts.NewExpression): boolean {
  const use = useOf(error);
  const fn = use.kind === "returned" && use.fn.asteriskToken ? use.fn : undefined;
  if (!fn || callbackResultOf(project, fn) !== "value" || !isYieldable(project, error))
    return false;
  const mayRunOn = !!fn.body && ts.isBlock(fn.body) && !exitsOf(project, fn.body);
  return (
    (mayRunOn && !pathTo(error).some(ts.isCaseBlock)) ||
    !returnedValues(fn).every((value) => isYieldable(project, value))
  );
}
