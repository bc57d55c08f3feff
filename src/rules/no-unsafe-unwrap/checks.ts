// What counts as a check of an outcome before it is unwrapped.
import ts from "typescript";
import { type Guard, guardsOf } from "../../construction/guards.js";
import { inputsIn, sourcesOf } from "../../construction/inputs.js";
import { type Finding, findingOfCase, findingsOf } from "../../errors/outcome-tests.js";
import { inputsOf } from "../../errors/steps.js";
import { assertedBy, expectedBy } from "../../flow/assertions.js";
import { type Routine, routineOf } from "../../flow/callbacks.js";
import {
  casesOf,
  type Condition,
  conditionsAt,
  ifTesting,
  isCondition,
} from "../../flow/conditions.js";
import { casesLeftAt, MAX_CORRELATED } from "../../flow/correlation.js";
import { exitsOf } from "../../flow/exits.js";
import { isAssertion } from "../../flow/expectations.js";
import { graphOf } from "../../flow/graph.js";
import { listBehind, listFilledBy, looksThrough, searchesOf } from "../../flow/lists.js";
import { holderKey, type Place, placeOfValue, rootedAt } from "../../flow/places.js";
import { meaningOf, predicateOf } from "../../flow/predicates.js";
import type { Point } from "../../flow/solver.js";
import { stepOf } from "../../flow/step-names.js";
import { type Use, useInLists, useOf, variableFilledBy } from "../../flow/uses.js";
import { MEMBER_LISTINGS } from "../../known/collection-names.js";
import { ERROR_SLOTS, SIGNALS } from "../../known/outcome-names.js";
import { ASSERTIONS } from "../../known/validation-names.js";
import { wordsOf } from "../../known/vocabulary.js";
import { argumentFor, calledFunction } from "../../program/calls.js";
import { declaredTypeOf } from "../../program/declared-types.js";
import { cached, type Project } from "../../program/project.js";
import {
  isExported,
  isReassigned,
  isVariable,
  readsOf,
  referencesTo,
  resolved,
  resolvedAwait,
  type Variable,
  variableOf,
} from "../../program/symbols.js";
import {
  calleeName,
  callTaking,
  declarationOfFunction,
  descendants,
  enclosingFunction,
  type Invocation,
  isAccess,
  isFunction,
  isFunctionValue,
  isMethodCall,
  methodCallOn,
  ownNodes,
  unwrap,
} from "../../program/syntax.js";
import { declaredName } from "../../program/types.js";
import { isSifted, type Panic } from "./unwraps.js";

/** The keys of the outcomes that a finding vouches for: a good `combine([a, b])` means a good `a`. */
function vouchedFor(project: Project, finding: Finding | undefined): string[] {
  return finding?.side === "success" ? [finding.key, ...partsOf(project, finding.subject)] : [];
}

const partsOf = cached((project, outcome: ts.Node): ReadonlySet<string> => {
  const source = ts.isExpression(outcome) ? resolvedAwait(project, outcome) : undefined;
  const parts = source && ts.isCallExpression(source) ? inputsOf(source) : [];
  return new Set(parts.map((part) => placeOfValue(project, part).key));
});

