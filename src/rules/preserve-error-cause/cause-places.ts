// Whether a new error has anywhere to put the one that it replaces.
import ts from "typescript";
import { stepTaking } from "../../errors/handlers.js";
import { returnedOutcome } from "../../errors/outcomes.js";
import { isErrorType } from "../../errors/values.js";
import { CAUSE_OPTIONS } from "../../known/outcome-names.js";
import { signaturesOf } from "../../program/calls.js";
import type { Project } from "../../program/project.js";
import { functionReturning } from "../../program/returns.js";
import { enclosingFunction, isInvocation } from "../../program/syntax.js";
import {
  declaredName,
  elementTypes,
  hasFlag,
  hasMember,
  isPrimitive,
  isUnknown,
  presentMembers,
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
  const declared = typed?.type && returnedOutcome(project, typed)?.errors;
  const expected = declared?.length
    ? declared
    : presentMembers(checker.getContextualType(made) ?? checker.getUnknownType());
  const isInferred = (type: ts.Type): boolean =>
    isUnknown(type) ||
    hasFlag(type, ts.TypeFlags.TypeParameter) ||
    type.getSymbol()?.valueDeclaration === made;
  return expected.some((type) => isInferred(type) || type.getProperties().some(holds));
}
