// The part that a function plays in a chain over an outcome.
import ts from "typescript";
import { factsOfCallee, mayHave } from "../flow/callees.js";
import type { StepRole } from "../known/callee-facts.js";
import { STEP_NAMES } from "../known/outcome-names.js";
import { type Project, remembered } from "../program/project.js";
import { resolved } from "../program/symbols.js";
import { type Invocation, isMethodCall, lastName, unwrap } from "../program/syntax.js";

const usualSteps = new Map<string, StepRole | undefined>();

/** By its library's row, or else by its name. Whether an outcome is involved at all is the caller's question. */
export function stepNamedBy(project: Project, callee: ts.Expression): StepRole | undefined {
  const name = lastName(callee) ?? "";
  const stated = mayHave(project, name, "step") ? factsOfCallee(project, callee).step : undefined;
  return (
    stated ??
    remembered(usualSteps, name, () => STEP_NAMES.find(([, listed]) => listed.has(name))?.[0])
  );
}

/** A step of a `pipe` is a function, or the call that makes one. */
export function calleeOfStep(step: ts.Expression): ts.Expression {
  return ts.isCallExpression(step) ? step.expression : step;
}

export function stepOf(project: Project, call: Invocation): StepRole | undefined {
  return stepNamedBy(project, call.expression);
}

/** Whether an earlier step of the chain has made the error the value, and the value the error. */
export function isSwapped(project: Project, outcome: ts.Expression): boolean {
  let isOdd = false;
  for (
    let link = resolved(project, outcome);
    isMethodCall(link);
    link = unwrap(link.expression.expression)
  )
    if (stepOf(project, link) === "swaps") isOdd = !isOdd;
  return isOdd;
}
