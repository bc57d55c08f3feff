// Which call of a chain a report is about.
import ts from "typescript";
import { outcomeOf } from "../../errors/outcomes.js";
import { inputsOf } from "../../errors/steps.js";
import { stepOf } from "../../flow/step-names.js";
import type { Project } from "../../program/project.js";
import { returnedValues } from "../../program/returns.js";
import {
  calleeName,
  enclosingFunction,
  isFunctionValue,
  isMethodCall,
  unwrapAwait,
} from "../../program/syntax.js";
import { dutyOf, makesOutcomes } from "./must-handle.js";

/** The call to underline: the start of a chain of steps such as `map`, or the one in the callback of a `then`. */
export function originOf(project: Project, call: ts.CallExpression): ts.CallExpression {
  const receiver = isMethodCall(call) ? unwrapAwait(call.expression.expression) : undefined;
  const isStep = receiver && ts.isCallExpression(receiver) && dutyOf(project, receiver);
  const callbacks = call.arguments.filter((argument) => makesOutcomes(project, argument));
  const addsErrors =
    isStep &&
    callbacks.length > 0 &&
    outcomeOf(project, call)?.errors.some((error) => !isStep.errors.includes(error));
  if (isStep) return addsErrors ? call : originOf(project, receiver);
  const returned =
    calleeName(call) === "then" || stepOf(project, call) === "mapsValue"
      ? callbacks.filter(isFunctionValue).flatMap(returnedValues)
      : [];
  return (
    returned
      .map(unwrapAwait)
      .filter(ts.isCallExpression)
      .find((each) => dutyOf(project, each) && stepOf(project, each) !== "fails") ?? call
  );
}

/** The call to name. A `pipe`, or a `Promise.all` of a `map`, only carries the failure of the one call inside it. */
export function failingCallOf(project: Project, call: ts.CallExpression): ts.CallExpression {
  // A lazy outcome is itself called to run it.
  const carrier = ts.isCallExpression(call.expression) ? call.expression : call;
  const step = stepOf(project, carrier);
  if (step !== "pipes" && step !== "combines") return call;
  const [only, ...others] = inputsOf(carrier)
    .map(unwrapAwait)
    .filter(ts.isCallExpression)
    .filter((input) => dutyOf(project, input));
  const own = only && others.length === 0 ? dutyOf(project, only)?.errors : undefined;
  const hasNoOthers = own && outcomeOf(project, call)?.errors.every((error) => own.includes(error));
  const origin = only && hasNoOthers ? originOf(project, only) : call;
  if (step === "pipes") return origin;
  const isInCallback = enclosingFunction(origin) !== enclosingFunction(call);
  return isInCallback ? origin : call;
}
