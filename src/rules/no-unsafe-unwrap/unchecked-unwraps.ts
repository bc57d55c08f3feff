// Finds the panics that some path reaches without having checked the outcome.
import ts from "typescript";
import { type Guard, guardsOf } from "../../construction/guards.js";
import { inputsIn } from "../../construction/inputs.js";
import { type Finding, findingOfCase, findingsOf } from "../../errors/outcome-tests.js";
import { inputsOf } from "../../errors/steps.js";
import { assertedBy, expectedBy } from "../../flow/assertions.js";
import { type Routine, routineOf } from "../../flow/callbacks.js";
import { hasFact, rowsNaming } from "../../flow/callees.js";
import { type Condition, conditionsAt } from "../../flow/conditions.js";
import { isAssertion, makesTestData } from "../../flow/expectations.js";
import { graphOf } from "../../flow/graph.js";
import { listBehind } from "../../flow/lists.js";
import { placeOfValue } from "../../flow/places.js";
import { meaningOf } from "../../flow/predicates.js";
import { Facts, firstOf, type Point, type Reaching } from "../../flow/solver.js";
import { callbackResultOf, useInLists, useOf } from "../../flow/uses.js";
import { ERROR_SLOTS, THROWING_BRIDGES } from "../../known/outcome-names.js";
import { ASSERTIONS } from "../../known/validation-names.js";
import { wordsOf } from "../../known/vocabulary.js";
import { calledFunction } from "../../program/calls.js";
import { cached, type Project, remembered } from "../../program/project.js";
import {
  isVariable,
  referencesTo,
  resolved,
  type Variable,
  writesTo,
} from "../../program/symbols.js";
import {
  calleeName,
  descendants,
  enclosingFunction,
  type FunctionNode,
  isAssignment,
  isFunction,
  lastName,
  nameOf,
  ownNodes,
  unwrap,
  unwrapAwait,
  wrapped,
} from "../../program/syntax.js";
import { isSifted, type Panic } from "./unwraps.js";

/** The keys of the outcomes that a finding vouches for: a good `combine([a, b])` means a good `a`. */
function vouchedFor(project: Project, finding: Finding | undefined): string[] {
  if (finding?.side !== "success") return [];
  const source = ts.isExpression(finding.subject)
    ? unwrapAwait(resolved(project, finding.subject))
    : undefined;
  const parts = source && ts.isCallExpression(source) ? inputsOf(source) : [];
  return [finding.key, ...parts.map((part) => placeOfValue(project, part).key)];
}

/** Whether a call throws unless its argument is a success: by its body, or by its name where there is none. */
function mayAssert(project: Project, call: ts.CallExpression): boolean {
  const fn = calledFunction(project, call);
  if (!fn) return ASSERTIONS.has(calleeName(call)) && wordsOf(calleeName(call)).length > 1;
  const isOnParameter = (guard: Guard): boolean =>
    inputsIn(
      project,
      guard.conditions.map(({ expression }) => expression),
      guard,
    ).some(({ root }) => root.parent === fn);
  return (
    guardsOf(project, fn).some((guard) => guard.how === "throws" && isOnParameter(guard)) ||
    ownNodes(fn).some(isAssertion)
  );
}

function checksIn(project: Project, routine: Routine): [Point, string][] {
  const graph = graphOf(project, routine);
  const keysOf = (condition: Condition | undefined): string[] =>
    condition
      ? findingsOf(project, condition).flatMap((finding) => vouchedFor(project, finding))
      : [];
  function keysAt(node: ts.Node): string[] {
    if (ts.isCaseClause(node)) return vouchedFor(project, findingOfCase(project, node));
    if (!ts.isCallExpression(node) || !ts.isExpressionStatement(node.parent)) return [];
    const asserted = mayAssert(project, node) ? node.arguments : [];
    return [
      ...keysOf(assertedBy(project, node) ?? expectedBy(node)),
      ...asserted.map((each) => placeOfValue(project, each).key),
      // `throwIfError(reply.error)` is given the slot that has to be empty.
      ...asserted.flatMap((expression) =>
        ERROR_SLOTS.includes(placeOfValue(project, expression).path.at(-1) ?? "")
          ? keysOf({ expression, holds: false })
          : [],
      ),
    ];
  }
  const nodes = descendants(routine).filter((node) => graph.stepsOf(node).length > 0);
  return [
    ...graph.branches.flatMap((branch) =>
      keysOf(branch).map((key): [Point, string] => [branch.step, key]),
    ),
    ...nodes.flatMap((node) => keysAt(node).map((key): [Point, string] => [node, key])),
  ];
}

