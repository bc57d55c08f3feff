// Runs a builder's own source on the calls that it gets, to learn whether its build must fail.
import ts from "typescript";
import { guardsOf } from "../construction/guards.js";
import { startRun } from "../evaluation/expressions.js";
import { methodOf, runFunction } from "../evaluation/functions.js";
import { Frame, settle } from "../evaluation/run.js";
import {
  type Failure,
  isComposite,
  isPlain,
  truthOf,
  UNKNOWN,
  type Value,
} from "../evaluation/values.js";
import { constantAt, failureIn } from "../evaluation/verdicts.js";
import type { Routine } from "../flow/callbacks.js";
import { conditionOn } from "../flow/conditions.js";
import { predicateOf } from "../flow/predicates.js";
import type { Project } from "../program/project.js";
import { pathTo } from "../program/surroundings.js";
import { enclosingFunction, isFunction, isInvocation, isMethodCall } from "../program/syntax.js";
import { type BuilderCall, type BuilderUse, isCall } from "./chains.js";
import { isLocal, type Life } from "./instances.js";

/** The calls from a builder's creation to each build, if every one of them is sure to run once, in order. */
function straightCalls(
  project: Project,
  life: Life,
  routine: Routine,
): { create: ts.Expression; calls: BuilderCall[] } | undefined {
  const [create, ...rest] = life.uses.toSorted((a, b) => a.at.end - b.at.end);
  if (
    create?.kind !== "create" ||
    !isInvocation(create.at) ||
    life.builder.known ||
    !isLocal(project, life, routine)
  )
    return undefined;
  const branchOf = (node: ts.Node): ts.Node | undefined =>
    pathTo(node).find(
      (each) =>
        conditionOn(each) ??
        (ts.isBlock(each) ||
          ts.isCaseClause(each) ||
          ts.isIterationStatement(each, false) ||
          (each !== node && isFunction(each))),
    );
  const home = branchOf(create.at);
  // The next link of a chain runs where the last did, which saves a walk up a long chain.
  const isStraight = (use: BuilderUse, { at: last }: BuilderUse): boolean =>
    isCall(use) &&
    ((isMethodCall(use.at) && use.at.expression.expression === last) ||
      (branchOf(use.at) === home && enclosingFunction(use.at) === enclosingFunction(create.at)));
  const end = rest.findIndex((use, index) => !isStraight(use, rest[index - 1] ?? create));
  return { create: create.at, calls: rest.slice(0, end < 0 ? undefined : end).filter(isCall) };
}

export interface FailedBuild {
  readonly at: ts.CallExpression;
  readonly failure: Failure;
}

/** The first call that is certain to fail, when `valueOf` gives the value of each argument. */
export function trialRun(
  project: Project,
  life: Life,
  routine: Routine,
  valueOf: (argument: ts.Expression) => Value,
): FailedBuild | undefined {
  const { create, calls = [] } = straightCalls(project, life, routine) ?? {};
  const last = calls.findIndex(({ method }) => method.role === "build");
  const build = calls[last]?.method.source?.fn;
  if (
    !create ||
    !build ||
    calls.every(({ method }) => !method.source || guardsOf(project, method.source.fn).length === 0)
  )
    return undefined;
  const run = startRun(project);
  const start = settle(() => new Frame(run, UNKNOWN).evaluate(create));
  let value = start;
  for (const { at, method, copies } of calls.slice(0, last + 1)) {
    const receiver = copies.length > 0 ? value : start;
    const fn =
      isComposite(receiver) && !receiver.isLost ? methodOf(run, receiver, method.name) : undefined;
    if (!fn || !ts.isCallExpression(at) || at.arguments.some(ts.isSpreadElement)) return undefined;
    value = settle(() => runFunction(run, fn, receiver, at.arguments.map(valueOf), fn === build));
    const failure = failureIn(value);
    if (failure) return failure.how === "returnsNothing" ? undefined : { at, failure };
    // Another object may lead back to the builder.
    if (!isPlain(value) && (!isComposite(value) || (value !== receiver && method.role !== "copy")))
      return undefined;
  }
  return undefined;
}

/** Whether a failure is over a value that is not there, and that no setter was given. */
function isOverBlank(
  project: Project,
  { uses }: Life,
  { failure: { reason } }: FailedBuild,
): boolean {
  if (!reason) return false;
  const { kind, holds } = predicateOf(reason);
  const given = uses.flatMap(({ at }) => (isInvocation(at) ? (at.arguments ?? []) : []));
  return (
    (kind === "truthy" ? !holds : holds && (kind === "absent" || kind === "empty")) &&
    given.every((argument) => truthOf(constantAt(project, argument)) !== false)
  );
}

/** A build that fails whatever its setters are given, or over a value that those it gets ask for. */
export function failsForWantOfSetter(
  project: Project,
  life: Life,
  routine: Routine,
): FailedBuild | undefined {
  const always = trialRun(project, life, routine, () => UNKNOWN);
  if (always) return always;
  const asWritten = trialRun(project, life, routine, (argument) => constantAt(project, argument));
  return asWritten && isOverBlank(project, life, asWritten) ? asWritten : undefined;
}

/** The first setter that rejects its constants, whatever the builder holds. */
export function rejectedSetting(project: Project, { uses }: Life): FailedBuild | undefined {
  for (const { at, method } of uses.filter(isCall)) {
    const fn = method.role === "build" ? undefined : method.source?.fn;
    if (!fn || !ts.isCallExpression(at) || guardsOf(project, fn).length === 0) continue;
    if (at.arguments.some(ts.isSpreadElement)) continue;
    const args = at.arguments.map((argument) => constantAt(project, argument));
    if (args.every((each) => each === UNKNOWN)) continue;
    const failure = failureIn(
      settle(() => runFunction(startRun(project), fn, UNKNOWN, args, false)),
    );
    if (failure?.how === "throws") return { at, failure };
  }
  return undefined;
}
