// Outcomes that a call's type does not show: a tag, a row of facts, or the callee's own text states them.
import ts from "typescript";
import { errorInside } from "../../errors/failures.js";
import { isPlainError } from "../../errors/home-made.js";
import { type Outcome, outcomeOf, outcomeOfType } from "../../errors/outcomes.js";
import { contractsOf } from "../../errors/throws-tags.js";
import { type ErrorUnion, replyOf } from "../../errors/unions.js";
import { isErrorType } from "../../errors/values.js";
import { factOf } from "../../flow/callees.js";
import { ERROR_TYPES } from "../../known/outcome-names.js";
import { calledFunction, returnTypeOf, signaturesOf } from "../../program/calls.js";
import { declaredTypeOf } from "../../program/declared-types.js";
import { cached, cachedRecursive, type Project } from "../../program/project.js";
import { returnedValues } from "../../program/returns.js";
import { variableOf, writesTo } from "../../program/symbols.js";
import {
  enclosingFunction,
  type FunctionNode,
  isAssignment,
  isFunction,
  isNullish,
  textOfName,
  unwrapAwait,
} from "../../program/syntax.js";
import { namingDeclarationOf, tagsOf, tagText, usesMustUse } from "../../program/tags.js";
import {
  awaitedType,
  isNullable,
  isOnly,
  presentMembers,
  promisedType,
} from "../../program/types.js";

function outcomeWith(project: Project, type: ts.Type, union: ErrorUnion, reason?: string): Outcome {
  return {
    wrapper: promisedType(project, type) ? "promise" : undefined,
    isLazy: false,
    errors: union.errors,
    union,
    reason,
  };
}

function opaque(
  project: Project,
  source: ts.Expression,
  errors: readonly ts.Type[],
  reason?: string,
): Outcome {
  const type = project.checker.getTypeAtLocation(source);
  return outcomeWith(project, type, { shape: "opaque", type, errors, failures: [] }, reason);
}

export function mustUseTagOf(
  project: Project,
  { declaration }: ts.Signature,
): ts.JSDocTag | undefined {
  if (!declaration || !usesMustUse(project, project.program)) return undefined;
  const holder = namingDeclarationOf(declaration);
  return [holder, ...contractsOf(project, declaration)].flatMap((each) =>
    tagsOf(each, "mustUse"),
  )[0];
}

/** The `@mustUse` on a type, or on its class. */
export function mustUseTagOn(project: Project, type: ts.Type): ts.JSDocTag | undefined {
  const symbols = usesMustUse(project, project.program) ? [type.aliasSymbol, type.getSymbol()] : [];
  return symbols
    .flatMap((symbol) => symbol?.declarations ?? [])
    .flatMap((each) => tagsOf(each, "mustUse"))[0];
}

export function taggedOutcome(project: Project, source: ts.Expression, tag: ts.JSDocTag): Outcome {
  const outcome = outcomeOf(project, source);
  return outcome ? { ...outcome, reason: tagText(tag) } : opaque(project, source, [], tagText(tag));
}

/** The errors that a body makes, if it returns nothing on its other paths. A lookup only finds one. */
const errorsOrNothing = cachedRecursive<FunctionNode, readonly ts.Type[]>(
  [],
  (project, fn: FunctionNode): readonly ts.Type[] => {
    const values = returnedValues(fn);
    const errors = values.filter((value) => !isNullish(value));
    const isByMaker = (value: ts.Expression): boolean => {
      const maker = ts.isCallExpression(value) ? calledFunction(project, value) : undefined;
      const made = maker ? returnedValues(maker) : [];
      return made.length > 0 && made.every(ts.isNewExpression);
    };
    const isHandedOn = (value: ts.Expression): boolean => {
      if (!fn.type || !givesErrorOrNothing(project, fn)) return false;
      const variable = variableOf(project, value);
      if (variable && enclosingFunction(variable) === fn)
        return writesTo(project, variable).some(
          ({ parent }) => isAssignment(parent) && ts.isNewExpression(parent.right),
        );
      const source = unwrapAwait(value);
      const callee = ts.isCallExpression(source) ? calledFunction(project, source) : undefined;
      return !!callee && errorsOrNothing(project, callee).length > 0;
    };
    const isMade = (value: ts.Expression): boolean =>
      ts.isNewExpression(value) ||
      isHandedOn(value) ||
      (errors.length < values.length && isByMaker(value)) ||
      ts.isCatchClause(variableOf(project, value)?.parent ?? value) ||
      (ts.isObjectLiteralExpression(value) && !!errorInside(project, value));
    if (
      !errors.some(isMade) ||
      !errors.every(
        (value) => isMade(value) || ts.isIdentifier(value) || ts.isCallExpression(value),
      )
    )
      return [];
    return givesErrorOrNothing(project, fn)
      ? presentMembers(awaitedType(project, returnTypeOf(project, fn)))
      : [];
  },
);

function givesErrorOrNothing(project: Project, fn: FunctionNode): boolean {
  const type = awaitedType(project, returnTypeOf(project, fn));
  return (
    isNullable(type) &&
    presentMembers(type).every((each) => isErrorType(project, each) || isPlainError(project, each))
  );
}

/** The `GatewayError` of `Invoice | GatewayError`, where that is a union of codes or of plain objects, which a type forgets. */
const codesNamedIn = cached((project, annotation: ts.TypeNode): readonly ts.Type[] => {
  const isPromise =
    ts.isTypeReferenceNode(annotation) && textOfName(annotation.typeName) === "Promise";
  const union = isPromise ? annotation.typeArguments?.[0] : annotation;
  const parts = union && ts.isUnionTypeNode(union) ? union.types : [];
  const isNamed = (part: ts.TypeNode): boolean =>
    ts.isTypeReferenceNode(part) && ERROR_TYPES.has(part.typeName.getText());
  const typeOf = (part: ts.TypeNode): ts.Type => project.checker.getTypeFromTypeNode(part);
  const codes = parts
    .filter(isNamed)
    .map(typeOf)
    .filter(
      (type) =>
        isOnly(type, ts.TypeFlags.Unit) ||
        (type.isUnion() &&
          !outcomeOfType(project, project.checker.getTypeFromTypeNode(annotation))),
    );
  return codes.length > 0 &&
    parts.some((part) => !isNamed(part) && presentMembers(typeOf(part)).length > 0)
    ? codes
    : [];
});

export function statedOutcome(project: Project, call: ts.CallExpression): Outcome | undefined {
  const failsIn = factOf(project, call, "failsIn");
  if (failsIn !== undefined) {
    const type = declaredTypeOf(project, call);
    return outcomeWith(project, type, replyOf(awaitedType(project, type), failsIn));
  }
  const declaration = signaturesOf(project, call)[0]?.declaration;
  if (!declaration || ts.isJSDocSignature(declaration)) return undefined;
  const codes = declaration.type ? codesNamedIn(project, declaration.type) : [];
  if (codes.length > 0) {
    const type = declaredTypeOf(project, call);
    return outcomeWith(project, type, {
      shape: "plain",
      type: awaitedType(project, type),
      errors: codes,
      failures: [],
    });
  }
  const errors = isFunction(declaration) ? errorsOrNothing(project, declaration) : [];
  return errors.length > 0 ? opaque(project, call, errors) : undefined;
}
