// Calls whose outcome has nothing left in it for the caller to deal with.
import ts from "typescript";
import { isFailure } from "../../errors/failures.js";
import { type Outcome, outcomeOf } from "../../errors/outcomes.js";
import { errorArgument } from "../../errors/recognisers.js";
import { actsOnError } from "../../errors/steps.js";
import { isErrorType } from "../../errors/values.js";
import { givesNoValue } from "../../flow/exits.js";
import { stepOf } from "../../flow/step-names.js";
import { handsBack } from "../../flow/summaries.js";
import { ERROR_BODIES } from "../../known/outcome-names.js";
import { calledFunction } from "../../program/calls.js";
import type { Project } from "../../program/project.js";
import { returnedValues } from "../../program/returns.js";
import { bodiesRunBy } from "../../program/stand-ins.js";
import { pathTo } from "../../program/surroundings.js";
import { type FunctionNode, unwrapAwait } from "../../program/syntax.js";
import {
  awaitedType,
  declaredName,
  hasFlag,
  membersOf,
  presentMembers,
} from "../../program/types.js";
import { hasDealtWithIt } from "./dealt-with.js";
import { jobsRelayedBy } from "./relays.js";

/** A function that declares no outcome, and returns a chain whose last step has dealt with the error. */
function hasAnswered(project: Project, call: ts.CallExpression, fn: FunctionNode): boolean {
  const answers = (value: ts.Expression): boolean =>
    ts.isCallExpression(value) &&
    stepOf(project, value) === "mapsError" &&
    actsOnError(project, value);
  // What is left in the error slot is then the answer that was sent, not an error.
  return (
    !fn.type &&
    returnedValues(fn).map(unwrapAwait).some(answers) &&
    !outcomeOf(project, call)?.errors.some((error) => isErrorType(project, error))
  );
}

/** Whether the body shows that the error which the type allows never comes. */
function neverFails(project: Project, fn: FunctionNode, { union }: Outcome): boolean {
  const values = returnedValues(fn);
  // An empty body is a stub.
  if (values.length === 0)
    return (
      !!fn.body &&
      ts.isBlock(fn.body) &&
      fn.body.statements.length > 0 &&
      !fn.asteriskToken &&
      membersOf(union.type).some((member) =>
        hasFlag(member, ts.TypeFlags.Void | ts.TypeFlags.Undefined),
      )
    );
  const isOnlyOnTheWire =
    union.errors.length > 0 && union.errors.every((error) => ERROR_BODIES.has(declaredName(error)));
  if (isOnlyOnTheWire)
    return !values.some(
      (value) => isFailure(project, value) || pathTo(value).some(ts.isCatchClause),
    );
  // A `Result<T>` names no error, so only the body can show one.
  const isSilent =
    union.shape === "result" && union.failures.length === 0 && !errorArgument(project, union.type);
  return (
    isSilent &&
    values.every((value) => ts.isCallExpression(value) && stepOf(project, value) === "succeeds")
  );
}

/** `retry<void | Error>(job)` gives what the job returns, so a job that returns nothing leaves no error. */
export function relaysNothing(
  project: Project,
  call: ts.CallExpression,
  callee: ts.SignatureDeclaration,
): boolean {
  const isNothing = (value: ts.Expression): boolean =>
    givesNoValue(project, value) ||
    presentMembers(awaitedType(project, project.checker.getTypeAtLocation(value))).length === 0;
  const jobs = jobsRelayedBy(project, call, callee);
  return !!jobs && jobs.every((job) => returnedValues(job).every(isNothing));
}

/** Whether the callee's body leaves its caller no new failure. `declared` is the outcome in its signature. */
export function isSettledByCallee(
  project: Project,
  call: ts.CallExpression,
  declared: Outcome | undefined,
): boolean {
  const fn = calledFunction(project, call);
  return (
    !!fn &&
    (handsBack(project, fn) ||
      hasAnswered(project, call, fn) ||
      hasDealtWithIt(project, fn) ||
      (!!declared &&
        neverFails(project, fn, declared) &&
        bodiesRunBy(project, call).every(
          (body) => body === fn || neverFails(project, body, declared),
        )))
  );
}
