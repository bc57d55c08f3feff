// The statements of a body, and the values that it returns.
import ts from "typescript";
import { cachedBySyntax } from "./project.js";
import {
  alternatives,
  descendants,
  enclosingFunction,
  type FunctionNode,
  isAnyOf,
  wrapped,
} from "./syntax.js";
import { actionsOf, exitAfterNaming, valueLeavingBy } from "./temporaries.js";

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

/** Every value that a function returns, unwrapped. */
export const returnedValues = cachedBySyntax((fn: FunctionNode): readonly ts.Expression[] => {
  if (!fn.body) return [];
  if (!ts.isBlock(fn.body)) return alternatives(fn.body);
  return statementsUnder(fn.body)
    .filter(ts.isReturnStatement)
    .flatMap((statement) => valueLeavingBy(statement) ?? [])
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
  const exit = exitAfterNaming(outer) ?? parent;
  return ts.isReturnStatement(exit) ? enclosingFunction(exit) : undefined;
}

/** The expression that is all of a function's body, with or without a `return`. */
export function soleValueOf({ body }: FunctionNode): ts.Expression | undefined {
  return body && soleValueIn(body);
}

export function soleValueIn(body: ts.ConciseBody): ts.Expression | undefined {
  if (!ts.isBlock(body)) return body;
  const [only, ...others] = actionsOf(body);
  return only && others.length === 0 && ts.isReturnStatement(only)
    ? valueLeavingBy(only)
    : undefined;
}
