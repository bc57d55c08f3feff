// Statements that leave their block, as far as the syntax alone shows.
import ts from "typescript";
import { isAnyOf, statementsOf } from "./syntax.js";

const Kind = ts.SyntaxKind;

const isJump = isAnyOf<ts.ReturnStatement | ts.ThrowStatement | ts.BreakOrContinueStatement>(
  Kind.ReturnStatement,
  Kind.ThrowStatement,
  Kind.ContinueStatement,
  Kind.BreakStatement,
);

export function endsInJump(body: ts.Statement): boolean {
  return statementsOf(body).slice(-1).some(isJump);
}

/** The `else` of a branch that has left. Its code could as well follow the `if`. */
export function isElseOfJump(node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isIfStatement(parent) && parent.elseStatement === node && endsInJump(parent.thenStatement)
  );
}

/** The statement that stands for this one in a list, once each such `else` is taken away. */
export function outsideElses(statement: ts.Node): ts.Node {
  let outer = statement;
  for (;;) {
    const branch = ts.isBlock(outer.parent) ? outer.parent : outer;
    if (!isElseOfJump(branch)) return outer;
    outer = branch.parent;
  }
}
