// Errors that the program throws on purpose beside its results, for a `catch` that waits for them.
import ts from "typescript";
import { isSuccess } from "../../errors/failures.js";
import { returnedOutcome } from "../../errors/outcomes.js";
import { type Use, useOf } from "../../flow/uses.js";
import { classNamed, classOfType } from "../../program/classes.js";
import { ownOutlines } from "../../program/members.js";
import { cached, type Project } from "../../program/project.js";
import { returnedValues } from "../../program/returns.js";
import { isCaught, pathTo } from "../../program/surroundings.js";
import { isExported, referencesTo, variableOf } from "../../program/symbols.js";
import {
  declarationOfFunction,
  type FunctionNode,
  hasModifier,
  isMethodCall,
} from "../../program/syntax.js";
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

/** A function that returns no failure, and that only its own file calls, always under a `catch`. */
export const isCaughtByEveryCaller = cached((project, fn: FunctionNode): boolean => {
  const declaration = declarationOfFunction(fn);
  const isPlain = ts.isFunctionDeclaration(declaration) || ts.isVariableDeclaration(declaration);
  if (!isPlain || isExported(project, declaration) || !returnedOutcome(project, fn)) return false;
  const isAsync = hasModifier(fn, ts.ModifierFlags.Async);
  const isCaughtCall = (use: Use): boolean =>
    use.kind === "called" && isCaught(pathTo(use.call)) && (!isAsync || !!useOf(use.call).awaited);
  const uses = referencesTo(project, declaration).map(useOf);
  return (
    uses.length > 0 &&
    uses.every(isCaughtCall) &&
    returnedValues(fn).every((value) => isSuccess(project, value))
  );
});