/** The callback of `combine([a, b]).map(…)` runs only if both are successes. */
function isCheckedByStep(project: Project, { at, key }: Panic): boolean {
  const fn = enclosingFunction(at);
  const step = fn && isFunctionValue(fn) ? callTaking(fn) : undefined;
  if (!step || !isMethodCall(step) || step.arguments[0] !== fn) return false;
  const [role, outcome] = [stepOf(project, step), step.expression.expression];
  return (
    (role === "mapsValue" || role === "chains") &&
    (placeOfValue(project, outcome).key === key || partsOf(project, outcome).has(key))
  );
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

/** The outcomes whose failure a variable takes note of, as a flag or a list of errors does. */
const notedIn = cached((project, variable: Variable): readonly string[] => {
  const keys = sourcesOf(project, variable).flatMap((source) => {
    if (!ts.isExpression(source)) return [];
    const errors = descendants(source)
      .filter(isAccess)
      .map((read) => placeOfValue(project, read))
      .filter(isErrorSlot);
    const tested = descendants(source, (node) => !isFunction(node))
      .filter((node): node is ts.Expression => ts.isExpression(node) && isCondition(node))
      .flatMap((expression) => findingsOf(project, { expression, holds: true }));
    return [...errors.map(holderKey), ...tested.map(({ key }) => key)];
  });
  return [...new Set(keys)];
});

const isErrorSlot = ({ path }: Place): boolean => ERROR_SLOTS.includes(path.at(-1) ?? "");

/** What a test of such a variable may have ruled out. Which way it went is not followed. */
function notedBy(project: Project, condition: Condition): readonly string[] {
  if (findingsOf(project, condition).length > 0) return [];
  const { subject } = predicateOf(condition);
  const isListing = ts.isCallExpression(subject) && MEMBER_LISTINGS.has(calleeName(subject));
  const variable = variableOf(project, (isListing && subject.arguments[0]) || subject);
  return variable && ts.isVariableDeclaration(variable) ? notedIn(project, variable) : [];
}

/** The points of a routine at which an outcome is shown to be a success, each with its key. */
export function checksIn(project: Project, routine: Routine): [Point, string][] {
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
        isErrorSlot(placeOfValue(project, expression)) ? keysOf({ expression, holds: false }) : [],
      ),
    ];
  }
  const nodes = descendants(routine).filter((node) => graph.stepsOf(node).length > 0);
  return [
    ...graph.branches.flatMap((branch) =>
      [...keysOf(branch), ...notedBy(project, branch)].map((key): [Point, string] => [
        branch.step,
        key,
      ]),
    ),
    ...nodes.flatMap((node) => keysAt(node).map((key): [Point, string] => [node, key])),
  ];
}

const showsSuccess = (project: Project, condition: Condition, key: string): boolean =>
  findingsOf(project, condition).some((finding) => vouchedFor(project, finding).includes(key));

/** A closure sees the checks that lead to where it stands. */
function isCheckedOutside(project: Project, { at, key }: Panic): boolean {
  return conditionsAt(project, routineOf(project, at), { boundary: at.getSourceFile() }).some(
    (condition) => showsSuccess(project, condition, key),
  );
}

/** After `if (isNeeded && outcome.isErr()) return`, the outcome is a success wherever it is needed. */
function isCheckedInThisCase(project: Project, { at, key }: Panic): boolean {
  return conditionsAt(project, at, { limit: MAX_CORRELATED }).some((condition) => {
    const ways = casesLeftAt(project, condition, [at]);
    return (
      ways.length < casesOf([condition]).length &&
      ways.every((way) => way.some((each) => showsSuccess(project, each, key)))
    );
  });
}

/** `all[index]`, `cache.get(key)` and a signal's value are no fixed places, but stay the same from one read to the next. */
function isLookup(project: Project, read: ts.Expression): boolean {
  if (!ts.isCallExpression(read)) return ts.isElementAccessExpression(read);
  return (
    (calleeName(read) === "get" && !useOf(read).awaited) ||
    SIGNALS.has(declaredName(declaredTypeOf(project, read.expression)))
  );
}

function isCheckedByLookup(project: Project, { at, subject }: Panic): boolean {
  if (!ts.isExpression(subject) || !isLookup(project, unwrap(subject))) return false;
  const isSame = (other: ts.Node): boolean =>
    ts.isExpression(other) && meaningOf(project, other) === meaningOf(project, subject);
  return conditionsAt(project, at)
    .flatMap((condition) => findingsOf(project, condition))
    .some((finding) => finding.side === "success" && isSame(finding.subject));
}

/** Whether a call of the project's own gives an answer on which the code parts ways, at once or under a name. */
function isAnswerTested(project: Project, call: Invocation): boolean {
  const variable = variableFilledBy(project, useOf(call));
  const partsWays = (answer: ts.Node): boolean => {
    const test = ifTesting(answer);
    return !!test && !!(test.elseStatement ?? exitsOf(project, test.thenStatement));
  };
  return (
    !!calledFunction(project, call) &&
    (variable ? readsOf(project, variable) : [call]).some(partsWays)
  );
}

