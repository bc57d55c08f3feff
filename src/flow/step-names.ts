// The part that a function plays in a chain over an outcome.
import ts from "typescript";
import type { StepRole } from "../known/callee-facts.js";
import { RUNNERS, STEP_NAMES } from "../known/outcome-names.js";
import { type Project, remembered } from "../program/project.js";
import { exportedName } from "../program/scope.js";
import { resolved } from "../program/symbols.js";
import { callTaking, type Invocation, isMethodCall, lastName, unwrap } from "../program/syntax.js";
import { factsOfCallee, mayHave } from "./callees.js";

const usualSteps = new Map<string, StepRole | undefined>();

/** A callee's name, or the `pipe` of `import { pipe as through }` if that is the name of a step. */
export function nameOfStep(callee: ts.Expression): string {
  const [own = "", original = ""] = [lastName(callee), exportedName(callee)];
  return original !== own && usualStepOf(original) ? original : own;
}

export const usualStepOf = (name: string): StepRole | undefined =>
  remembered(usualSteps, name, () => STEP_NAMES.find(([, listed]) => listed.has(name))?.[0]);

/** By its library's row, or else by its name. Whether an outcome is involved at all is the caller's question. */
export function stepNamedBy(project: Project, callee: ts.Expression): StepRole | undefined {
  const name = nameOfStep(callee);
  const stated = mayHave(project, name, "step") ? factsOfCallee(project, callee).step : undefined;
  return stated ?? usualStepOf(name);
}

/** A step of a `pipe` is a function, or the call that makes one. */
export function calleeOfStep(step: ts.Expression): ts.Expression {
  return ts.isCallExpression(step) ? step.expression : step;
}

export function stepOf(project: Project, call: Invocation): StepRole | undefined {
  return stepNamedBy(project, call.expression);
}

/** The `pipe` that an expression is a step of. */
export function pipeTaking(project: Project, step: ts.Expression): Invocation | undefined {
  const call = callTaking(step);
  return call && stepOf(project, call) === "pipes" ? call : undefined;
}

/** The function that gives a call its result: the callee, or the last step of a `pipe` before it is run. */
export function lastCalleeOf(project: Project, call: Invocation): ts.Expression {
  const steps = stepOf(project, call) === "pipes" ? call.arguments : undefined;
  return steps?.findLast((step) => !RUNNERS.has(lastName(step))) ?? call.expression;
}

export function lastStepOf(project: Project, call: Invocation): StepRole | undefined {
  return stepNamedBy(project, lastCalleeOf(project, call));
}

/** Whether what a step is applied to is swapped: its receiver, or what comes before it in a `pipe`. */
export function followsSwap(project: Project, step: ts.CallExpression): boolean {
  const pipe = pipeTaking(project, step);
  if (!pipe) return isMethodCall(step) && isSwapped(project, step.expression.expression);
  const swaps = pipe.arguments?.filter(
    (each) => each.end <= step.pos && stepNamedBy(project, calleeOfStep(each)) === "swaps",
  );
  const startsSwapped = isMethodCall(pipe) && isSwapped(project, pipe.expression.expression);
  return startsSwapped !== ((swaps?.length ?? 0) % 2 === 1);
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
