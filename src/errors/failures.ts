// Expressions that make a failure, or a success.
import ts from "typescript";
import { nameOfStep, stepOf } from "../flow/step-names.js";
import {
  ERROR_SLOTS,
  FAILURE_MAKERS,
  FAILURE_TESTS,
  SOLE_ERROR_SLOTS,
  SUCCESS_MAKERS,
  SUCCESS_TESTS,
  TAG_SLOTS,
} from "../known/outcome-names.js";
import { signaturesOf } from "../program/calls.js";
import { declaredTypeOf } from "../program/declared-types.js";
import { cached, type Project } from "../program/project.js";
import { isRejection } from "../program/promises.js";
import {
  isAccess,
  isFunctionValue,
  isInvocation,
  isNullish,
  nameOf,
  textOfName,
  unwrapAwait,
  valueOfProperty,
} from "../program/syntax.js";
import {
  awaitedType,
  isCallable,
  isNullable,
  isUnknown,
  membersOf,
  presentMembers,
} from "../program/types.js";
import { outcomeOfType } from "./outcomes.js";
import { taggedSide } from "./recognisers.js";
import { errorUnionOf, isResultLike } from "./unions.js";
import { isErrorType } from "./values.js";

/** The error inside `err(e)`, `{ ok: false, error: e }` or `[e, null]`. */
export function errorInside(
  project: Project,
  expression: ts.Expression,
): ts.Expression | undefined {
  const inner = unwrapAwait(expression);
  if (ts.isCallExpression(inner) || ts.isNewExpression(inner)) {
    const rejects = isRejection(project, inner);
    if (!rejects && !FAILURE_MAKERS.has(nameOfStep(inner.expression))) return undefined;
    const makesFailure = (signature: ts.Signature): boolean => {
      const type = awaitedType(project, signature.getReturnType());
      return (
        isResultLike(project, type) ||
        outcomeOfType(project, type)?.wrapper === "thunk" ||
        presentMembers(type).some((member) => taggedSide(project, member) === "failure")
      );
    };
    const isFailure = rejects || signaturesOf(project, inner).some(makesFailure);
    return isFailure ? (inner.arguments?.[0] ?? inner) : undefined;
  }
  if (ts.isArrayLiteralExpression(inner) && inner.elements.length === 2) {
    return inner.elements.find((element) =>
      isErrorType(project, project.checker.getTypeAtLocation(element)),
    );
  }
  if (!ts.isObjectLiteralExpression(inner)) return undefined;
  const slot = inner.properties.find((each) => SOLE_ERROR_SLOTS.includes(nameOf(each) ?? ""));
  const value = slot && valueOfProperty(slot);
  return value && !isNullish(value) && !isFunctionValue(value) ? value : undefined;
}

/** A test that needs no inference, and that most returned values fail. */
function mayBeFailure(project: Project, value: ts.Expression): boolean {
  if (ts.isObjectLiteralExpression(value)) {
    return value.properties.some(({ name }) =>
      [...SUCCESS_TESTS, ...FAILURE_TESTS, ...TAG_SLOTS, ...ERROR_SLOTS].includes(
        textOfName(name) ?? "",
      ),
    );
  }
  if (!isInvocation(value) && !ts.isIdentifier(value) && !isAccess(value)) return false;

  const type = awaitedType(project, declaredTypeOf(project, value));
  return (
    isUnknown(type) ||
    isResultLike(project, type) ||
    presentMembers(type).some(
      (member) => isErrorType(project, member) || taggedSide(project, member),
    )
  );
}

/** Whether an expression is sure to be an error, or an outcome that holds one. */
export const isFailure = cached((project, expression: ts.Expression): boolean => {
  const value = unwrapAwait(expression);
  if (ts.isCallExpression(value) && SUCCESS_MAKERS.has(nameOfStep(value.expression))) return false;
  const inside = errorInside(project, expression);
  const held = inside && project.checker.getTypeAtLocation(inside);
  // The `error` of a logger is a function.
  if (held) return !isNullable(held) && !isCallable(held);
  if (!mayBeFailure(project, value)) return false;
  const type = awaitedType(project, project.checker.getTypeAtLocation(expression));
  const members = membersOf(type);
  const failures = errorUnionOf(project, type)?.failures ?? [];
  return (
    members.length > 0 &&
    members.every(
      (member) =>
        isErrorType(project, member) ||
        failures.includes(member) ||
        taggedSide(project, member) === "failure",
    )
  );
});

/** `ok(value)`, or a literal such as `{ ok: true }`. */
export function isSuccess(project: Project, expression: ts.Expression): boolean {
  const value = unwrapAwait(expression);
  if (ts.isCallExpression(value)) return stepOf(project, value) === "succeeds";
  if (!ts.isObjectLiteralExpression(value)) return false;
  // Where no type is declared, the literal's own has a mere `boolean`.
  const saysSo = (flag: ts.ObjectLiteralElementLike): boolean =>
    ts.isPropertyAssignment(flag) &&
    SUCCESS_TESTS.includes(textOfName(flag.name) ?? "") &&
    flag.initializer.kind === ts.SyntaxKind.TrueKeyword;
  return (
    value.properties.some(saysSo) ||
    taggedSide(project, project.checker.getTypeAtLocation(value)) === "success"
  );
}
