// Outcomes whose type allows a failure, although the code behind them makes none.
import ts from "typescript";
import { stepOf } from "../flow/step-names.js";
import { declaredTypeOf } from "../program/declared-types.js";
import { cachedRecursive, type Project } from "../program/project.js";
import { returnedValues } from "../program/returns.js";
import { bodiesRunBy } from "../program/stand-ins.js";
import { resolvedAwait } from "../program/symbols.js";
import { calleeName, isFunctionValue, isMethodCall } from "../program/syntax.js";
import { isSuccess } from "./failures.js";
import { taggedSide } from "./recognisers.js";

export function keepsItsSide(project: Project, step: ts.Expression): boolean {
  const role = ts.isCallExpression(step) ? stepOf(project, step) : undefined;
  return role === "mapsValue" || role === "mapsError";
}

// A cycle adds no failure of its own.
export const alwaysSucceeds = cachedRecursive<ts.Expression, boolean>(
  true,
  (project, expression): boolean => {
    const call = resolvedAwait(project, expression);
    if (isSuccess(project, call)) return true;
    if (!ts.isCallExpression(call)) return false;
    const name = calleeName(call);
    if (taggedSide(project, declaredTypeOf(project, call)) === "success") return true;
    if (
      isMethodCall(call) &&
      (["and", "or", "orElse"].includes(name) || keepsItsSide(project, call))
    )
      return [call.expression.expression, ...(name === "and" ? call.arguments : [])].every((part) =>
        alwaysSucceeds(project, part),
      );
    const bodies = bodiesRunBy(project, call);
    return (
      bodies.some((fn) => returnedValues(fn).length > 0) &&
      bodies.every((fn) => returnedValues(fn).every((value) => alwaysSucceeds(project, value)))
    );
  },
);

/** `orElse(() => Ok(80))` leaves no failure, whatever error type it infers. */
export function alwaysRecovers(project: Project, step: ts.CallExpression): boolean {
  const [handler] = isMethodCall(step) && calleeName(step) === "orElse" ? step.arguments : [];
  const values = handler && isFunctionValue(handler) ? returnedValues(handler) : [];
  return values.length > 0 && values.every((value) => isSuccess(project, value));
}
