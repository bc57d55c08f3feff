// Outcomes that a call's type does not show: a tag, a row of facts, or the callee's own text states them.
import ts from "typescript";
import { errorInside } from "../../errors/failures.js";
import { isPlainError } from "../../errors/home-made.js";
import { isNotice } from "../../errors/logging.js";
import { type Outcome, outcomeOf, outcomeOfType } from "../../errors/outcomes.js";
import { slotAmong } from "../../errors/recognisers.js";
import { contractsOf } from "../../errors/throws-tags.js";
import { type ErrorUnion, replyOf } from "../../errors/unions.js";
import { isErrorType } from "../../errors/values.js";
import { factOf } from "../../flow/callees.js";
import { enclosingConditions } from "../../flow/conditions.js";
import type { CalleeFacts } from "../../known/callee-facts.js";
import {
  ERROR_MEMBERS,
  ERROR_SLOTS,
  ERROR_TYPES,
  PLAIN_ERROR_SLOTS,
  REPLY_TEXTS,
  VALUE_SLOTS,
} from "../../known/outcome-names.js";
import {
  bodyOfDeclaration,
  calledFunction,
  returnTypeOf,
  signaturesOf,
} from "../../program/calls.js";
import { declaredTypeOf, promisedBy } from "../../program/declared-types.js";
import { cached, cachedRecursive, type Project } from "../../program/project.js";
import { returnedValues } from "../../program/returns.js";
import { variableOf, writesTo } from "../../program/symbols.js";
import {
  enclosingFunction,
  type FunctionNode,
  hasModifier,
  isAssignment,
  isFunction,
  isNullish,
  isPlainType,
  nameOf,
  ownNodes,
  textOfName,
  unwrapAwait,
  valueOfProperty,
} from "../../program/syntax.js";
import { namingDeclarationOf, tagsOf, tagText, usesMustUse } from "../../program/tags.js";
import {
  awaitedType,
  isNullable,
  isOnly,
  presentMembers,
  promisedType,
  propertyType,
} from "../../program/types.js";
import { hasDealtWithIt } from "./dealt-with.js";
import { callsHandedOnBy } from "./relays.js";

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

/** `if (!id) return { code: 400 }`, in work that is declared to give an error and then goes on. */
function refusesEarly(fn: FunctionNode, value: ts.Expression): boolean {
  return (
    !!fn.type && hasModifier(fn, ts.ModifierFlags.Async) && enclosingConditions(value).length > 0
  );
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
    const isCaughtError = (value: ts.Expression): boolean =>
      ts.isCatchClause(variableOf(project, value)?.parent ?? value);
    const showsNotice = (call: ts.CallExpression): boolean =>
      ownNodes(calledFunction(project, call) ?? call).some(isNotice);
    const isMade = (value: ts.Expression): boolean =>
      ts.isNewExpression(value) ||
      isHandedOn(value) ||
      (errors.length < values.length && isByMaker(value)) ||
      isCaughtError(value) ||
      (ts.isCallExpression(value) && value.arguments.some(isCaughtError) && !showsNotice(value)) ||
      (ts.isObjectLiteralExpression(value) &&
        (!!errorInside(project, value) || refusesEarly(fn, value)));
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

/** The `E` of `Promise<{ data?: T; error?: E }>`. That could be state too, so the body must make the error. */
const optionalErrorsOf = cached(
  (project, declaration: ts.SignatureDeclaration): readonly ts.Type[] => {
    const fn =
      declaration.type && !isPlainType(declaration.type)
        ? bodyOfDeclaration(declaration)
        : undefined;
    const makesError = (value: ts.Expression): boolean =>
      ts.isObjectLiteralExpression(value) &&
      value.properties.some((each) => {
        const given = valueOfProperty(each);
        return PLAIN_ERROR_SLOTS.includes(nameOf(each) ?? "") && !!given && !isNullish(given);
      });
    if (!fn || !returnedValues(fn).some(makesError)) return [];
    const reply = promisedBy(project, returnTypeOf(project, declaration))?.getNonNullableType();
    const slot = reply && slotAmong(PLAIN_ERROR_SLOTS, [reply]);
    if (!reply || slot === undefined) return [];
    const isBare = reply
      .getProperties()
      .every(
        ({ name, flags }) =>
          flags & ts.SymbolFlags.Optional &&
          (VALUE_SLOTS.includes(name) ||
            ERROR_SLOTS.includes(name) ||
            ERROR_MEMBERS.has(name) ||
            REPLY_TEXTS.has(name)),
      );
    const error = propertyType(project, reply, slot);
    return error && isBare && !hasDealtWithIt(project, fn) ? presentMembers(error) : [];
  },
);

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

/** Where a reply keeps its failure, by the row of the callee or of the calls that it only hands on. */
const failureSlotOf = cachedRecursive<ts.CallExpression, CalleeFacts["failsIn"]>(
  undefined,
  (project, call): CalleeFacts["failsIn"] => {
    const stated = factOf(project, call, "failsIn");
    if (stated !== undefined) return stated;
    const slots = new Set(
      callsHandedOnBy(project, call).map((each) => failureSlotOf(project, each)),
    );
    return slots.size === 1 ? [...slots][0] : undefined;
  },
);

export function statedOutcome(project: Project, call: ts.CallExpression): Outcome | undefined {
  const failsIn = failureSlotOf(project, call);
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
  const made = isFunction(declaration) ? errorsOrNothing(project, declaration) : [];
  const errors = made.length > 0 ? made : optionalErrorsOf(project, declaration);
  return errors.length > 0 ? opaque(project, call, errors) : undefined;
}
