// Whether a value reaches a guarded place unchecked.
import ts from "typescript";
import { isExamined, mayValidate } from "../../construction/checks.js";
import { identitiesOf, inputsIn, isValueRead } from "../../construction/inputs.js";
import { isValueObject } from "../../construction/invariants.js";
import { looksParsed } from "../../construction/outside-data.js";
import { isKnown, rejectsConstant } from "../../evaluation/verdicts.js";
import { atomsOf, conditionsAt } from "../../flow/conditions.js";
import { isSiftedList, listBehind } from "../../flow/lists.js";
import { anyOverlap, type Place, placeOfValue, THIS } from "../../flow/places.js";
import { isPresenceTest } from "../../flow/predicates.js";
import { ENCODERS, ENCODINGS, SCHEMA_STEPS, VOUCHES } from "../../known/validation-names.js";
import { classOfType } from "../../program/classes.js";
import { declaredTypeOf } from "../../program/declared-types.js";
import type { Project } from "../../program/project.js";
import { declarationOf, isUnresolved, resolved, resolvedAwait } from "../../program/symbols.js";
import {
  calleeName,
  callTaking,
  contains,
  descendants,
  enclosingFunction,
  type FunctionNode,
  type Invocation,
  isAccess,
  isFunctionValue,
  isInvocation,
  isThis,
  linksOf,
  nameOf,
} from "../../program/syntax.js";
import { descendsFrom, isOnly, typeArgumentsOf } from "../../program/types.js";

/** `procedure.input(schema).mutation(({ input }) => …)` is given members that the schema has checked. */
function followsSchema(project: Project, step: Invocation, value: ts.Expression): boolean {
  const { root, path } = placeOfValue(project, value);
  return (
    path.length > 0 &&
    ts.isParameter(root) &&
    contains(step, root) &&
    linksOf(step).some((link) => ts.isCallExpression(link) && SCHEMA_STEPS.has(calleeName(link)))
  );
}

/** Whether the code around a value checks it, or says by its name that the caller has. */
export function isVouchedFor(project: Project, value: ts.Expression): boolean {
  const fn = enclosingFunction(value);
  if (ts.findAncestor(value, (node) => ts.isFunctionLike(node) && VOUCHES.has(nameOf(node) ?? "")))
    return true;
  // What hands values to this callback cannot be seen, and may have checked them.
  const caller = fn && isFunctionValue(fn) ? callTaking(fn) : undefined;
  if (caller && isUnresolved(project, caller.expression)) return true;
  if (caller && followsSchema(project, caller, value)) return true;
  const made = resolved(project, value);
  if (isInvocation(made) && mayValidate(project, made)) return true;
  const inputs = [...inputsIn(project, [value]), ...identitiesOf(project, value)];
  const isChosen = (variable: ts.Node): boolean => {
    const list = listBehind(project, variable);
    return !!list && (isSiftedList(project, list) || isKnown(project, list));
  };
  if (inputs.some(({ root }) => root !== THIS && isChosen(root))) return true;
  const tests = conditionsAt(project, value, { boundary: value.getSourceFile() })
    .flatMap(atomsOf)
    .map(({ expression }) => expression)
    .filter((test) => !isPresenceTest(test));
  const isTested = tests.some((test) =>
    descendants(test).some(
      (node) =>
        isValueRead(project, node) &&
        (placeOfValue(project, node).key === placeOfValue(project, value).key ||
          anyOverlap(identitiesOf(project, node), inputs)),
    ),
  );
  return isTested || (!!fn && isExamined(project, fn, inputs));
}

/** What `digest("hex")` or `toISOString()` returns has its format, whatever went in. */
function isEncoded(value: ts.Node): boolean {
  if (!ts.isCallExpression(value)) return false;
  const name = calleeName(value);
  const [format] = value.arguments;
  return name === "toString"
    ? !!format && ts.isStringLiteralLike(format) && ENCODINGS.has(format.text)
    : ENCODERS.has(name);
}

/** `price.cents`, where the class of `price` wraps one value and has checked it. */
function isOfValueObject(project: Project, value: ts.Expression): boolean {
  const owner =
    isAccess(value) && !isThis(value.expression)
      ? classOfType(declaredTypeOf(project, value.expression))
      : undefined;
  return !!owner && isValueObject(project, owner);
}

/** Whether a value takes anything from outside, as opposed to instances that are already valid. */
function isRaw(project: Project, value: ts.Expression, valid: ts.Type): boolean {
  const isValid = (node: ts.Node): boolean => {
    const whole = project.checker.getTypeAtLocation(node).getNonNullableType();
    const [type = whole] = project.checker.isArrayType(whole)
      ? typeArgumentsOf(project, whole)
      : [];
    return type.isIntersection() ? type === valid : descendsFrom(project, type, valid);
  };
  const isPartOfValid = (read: ts.Expression): boolean => {
    const { holder } = placeOfValue(project, read);
    return (
      isValid(read) ||
      (!!holder && (ts.isExpression(holder) ? isPartOfValid(holder) : isValid(holder)))
    );
  };
  // A few fixed values are a choice that the author has made, like a constant.
  if (
    isOnly(
      project.checker.getTypeAtLocation(value),
      ts.TypeFlags.StringLiteral | ts.TypeFlags.NumberLiteral,
    )
  )
    return false;
  const source = resolved(project, value);
  if (isEncoded(source) || isOfValueObject(project, source)) return false;
  const reads = descendants(source, (node) => !isEncoded(node)).filter((node) =>
    isValueRead(project, node),
  );
  return reads.some((read) => {
    // An entry of a record, as `request.params.id` is, has no declaration of its own.
    const isEntry =
      isAccess(read) &&
      (!!declaredTypeOf(project, read.expression).getStringIndexType() ||
        looksParsed(resolvedAwait(project, read.expression)));
    const declaration = declarationOf(project, isEntry ? read.expression : read);
    const isData =
      !!declaration &&
      // A callback in the value is given what the value reads elsewhere.
      !contains(source, declaration) &&
      !ts.isFunctionLike(declaration) &&
      !ts.isClassLike(declaration) &&
      (ts.isParameter(declaration) ||
        !isInvocation(read.parent) ||
        read.parent.expression !== read);
    const isBuiltInObject =
      ts.isIdentifier(read) &&
      declaration?.getSourceFile().isDeclarationFile === true &&
      read.text !== "process";
    return (
      isData &&
      !isBuiltInObject &&
      !isPartOfValid(resolved(project, read)) &&
      !isKnown(project, read)
    );
  });
}

/** A constant is judged by running the guard on it. Any other value must come from outside, unchecked. */
export function getsPast(
  project: Project,
  value: ts.Expression,
  valid: ts.Type,
  fn: FunctionNode | undefined,
  input: Place | undefined,
): boolean {
  if (isVouchedFor(project, value)) return false;
  if (!isKnown(project, value)) return isRaw(project, value, valid);
  return !!fn && !!input && rejectsConstant(project, fn, input, value);
}