/** Where a variable, or what it holds, is first searched: `[a, b].some(isErr)` or `Object.values(fields).some(isErr)`. */
const firstSearchOf = cached((project, variable: Variable) =>
  referencesTo(project, variable).find((name) => {
    const own = useInLists(name);
    const list = own.kind === "stored" && own.value !== name ? own.at : undefined;
    if (list && ts.isVariableDeclaration(list)) return searchesOf(project, list).length > 0;
    // `const errors = collectErrors([a, b]); if (errors.length > 0) return …`
    if (own.kind === "passed" && own.value !== name && isAnswerTested(project, own.call))
      return true;
    const use = own.kind === "passed" && calleeName(own.call) === "values" ? useOf(own.call) : own;
    return (
      (use.kind === "iterated" && use.value !== name) ||
      (use.kind === "receiver" && looksThrough(project, use.call))
    );
  }),
);

/** A list that only successes are pushed to. */
function isFilledSelectively(project: Project, list: ts.Expression): boolean {
  const variable = variableOf(project, list);
  return !!variable && takesOnlySuccesses(project, variable);
}

const takesOnlySuccesses = cached((project, list: Variable): boolean => {
  const pushed = referencesTo(project, list)
    .flatMap((name) => methodCallOn(name) ?? [])
    .flatMap((call) => (listFilledBy(project, call) ? call.arguments : []));
  const isSuccess = (value: ts.Expression): boolean =>
    conditionsAt(project, value, { limit: MAX_CORRELATED }).some((condition) =>
      showsSuccess(project, condition, placeOfValue(project, value).key),
    );
  return pushed.length > 0 && pushed.every(isSuccess);
});

/** The list of `all[index]`, or of `const [first] = all`. */
function listPickedFrom(project: Project, element: ts.Expression): ts.Expression | undefined {
  const value = resolved(project, element);
  if (ts.isElementAccessExpression(value)) return value.expression;
  const pattern = variableOf(project, value)?.parent;
  return pattern && ts.isArrayBindingPattern(pattern) ? pattern.parent.initializer : undefined;
}

function isSiftedElement(project: Project, { root, at, subject }: Panic): boolean {
  const isSound = (list: ts.Expression | undefined): boolean =>
    !!list && (isSifted(project, list) || isFilledSelectively(project, list));
  const named = ts.isExpression(subject) ? variableOf(project, subject) : undefined;
  const list = (named && listBehind(project, named)) ?? listBehind(project, root);
  if (list) return isSound(list);
  if (ts.isExpression(subject) && isSound(listPickedFrom(project, subject))) return true;
  if (!isVariable(root)) return false;
  const search =
    firstSearchOf(project, root) ??
    (named && firstSearchOf(project, named)) ??
    searchesOf(project, root).find(ts.isStatement);
  return !!search && search.end <= at.pos;
}

/** A helper of one file unwraps its parameter, and each call gives it an outcome that the caller has checked. */
const isCheckedByCallers = cached((project, root: ts.Node): boolean => {
  if (!ts.isParameter(root) || !isFunction(root.parent) || isReassigned(project, root))
    return false;
  const helper = declarationOfFunction(root.parent);
  const uses = isExported(project, helper) ? [] : referencesTo(project, helper).map(useOf);
  const givesChecked = (use: Use): boolean => {
    const given = use.kind === "called" ? argumentFor(use.call, root) : undefined;
    const variable = given && variableOf(project, given);
    if (!variable || isReassigned(project, variable)) return false;
    const { key } = placeOfValue(project, given);
    return (
      (firstSearchOf(project, variable)?.end ?? Infinity) <= given.pos ||
      conditionsAt(project, given).some((condition) => showsSuccess(project, condition, key))
    );
  };
  return uses.length > 0 && uses.every(givesChecked);
});

/** Whether a check that the routine's own paths do not show vouches for the outcome. */
export function isCheckedOffThePath(project: Project, panic: Panic): boolean {
  return (
    isSiftedElement(project, panic) ||
    isCheckedByLookup(project, panic) ||
    isCheckedInThisCase(project, panic) ||
    isCheckedOutside(project, panic) ||
    isCheckedByStep(project, panic) ||
    (panic.key === rootedAt(panic.root).key && isCheckedByCallers(project, panic.root))
  );
}
