// Whether a new error has anywhere to put the one that it replaces.
import ts from "typescript";
import { entryOf, stepTaking } from "../../errors/handlers.js";
import { outcomeOfType, returnedOutcome } from "../../errors/outcomes.js";
import { isErrorType } from "../../errors/values.js";
import { CAUSE_OPTIONS } from "../../known/outcome-names.js";
import { signaturesOf } from "../../program/calls.js";
import type { Project } from "../../program/project.js";
import { functionReturning } from "../../program/returns.js";
import { isUnresolvedType } from "../../program/symbols.js";
import {
  enclosingFunction,
  type FunctionNode,
  isInvocation,
  nameOf,
} from "../../program/syntax.js";
import {
  awaitedType,
  declaredName,
  elementTypes,
  hasFlag,
  hasMember,
  isPrimitive,
  isUnknown,
  presentMembers,
  propertyType,
} from "../../program/types.js";
import { type Made, type Original, typesOf } from "./originals.js";

const takesObjects = (values: ts.Type | undefined): boolean =>
  !!values && !presentMembers(values).every(isPrimitive);

/** A place for one class of error is none for an original that may be of another. */
function takesOriginal(project: Project, place: ts.Type, original: Original): boolean {
  if (declaredName(place) === "Error") return true;
  return typesOf(project, original).some(
    (type) => !isUnknown(type) && project.checker.isTypeAssignableTo(type, place),
  );
}

function canHoldError(project: Project, type: ts.Type, original: Original): boolean {
  const isOpen = (member: ts.Type): boolean =>
    isUnknown(member) ||
    hasFlag(member, ts.TypeFlags.NonPrimitive | ts.TypeFlags.TypeParameter) ||
    (isErrorType(project, member)
      ? takesOriginal(project, member, original)
      : hasMember(member, "cause")) ||
    takesObjects(member.getStringIndexType());
  const isOpenOption = (option: ts.Symbol): boolean =>
    CAUSE_OPTIONS.has(option.name) &&
    presentMembers(project.checker.getTypeOfSymbol(option)).some(isOpen);
  return presentMembers(type).some(
    (member) =>
      isOpen(member) ||
      (elementTypes(project, member)?.some(isOpen) ??
        (!isErrorType(project, member) && member.getProperties().some(isOpenOption))),
  );
}

/** The errors in a function's own return type, or else in the one that its place demands. */
function errorsPromisedBy(project: Project, fn: FunctionNode): readonly ts.Type[] | undefined {
  if (fn.type) return returnedOutcome(project, fn)?.errors;
  const { checker } = project;
  const entry = entryOf(fn);
  const literal = entry && ts.isObjectLiteralExpression(entry.parent) ? entry.parent : undefined;
  const holder = literal && checker.getContextualType(literal)?.getNonNullableType();
  const demanded = ts.isExpression(fn)
    ? checker.getContextualType(fn)
    : holder && propertyType(project, holder, nameOf(fn) ?? "");
  const [signature] = demanded?.getNonNullableType().getCallSignatures() ?? [];
  const returned = signature && awaitedType(project, signature.getReturnType());
  return returned && outcomeOfType(project, returned)?.errors;
}

/** Those of some errors that an object literal can be. */
function variantsLike(
  project: Project,
  made: ts.ObjectLiteralExpression,
  errors: readonly ts.Type[],
): readonly ts.Type[] {
  const tags = made.properties
    .filter(ts.isPropertyAssignment)
    .flatMap((tag) =>
      ts.isStringLiteralLike(tag.initializer)
        ? { name: nameOf(tag) ?? "", value: tag.initializer.text }
        : [],
    );
  const variants = errors.filter((error) =>
    tags.every(({ name, value }) => {
      const own = propertyType(project, error, name);
      return !own?.isStringLiteral() || own.value === value;
    }),
  );
  return variants.length > 0 ? variants : errors;
}

/** Whether the new error's type has anywhere to put the original. */
export function hasPlaceForCause(project: Project, original: Original, made: Made): boolean {
  const { checker } = project;
  const holds = (symbol: ts.Symbol): boolean =>
    canHoldError(project, checker.getTypeOfSymbol(symbol), original);
  if (isInvocation(made))
    return signaturesOf(project, made).some(({ parameters }) => parameters.some(holds));
  const fn = enclosingFunction(made);
  // The mapper of a returned chain has the error type of the function around it.
  const step = fn && !fn.type ? stepTaking(fn) : undefined;
  const typed = step ? functionReturning(step) : fn;
  const declared = typed && errorsPromisedBy(project, typed);
  const expected = declared?.length
    ? variantsLike(project, made, declared)
    : presentMembers(checker.getContextualType(made) ?? checker.getUnknownType());
  const isInferred = (type: ts.Type): boolean =>
    (isUnknown(type) && !isUnresolvedType(project, type)) ||
    hasFlag(type, ts.TypeFlags.TypeParameter) ||
    type.getSymbol()?.valueDeclaration === made;
  return expected.some((type) => isInferred(type) || type.getProperties().some(holds));
}
