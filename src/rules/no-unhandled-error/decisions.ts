// Tests that stand apart in the code, and read as one condition.
import ts from "typescript";
import { findingsOf } from "../../errors/outcome-tests.js";
import { atomsOf, pathTo, siblingsOf } from "../../flow/conditions.js";
import { exitsOf } from "../../flow/exits.js";
import { useOf } from "../../flow/uses.js";
import { isElseOfJump } from "../../program/jumps.js";
import { cached, type Project } from "../../program/project.js";
import { countWhile, hasOperator, statementsOf } from "../../program/syntax.js";

const firstTestIn = cached(
  (_, expression: ts.Expression): ts.Expression =>
    atomsOf({ expression, holds: true })[0]?.expression ?? expression,
);

/** The `if` whose whole body is this one, so that the two read as one `&&`. */
function ifAround(statement: ts.Statement): ts.IfStatement | undefined {
  const body = ts.isBlock(statement.parent) ? statement.parent : statement;
  const { parent } = body;
  return ts.isIfStatement(parent) && !parent.elseStatement && statementsOf(body).length === 1
    ? parent
    : undefined;
}

/** The `if` just before this one that leaves in the same way, so that the two read as one `||`. */
function ifBefore(
  project: Project,
  { thenStatement: exit }: ts.IfStatement,
): ts.IfStatement | undefined {
  const siblings = siblingsOf(exit.parent);
  const isElse = isElseOfJump(exit.parent);
  const previous = isElse
    ? exit.parent.parent
    : siblings[countWhile(siblings, ({ end }) => end <= exit.parent.pos) - 1];
  const isTwin =
    !!previous &&
    ts.isIfStatement(previous) &&
    (isElse || !previous.elseStatement) &&
    previous.thenStatement.getText() === exit.getText();
  return isTwin && exitsOf(project, exit) ? previous : undefined;
}

/**
 * A look anywhere in a condition is part of that one decision, however it is cut short. Outside the
 * test of one `if`, that holds only for a decision that begins with another outcome.
 */
export function startOfDecision(project: Project, look: ts.Identifier): ts.Node {
  const path = pathTo(look);
  const end = path.findIndex(ts.isStatement);
  const [statement, own] = [path[end], path.slice(0, end)];
  const test = statement && ts.isIfStatement(statement) ? statement : undefined;
  const wider = test
    ? (ifAround(test) ?? ifBefore(project, test))?.expression
    : own.findLast((node) =>
        hasOperator(node, ts.SyntaxKind.AmpersandAmpersandToken, ts.SyntaxKind.BarBarToken),
      );
  const first = wider && useOf(wider).kind !== "dropped" ? firstTestIn(project, wider) : undefined;
  if (first && findingsOf(project, { expression: first, holds: true }).length > 0) return first;
  return test ? firstTestIn(project, test.expression) : look;
}
