// The statements of a body, and the values that it returns.
import ts from "typescript";
import { cachedBySyntax } from "./project.js";
import {
  alternatives,
  countWhile,
  descendants,
  enclosingFunction,
  type FunctionNode,
  isAnyOf,
  isInvocation,
  nameOf,
  wrapped,
} from "./syntax.js";

const Kind = ts.SyntaxKind;

const holdsStatements = isAnyOf(
  Kind.Block,
  Kind.IfStatement,
  Kind.DoStatement,
  Kind.WhileStatement,
  Kind.ForStatement,
  Kind.ForInStatement,
  Kind.ForOfStatement,
  Kind.WithStatement,
  Kind.SwitchStatement,
  Kind.CaseBlock,
  Kind.CaseClause,
  Kind.DefaultClause,
  Kind.LabeledStatement,
  Kind.TryStatement,
  Kind.CatchClause,
);

/** The statements under `root`, without a look inside their expressions. */
export function statementsUnder(root: ts.Node): ts.Node[] {
  return descendants(root, holdsStatements);
}

/** The one plain constant that a statement declares, if its type is that of its value. */
function soleConstantOf(statement: ts.Node | undefined): ts.VariableDeclaration | undefined {
  const list =
    statement && ts.isVariableStatement(statement) ? statement.declarationList : undefined;
  const [only, ...others] = list && list.flags & ts.NodeFlags.Const ? list.declarations : [];
  return only && others.length === 0 && !only.type && ts.isIdentifier(only.name) ? only : undefined;
}

/** The value that the statement before this one has given a name. */
export function constantBefore(statement: ts.Node, name: string): ts.Expression | undefined {
  const all = ts.isBlock(statement.parent) ? statement.parent.statements : [];
  const constant = soleConstantOf(all[countWhile(all, ({ pos }) => pos < statement.pos) - 1]);
  return constant && nameOf(constant) === name ? constant.initializer : undefined;
}

/** `const made = make(); return made;` returns `make()`. */
function valueReturnedBy(statement: ts.ReturnStatement): ts.Expression | undefined {
  const { expression } = statement;
  const named =
    expression && ts.isIdentifier(expression) && constantBefore(statement, expression.text);
  return named && isInvocation(named) ? named : expression;
}

/** Every value that a function returns, unwrapped. */
export const returnedValues = cachedBySyntax((fn: FunctionNode): readonly ts.Expression[] => {
  if (!fn.body) return [];
  if (!ts.isBlock(fn.body)) return alternatives(fn.body);
  return statementsUnder(fn.body)
    .filter(ts.isReturnStatement)
    .flatMap((statement) => valueReturnedBy(statement) ?? [])
    .flatMap(alternatives);
});

/** The function that returns `expression`, as the whole of a `return` or of an arrow's body. */
export function functionReturning(expression: ts.Expression): FunctionNode | undefined {
  const outer = wrapped(expression);
  const { parent } = outer;
  if (ts.isConditionalExpression(parent) && parent.condition !== outer) {
    return functionReturning(parent);
  }
  if (ts.isArrowFunction(parent)) return parent.body === outer ? parent : undefined;
  return ts.isReturnStatement(parent) ? enclosingFunction(parent) : undefined;
}

/** The expression that is all of a function's body, with or without a `return`. */
export function soleValueOf({ body }: FunctionNode): ts.Expression | undefined {
  if (!body || !ts.isBlock(body)) return body;
  const [only, ...others] = body.statements;
  return only && others.length === 0 && ts.isReturnStatement(only) ? only.expression : undefined;
}
