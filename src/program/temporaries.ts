// Constants that only give a name to a value for the next statement, and so change nothing.
import ts from "typescript";
import { countWhile, isInvocation, nameOf, unwrapAwait } from "./syntax.js";

type Exit = ts.ReturnStatement | ts.ThrowStatement;

/** The one plain constant that a statement declares, if its type is that of its value. */
function soleConstantOf(statement: ts.Node | undefined): ts.VariableDeclaration | undefined {
  const list =
    statement && ts.isVariableStatement(statement) ? statement.declarationList : undefined;
  const [only, ...others] = list && list.flags & ts.NodeFlags.Const ? list.declarations : [];
  return only && others.length === 0 && !only.type && ts.isIdentifier(only.name) ? only : undefined;
}

/** The statement that stands so many places after this one in its block. */
function neighbourOf(statement: ts.Node, offset: number): ts.Statement | undefined {
  const all = ts.isBlock(statement.parent) ? statement.parent.statements : [];
  return all[countWhile(all, ({ pos }) => pos < statement.pos) + offset];
}

/** The value that the statement before this one has given a name. */
export function constantBefore(statement: ts.Node, name: string): ts.Expression | undefined {
  const constant = soleConstantOf(neighbourOf(statement, -1));
  return constant && nameOf(constant) === name ? constant.initializer : undefined;
}

/** The statement after the constant that has this value. */
export function statementAfterNaming(value: ts.Expression): ts.Statement | undefined {
  const { parent } = value;
  return ts.isVariableDeclaration(parent) && soleConstantOf(parent.parent.parent) === parent
    ? neighbourOf(parent.parent.parent, 1)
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