function uncheckedIn(
  project: Project,
  routine: Routine,
  panics: readonly Panic[],
): Reaching<string, true> {
  const graph = graphOf(project, routine);
  const facts = new Facts<string, true>(graph);
  for (const [key, root] of new Map(panics.map((panic) => [panic.key, panic.root]))) {
    const writes = isVariable(root) ? writesTo(project, root) : [];
    const assignments = writes.flatMap((name) => ts.findAncestor(name, isAssignment) ?? []);
    const declarations = isVariable(root) ? [root] : [];
    for (const point of [graph.entry, ...declarations, ...assignments])
      facts.start(point, key, true);
  }
  for (const [point, key] of checksIn(project, routine)) facts.end(point, key);
  return facts.solve();
}

/** A closure sees the checks that lead to where it stands. */
function isCheckedOutside(project: Project, { at, key }: Panic): boolean {
  return conditionsAt(project, routineOf(project, at), { boundary: at.getSourceFile() }).some(
    (condition) =>
      findingsOf(project, condition).some((finding) => vouchedFor(project, finding).includes(key)),
  );
}

/** A function that is named `…OrThrow` is there to turn the failure of what it is given into a throw. */
function isAnnounced({ at }: Panic): boolean {
  const fn = enclosingFunction(at);
  const holder = fn && ts.isExpression(fn) ? wrapped(fn).parent : undefined;
  const name = holder && isAssignment(holder) ? lastName(holder.left) : fn && nameOf(fn);
  return THROWING_BRIDGES.has(name) && fn?.parameters.length !== 0;
}

/** `all[index]` is no fixed place, but is the same element as in a test that leads to it. */
function isCheckedByIndex(project: Project, { at, subject }: Panic): boolean {
  const isSame = (other: ts.Node): boolean =>
    ts.isExpression(other) &&
    ts.isExpression(subject) &&
    meaningOf(project, other) === meaningOf(project, subject);
  return (
    ts.isExpression(subject) &&
    ts.isElementAccessExpression(unwrap(subject)) &&
    conditionsAt(project, at)
      .flatMap((condition) => findingsOf(project, condition))
      .some((finding) => finding.side === "success" && isSame(finding.subject))
  );
}

/** Where a variable is first searched together with others, as in `[a, b].some(isErr)`. */
const firstSearchOf = cached((project, variable: Variable) =>
  referencesTo(project, variable).find((name) => {
    const use = useInLists(name);
    return (
      useOf(name).kind === "contained" &&
      (use.kind === "iterated" ||
        (use.kind === "receiver" && hasFact(project, use.call, "callbackResult", "tested")))
    );
  }),
);

function isSiftedElement(project: Project, { root, at }: Panic): boolean {
  if (!isVariable(root)) return false;
  const list = listBehind(project, root);
  return list ? isSifted(project, list) : (firstSearchOf(project, root)?.end ?? Infinity) <= at.pos;
}

/** Whether a function goes to a caller that expects a failure as a rejection. */
function isExpectedToReject(project: Project, callback: ts.Expression | FunctionNode): boolean {
  // Options that are put together apart from their call have no type yet to say what they are.
  const { parent } = callback;
  const option = ts.isObjectLiteralElementLike(parent) ? nameOf(parent) : undefined;
  return (
    callbackResultOf(project, callback) === "rejections" ||
    (option !== undefined &&
      rowsNaming(project, option).some(({ callbackResult }) => callbackResult === "rejections"))
  );
}

const failsByRejecting = cached((project, fn: FunctionNode): boolean => {
  const named = ts.isVariableDeclaration(fn.parent) ? fn.parent : fn;
  return [fn, ...referencesTo(project, named)].some((each) => isExpectedToReject(project, each));
});

function reportsByThrowing(project: Project, { at }: Panic): boolean {
  const fn = routineOf(project, at);
  return isFunction(fn) && failsByRejecting(project, fn);
}

export function uncheckedPanics(project: Project, panics: readonly Panic[]): Panic[] {
  const routines = new Map<Routine, Panic[]>();
  for (const panic of panics)
    remembered(routines, routineOf(project, panic.at), () => []).push(panic);
  return [...routines].flatMap(([routine, own]) => {
    const unchecked = uncheckedIn(project, routine, own);
    return own.filter(
      (panic) =>
        firstOf(unchecked(panic.at, panic.key)) &&
        !isAnnounced(panic) &&
        !reportsByThrowing(project, panic) &&
        !makesTestData(panic.at.getSourceFile()) &&
        !isSiftedElement(project, panic) &&
        !isCheckedByIndex(project, panic) &&
        !isCheckedOutside(project, panic),
    );
  });
}
