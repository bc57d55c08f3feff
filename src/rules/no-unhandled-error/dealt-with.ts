// Functions that act on a failure themselves, and still hand the outcome back.
import ts from "typescript";
import { findingsOf } from "../../errors/outcome-tests.js";
import { outcomeOf } from "../../errors/outcomes.js";
import { stepOf } from "../../errors/step-names.js";
import { enclosingConditions, statementAfter } from "../../flow/conditions.js";
import { exitsOf } from "../../flow/exits.js";
import { placeOfValue } from "../../flow/places.js";
import { useOf } from "../../flow/uses.js";
import { ERROR_SLOTS, SECOND_TRIES } from "../../known/outcome-names.js";
import { calledDeclaration, calledFunction, parameterFor } from "../../program/calls.js";
import { cachedRecursive, type Project } from "../../program/project.js";
import { referencesTo, variableOf } from "../../program/symbols.js";
import {
  accessedName,
  calleeName,
  descendants,
  enclosingFunction,
  type FunctionNode,
  isAccess,
  isFunctionValue,
  isMethodCall,
  isNullish,
  ownNodes,
  returnedValues,
  statementsOf,
  unwrapAwait,
} from "../../program/syntax.js";
import { jobsRelayedBy } from "./relays.js";

/** Whether an `if` has something to do on the failure of an outcome: in a branch, or after an early exit. */
function branchesOnFailure(
  project: Project,
  test: ts.IfStatement,
  outcome: ts.Identifier,
): boolean {
  const { expression, thenStatement, elseStatement } = test;
  const { key } = placeOfValue(project, outcome);
  const verdicts = outcomeOf(project, outcome)?.union.verdicts ?? [];
  const isVerdict = (node: ts.Node): boolean =>
    isAccess(node) && verdicts.some((name) => placeOfValue(project, node).key === `${key}.${name}`);
  const otherwise =
    elseStatement ?? (exitsOf(project, thenStatement) ? statementAfter(test) : undefined);
  return [thenStatement, otherwise].some(
    (branch, index) =>
      !!branch &&
      !statementsOf(branch).every(ts.isReturnStatement) &&
      (descendants(expression).some(isVerdict) ||
        findingsOf(project, { expression, holds: index === 0 }).some(
          (finding) => finding.key === key && finding.side === "failure",
        )),
  );
}

/** Whether a step gives the error to a callback. `or` and `alt` only try something else, which may fail too. */
function tapsError(project: Project, step: ts.Expression): boolean {
  return (
    ts.isCallExpression(step) &&
    stepOf(project, step) === "observes" &&
    !SECOND_TRIES.has(calleeName(step))
  );
}

/** Whether a helper tests its parameter for a failure. The parameter's type is often looser than any outcome. */
function testsForFailure(project: Project, parameter: ts.ParameterDeclaration): boolean {
  return referencesTo(project, parameter).some((name) => {
    const [use, statement] = [useOf(name), ts.findAncestor(name, ts.isStatement)];
    return (
      !!statement &&
      ts.isIfStatement(statement) &&
      (branchesOnFailure(project, statement, name) ||
        (use.kind === "member" && ERROR_SLOTS.includes(accessedName(use.access) ?? "")))
    );
  });
}

/** Whether a statement uses the error, or gives the outcome to a step or a helper that does. */
function isActedOnAt(
  project: Project,
  read: ts.Identifier,
  errorSlot: string | undefined,
): boolean {
  const statement = ts.findAncestor(read, ts.isStatement);
  if (!statement || !ts.isExpressionStatement(statement)) return false;
  const use = useOf(read);
  if (use.kind === "member") return !!errorSlot && accessedName(use.access) === errorSlot;
  if (use.kind === "receiver")
    return stepOf(project, use.call) === "consumes" || tapsError(project, use.call);
  if (use.kind !== "passed") return false;
  const helper = calledFunction(project, use.call);
  const parameter = helper && parameterFor(use.call, helper, use.value);
  return !!parameter && testsForFailure(project, parameter);
}

/** `request().then(check)`, where `check` deals with a failure and hands the outcome on. */
function endsInCheck(project: Project, value: ts.Expression): boolean {
  const [check] = isMethodCall(value) && calleeName(value) === "then" ? value.arguments : [];
  return !!check && isFunctionValue(check) && hasDealtWithIt(project, check);
}

/** A call of a function that has dealt with its failure, directly or as the job of a wrapper. */
function comesDealtWith(project: Project, value: ts.Expression): boolean {
  if (!ts.isCallExpression(value)) return false;
  const callee = calledDeclaration(project, value);
  const jobs = callee?.typeParameters && jobsRelayedBy(project, value, callee);
  const sources = jobs ?? [calledFunction(project, value)];
  return sources.every((source) => !!source && hasDealtWithIt(project, source));
}

/** A function that throws or acts on a failure, and then hands the same outcome back whichever it was. */
export const hasDealtWithIt = cachedRecursive(false, (project, fn: FunctionNode): boolean => {
  const values = returnedValues(fn)
    .map(unwrapAwait)
    .filter((value) => !isNullish(value));
  const [variable, ...others] = new Set(values.map((value) => variableOf(project, value)));
  if (values.length === 0 || others.length > 0) return false;
  if (!variable)
    return values.every(
      (value) =>
        tapsError(project, value) || endsInCheck(project, value) || comesDealtWith(project, value),
    );
  const { name } = variable;
  if (!ts.isIdentifier(name) || enclosingFunction(variable) !== fn) return false;
  const isAlwaysRun = (test: ts.IfStatement): boolean => enclosingConditions(test).length === 0;
  const errorSlot = outcomeOf(project, name)?.union.errorSlot;
  const reads = referencesTo(project, variable);
  const mentions = new Set<ts.Node>(reads);
  const dependsOnlyOnIt = (read: ts.Identifier): boolean =>
    enclosingConditions(read).every(({ expression }) =>
      [expression, ...descendants(expression)].some((node) => mentions.has(node)),
    );
  return (
    ownNodes(fn)
      .filter(ts.isIfStatement)
      .some((test) => isAlwaysRun(test) && branchesOnFailure(project, test, name)) ||
    reads.some((read) => isActedOnAt(project, read, errorSlot) && dependsOnlyOnIt(read))
  );
});
