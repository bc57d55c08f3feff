// Errors that the program throws on purpose beside its results: some `catch` picks them out by their class.
import ts from "typescript";
import { returnedOutcome } from "../../errors/outcomes.js";
import { classNamed, classOfType } from "../../program/classes.js";
import { ownOutlines } from "../../program/members.js";
import { cached, type Project } from "../../program/project.js";
import { variableOf } from "../../program/symbols.js";
import { type FunctionNode, isMethodCall } from "../../program/syntax.js";
import { descendsFrom } from "../../program/types.js";

/** The classes in `error instanceof Class` and `Class.is(error)`, where `error` was caught. */
const classesCaughtIn = cached((project, program: ts.Program): ReadonlySet<ts.Node> => {
  const isCaughtError = (value: ts.Expression | undefined): boolean =>
    !!value &&
    ts.isIdentifier(value) &&
    !!ts.findAncestor(value, ts.isCatchClause) &&
    ts.isCatchClause(variableOf(project, value)?.parent ?? value);
  const named = ownOutlines(project, program).flatMap(({ tested, actions }) => [
    ...tested.filter(isCaughtError).map(({ parent }) => (parent as ts.BinaryExpression).right),
    ...actions
      .filter(isMethodCall)
      .filter((call) => isCaughtError(call.arguments[0]))
      .map((call) => call.expression.expression),
  ]);
  return new Set(named.flatMap((name) => classNamed(project, name) ?? []));
});

/** Whether `fn` has no place for the error among those that it returns, and a `catch` waits for it. */
export function isCaughtByName(project: Project, fn: FunctionNode, error: ts.Type): boolean {
  const [owner, returned] = [classOfType(error), returnedOutcome(project, fn)?.errors];
  return (
    !!owner &&
    !!returned &&
    !returned.some((each) => descendsFrom(project, error, each)) &&
    classesCaughtIn(project, project.program).has(owner)
  );
}
