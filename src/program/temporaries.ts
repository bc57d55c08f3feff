// Constants that only give a name to a value for the next statement, and so change nothing.
import ts from "typescript";
import { statementAfter, statementBefore } from "./surroundings.js";
import { isInvocation, nameOf, unwrapAwait } from "./syntax.js";

type Exit = ts.ReturnStatement | ts.ThrowStatement;

/** The one plain constant that a statement declares, if its type is that of its value. */
function soleConstantOf(statement: ts.Node | undefined): ts.VariableDeclaration | undefined {
  // A module's constant may be exported, and one in a `case` is shared with the next.
  const isLocal = !!statement && ts.isVariableStatement(statement) && ts.isBlock(statement.parent);
  const list = isLocal ? statement.declarationList : undefined;
  const [only, ...others] = list && list.flags & ts.NodeFlags.Const ? list.declarations : [];
  return only && others.length === 0 && !only.type && ts.isIdentifier(only.name) ? only : undefined;
}

/** The value that the statement before this one has given a name. */
export function constantBefore(statement: ts.Node, name: string): ts.Expression | undefined {
  const constant = soleConstantOf(statementBefore(statement));
  return constant && nameOf(constant) === name ? constant.initializer : undefined;
}

/** The statement after the constant that has this value. */
export function statementAfterNaming(value: ts.Expression): ts.Statement | undefined {
  const { parent } = value;
  return ts.isVariableDeclaration(parent) && soleConstantOf(parent.parent.parent) === parent
    ? statementAfter(parent)
    : undefined;
}

/** `const made = make(); return made;` returns `make()`. */
export function valueLeavingBy(exit: Exit): ts.Expression | undefined {
  const { expression } = exit;
  const named = expression && ts.isIdentifier(expression) && constantBefore(exit, expression.text);
  return named && isInvocation(unwrapAwait(named)) ? named : expression;
}

/** The `return` or `throw` that a value leaves by, under the name that it has just been given. */
export function exitAfterNaming(value: ts.Expression): Exit | undefined {
  const next = statementAfterNaming(value);
  const isExit = !!next && (ts.isReturnStatement(next) || ts.isThrowStatement(next));
  return isExit && valueLeavingBy(next) === value ? next : undefined;
}
