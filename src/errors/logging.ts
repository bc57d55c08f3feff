// Calls that tell somebody of a failure: in a log, or on the screen.
import ts from "typescript";
import { pathTo } from "../flow/conditions.js";
import { useOf } from "../flow/uses.js";
import { LOG_CALLS, LOG_LEVELS, LOGGERS, NOTICES } from "../known/outcome-names.js";
import { calledFunction, parameterFor } from "../program/calls.js";
import { cached, type Project } from "../program/project.js";
import { referencesTo } from "../program/symbols.js";
import { calleeName, contains, isAccess, isMethodCall, lastName } from "../program/syntax.js";

const holderOf = ({ expression }: ts.CallExpression): string | undefined =>
  isAccess(expression) ? lastName(expression.expression) : undefined;

export function isLogCall(node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return false;
  const name = calleeName(node);
  // An `error()` whose result is used makes an error, and does not show one.
  const showsError = name === "error" && isMethodCall(node) && useOf(node).kind === "dropped";
  return LOG_CALLS.has(name) || LOG_LEVELS.has(name) || LOGGERS.has(holderOf(node)) || showsError;
}

export const isLogged = cached((project, parameter: ts.ParameterDeclaration): boolean =>
  referencesTo(project, parameter).some((name) => ts.findAncestor(name, isLogCall)),
);

/** Whether a call logs one of its arguments, itself or in its body. */
export function logsArgument(project: Project, call: ts.Node, argument: ts.Node): boolean {
  if (isLogCall(call)) return true;
  if (!ts.isCallExpression(call)) return false;
  const given = call.arguments.find((each) => contains(each, argument));
  const helper = given && calledFunction(project, call);
  const parameter = helper && parameterFor(call, helper, given);
  return !!parameter && isLogged(project, parameter);
}

/** `toast.error(…)` or `showBanner(…)`, which the user sees at once. */
export function isNotice(node: ts.Node): node is ts.CallExpression {
  return (
    ts.isCallExpression(node) && (NOTICES.has(calleeName(node)) || NOTICES.has(holderOf(node)))
  );
}

/** For each block of a `catch`, its first statement that logs what was caught. */
const logsIn = cached((project, clause: ts.CatchClause): ReadonlyMap<ts.Node, ts.Node> => {
  const mentions = clause.variableDeclaration
    ? referencesTo(project, clause.variableDeclaration)
    : [];
  const statements = mentions
    .flatMap((mention) => ts.findAncestor(mention, isLogCall)?.parent ?? [])
    .filter((statement) => ts.isExpressionStatement(statement) && contains(clause, statement));
  return new Map(statements.toReversed().map((statement) => [statement.parent, statement]));
});

/** Whether a statement before this exit, in its block or one around it, logs what the `catch` has caught. */
export function logsWhatItCaught(project: Project, exit: ts.Node): boolean {
  const path = pathTo(exit);
  const clause = path.find(ts.isCatchClause);
  return (
    !!clause &&
    path.some((block) => (logsIn(project, clause).get(block)?.end ?? Infinity) <= exit.pos)
  );
}
