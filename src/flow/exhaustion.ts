// Choices that have a branch for every value that the types allow.
import ts from "typescript";
import type { Project } from "../program/project.js";
import { calleeName } from "../program/syntax.js";
import { descendsFrom, elementTypes, hasFlag, membersOf, propertyType } from "../program/types.js";
import { isNever } from "./exits.js";
import { type Predicate, predicateOf } from "./predicates.js";

/** Whether some clause of a `switch` is sure to run. */
export function isExhaustive(project: Project, statement: ts.SwitchStatement): boolean {
  return statement.caseBlock.clauses.some(ts.isDefaultClause) || listsEveryCase(project, statement);
}

/** `kind satisfies never` or `const rest: never = kind`, which compiles only where control cannot get. */
export function assertsNever(statement: ts.Statement): boolean {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.some(({ type }) => isNever(type));
  return (
    ts.isExpressionStatement(statement) &&
    ts.isSatisfiesExpression(statement.expression) &&
    isNever(statement.expression.type)
  );
}

/** Whether every value of a subject's type passes a test. */
function passesAll(project: Project, predicate: Predicate): boolean {
  const { checker } = project;
  const members = (): readonly ts.Type[] => membersOf(checker.getTypeAtLocation(predicate.subject));
  const isRequired = (member: ts.Symbol | undefined): boolean =>
    !!member && !(member.flags & ts.SymbolFlags.Optional);
  switch (predicate.kind) {
    case "equals": {
      const [[left, ...others], right] = [members(), checker.getTypeAtLocation(predicate.other)];
      return (
        others.length === 0 &&
        !!left?.isLiteral() &&
        right.isLiteral() &&
        left.value === right.value
      );
    }
    case "has":
      return members().every((each) => isRequired(each.getProperty(predicate.name)));
    case "typeof":
      return members().every(
        (each) => checker.typeToString(checker.getBaseTypeOfLiteralType(each)) === predicate.name,
      );
    case "instance": {
      const wanted = propertyType(project, checker.getTypeAtLocation(predicate.other), "prototype");
      return !!wanted && members().every((each) => descendsFrom(project, each, wanted));
    }
    case "call":
      return (
        calleeName(predicate.call) === "isArray" &&
        members().every((each) => elementTypes(project, each))
      );
    default:
      return false;
  }
}

/** A last `else if` that asks for the one kind of value which the tests before it have left. */
export function endsEveryCase(project: Project, statement: ts.IfStatement): boolean {
  const { parent, expression, elseStatement } = statement;
  if (elseStatement || !ts.isIfStatement(parent) || parent.elseStatement !== statement)
    return false;
  const predicate = predicateOf({ expression, holds: true });
  return predicate.holds && passesAll(project, predicate);
}

export function listsEveryCase({ checker }: Project, statement: ts.SwitchStatement): boolean {
  const { clauses } = statement.caseBlock;
  const valueOf = (type: ts.Type): unknown =>
    type.isLiteral() ? type.value : checker.typeToString(type);
  const cases = clauses
    .filter(ts.isCaseClause)
    .map(({ expression }) => checker.getTypeAtLocation(expression));
  const listed = new Set(cases.map(valueOf));
  return membersOf(checker.getTypeAtLocation(statement.expression)).every(
    (member) => hasFlag(member, ts.TypeFlags.Unit) && listed.has(valueOf(member)),
  );
}
