// What the rest of a chain does with the error that one of its steps makes.
import ts from "typescript";
import { stepNamedBy, stepOf } from "../../errors/step-names.js";
import { pathTo } from "../../flow/conditions.js";
import { useOf } from "../../flow/uses.js";
import type { StepRole } from "../../known/callee-facts.js";
import { DISCARDS_ERROR } from "../../known/outcome-names.js";
import type { Project } from "../../program/project.js";
import { callTaking, type FunctionNode, isFunctionValue, lastName } from "../../program/syntax.js";

const MAX_STEPS = 8;

const calleeOf = (step: ts.Expression): ts.Expression =>
  ts.isCallExpression(step) ? step.expression : step;

/** The steps that come right after `link`, and the call that gives their outcome. */
function nextSteps(
  project: Project,
  link: ts.Expression,
): { steps: readonly ts.Expression[]; whole: ts.CallExpression } | undefined {
  const use = useOf(link);
  if (use.kind === "returned") {
    const whole = ts.isExpression(use.fn) ? callTaking(use.fn) : undefined;
    if (!whole || !ts.isCallExpression(whole)) return undefined;
    const role = stepOf(project, whole);
    return role === "chains" || role === "recovers" ? { steps: [], whole } : undefined;
  }
  if ((use.kind !== "receiver" && use.kind !== "passed") || !ts.isCallExpression(use.call))
    return undefined;
  const whole = use.call;
  if (stepOf(project, whole) === "pipes")
    return { steps: whole.arguments.slice(whole.arguments.indexOf(use.value) + 1), whole };
  return use.kind === "receiver" ? { steps: [whole], whole } : undefined;
}

/** The first later step that does not just let a failure through. */
function nextStepForFailure(project: Project, handler: FunctionNode): ts.Expression | undefined {
  const letsThrough = (role: StepRole | undefined): boolean =>
    role === "mapsValue" || role === "chains";
  let link = pathTo(handler.parent).find(ts.isCallExpression);
  for (let count = 0; link && count < MAX_STEPS; count++) {
    const next = nextSteps(project, link);
    const step = next?.steps.find((each) => !letsThrough(stepNamedBy(project, calleeOf(each))));
    if (step) return step;
    link = next?.whole;
  }
  return undefined;
}

/** Whether the error that `handler` makes is thrown away, or goes to a recovery that `ignoresIt`. */
export function isDiscardedLater(
  project: Project,
  handler: FunctionNode,
  ignoresIt: (recovery: FunctionNode) => boolean,
): boolean {
  const step = nextStepForFailure(project, handler);
  if (!step) return false;
  if (DISCARDS_ERROR.has(lastName(calleeOf(step)))) return true;
  if (!ts.isCallExpression(step) || stepOf(project, step) !== "recovers") return false;
  const [recovery, ...others] = step.arguments;
  return !!recovery && others.length === 0 && isFunctionValue(recovery) && ignoresIt(recovery);
}
