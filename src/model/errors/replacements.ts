// New errors that take the place of another, and whether the original is kept.
import ts from "typescript";
import { conditionsAt, equalityOf, isCondition, pathTo } from "../conditions.js";
import { placeOfValue } from "../places.js";
import type { Project } from "../project.js";
import { isReference, referencesTo, variablesIn, type Variable } from "../symbols.js";
import {
  accessedName,
  callTaking,
  calleeName,
  contains,
  descendants,
  enclosingFunction,
  functionReturning,
  hasOperator,
  isAccess,
  isThis,
  nameOf,
  wrapped,
  type FunctionNode,
  type Invocation,
} from "../syntax.js";
import { hasFlag, isPrimitive, membersOf } from "../types.js";
import { errorInside } from "./failures.js";
import { findingsOf, type Finding } from "./findings.js";
import { handlerRole } from "./handlers.js";
import { isErrorType } from "./values.js";
import { signaturesOf } from "../calls.js";

/** How many tests of an error may stand between its guard and the error that replaces it. */
const MAX_CONDITIONS = 8;

/** Where the error that is being replaced comes from. */
export type Original =
  | {
      readonly kind: "handler";
      readonly scope: FunctionNode;
      readonly variable: Variable | undefined;
    }
  | {
      readonly kind: "catch";
      readonly scope: ts.CatchClause;
      readonly variable: Variable | undefined;
    }
  | { readonly kind: "guard"; readonly scope: ts.Node; readonly finding: Finding };

/** The returned or thrown expression that has `error` as its error. */
function exitWith(project: Project, error: ts.Expression): ts.Node | undefined {
  const outer = wrapped(error);
  const { parent } = outer;
  if (ts.isThrowStatement(parent)) return parent;
  if (functionReturning(outer)) return outer;
  if (ts.isConditionalExpression(parent)) return exitWith(project, parent);
  if (ts.isVariableDeclaration(parent)) {
    return referencesTo(project, parent)
      .map((name) => exitWith(project, name))
      .find((exit) => exit);
  }
  const carrier = ts.isPropertyAssignment(parent) ? parent.parent : parent;
  const isCarrier =
    ts.isExpression(carrier) &&
    !!functionReturning(carrier) &&
    errorInside(project, carrier) === outer;
  return isCarrier ? carrier : undefined;
}

/** Whether a use of the original takes more from it than its text or its kind. */
function keeps(project: Project, use: ts.Expression): boolean {
  const outer = wrapped(use);
  const { parent } = outer;
  if (
    isCondition(outer) ||
    equalityOf(parent) ||
    ts.isSwitchStatement(parent) ||
    ts.isTypeOfExpression(parent)
  )
    return false;
  if (hasOperator(parent, ts.SyntaxKind.InstanceOfKeyword, ts.SyntaxKind.InKeyword)) return false;
  if (isPrimitive(project.checker.getTypeAtLocation(use))) return true;
  if (isAccess(parent))
    return !/^(message|name|toString)$/.test(accessedName(parent) ?? "") && keeps(project, parent);
  const call = callTaking(outer);
  if (call) return calleeName(call) !== "String" && !isCondition(call);
  return !ts.isTemplateSpan(parent) && !hasOperator(parent, ts.SyntaxKind.PlusToken);
}

function isKeptBy(project: Project, variable: Variable | undefined): boolean {
  if (!variable) return false;
  if (nameOf(variable)?.startsWith("_")) return true;
  if (!ts.isIdentifier(variable.name))
    return variablesIn(variable).some((part) => nameOf(part) !== "message");
  return referencesTo(project, variable).some((use) => keeps(project, use));
}

function isKeptInGuard(project: Project, scope: ts.Node, { key, union }: Finding): boolean {
  const errorKey = union.errorSlot === undefined ? key : `${key}.${union.errorSlot}`;
  return descendants(scope).some((node) => {
    if (!isReference(node) && !isAccess(node) && !isThis(node)) return false;
    const use = node as ts.Expression;
    const own = placeOfValue(project, use).key;
    if (ts.isVariableDeclaration(use.parent)) return false;
    if (own === errorKey) return keeps(project, use);
    if (own !== key) return false;
    // The whole outcome is passed on, or its error is taken out by a method.
    const { parent } = wrapped(use);
    return isAccess(parent)
      ? !/^is[A-Z]/.test(accessedName(parent) ?? "") &&
          ts.isCallExpression(parent.parent) &&
          parent.parent.expression === parent
      : keeps(project, use);
  });
}

/** One fixed code carries nothing that the new error could keep. */
function isBareCode(types: readonly ts.Type[]): boolean {
  return types.length === 1 && types.every((type) => hasFlag(type, ts.TypeFlags.Unit));
}

/** The failure guard that is the nearest reason for reaching `exit`. */
function guardOf(project: Project, exit: ts.Node): Original | undefined {
  const passed: ts.Expression[] = [];
  for (const condition of conditionsAt(project, exit).slice(0, MAX_CONDITIONS)) {
    const finding = findingsOf(project, condition).find(({ side }) => side === "failure");
    if (!finding) {
      passed.push(condition.expression);
      continue;
    }
    const isAboutIt = (test: ts.Expression): boolean =>
      descendants(test).some(
        (node) =>
          ts.isExpression(node) &&
          (isReference(node) || isAccess(node)) &&
          placeOfValue(project, node).key.startsWith(finding.key),
      );
    const branch = pathTo(exit).find(({ parent }) => contains(parent, condition.expression));
    if (!branch || !passed.every(isAboutIt)) return undefined;
    // After an early exit on success, the failure's code is the rest of the block.
    const isRest = "exits" in condition;
    const between =
      isRest && ts.isBlock(branch.parent)
        ? branch.parent.statements.filter(
            ({ pos, end }) => pos >= condition.statement.end && end <= branch.pos,
          )
        : [];
    if (
      between.some(
        (statement) => !ts.isIfStatement(statement) && !ts.isExpressionStatement(statement),
      )
    )
      return undefined;
    return { kind: "guard", scope: isRest ? branch.parent : branch, finding };
  }
  return undefined;
}

function originalOf(project: Project, exit: ts.Node): Original | undefined {
  const guard = guardOf(project, exit);
  if (guard) return guard;
  const clause = pathTo(exit).find(ts.isCatchClause);
  // A `throw` in a `catch` belongs to ESLint's own `preserve-caught-error`.
  if (clause)
    return ts.isThrowStatement(exit)
      ? undefined
      : { kind: "catch", scope: clause, variable: clause.variableDeclaration };
  const fn = enclosingFunction(exit);
  const role = fn && handlerRole(project, fn);
  return fn && role && role !== "observes"
    ? { kind: "handler", scope: fn, variable: fn.parameters[0] }
    : undefined;
}

/** The error that `made` replaces and loses, if `made` is a new error that does so. */
export function droppedOriginal(project: Project, made: Invocation): Original | undefined {
  const exit = exitWith(project, made);
  const isError =
    exit &&
    signaturesOf(project, made).some((signature) =>
      isErrorType(project, signature.getReturnType()),
    );
  const original = isError ? originalOf(project, exit) : undefined;
  if (!original) return undefined;
  if (original.kind === "guard") {
    const { scope, finding } = original;
    return isBareCode(finding.union.errors) || isKeptInGuard(project, scope, finding)
      ? undefined
      : original;
  }
  const { variable } = original;
  if (variable && isBareCode(membersOf(project.checker.getTypeAtLocation(variable))))
    return undefined;
  return isKeptBy(project, variable) ? undefined : original;
}
