// Rules a call out by the name or the declaration of what it calls, before anything is resolved.
import ts from "typescript";
import { functionOf } from "../calls.js";
import { isBuiltIn, packageOf } from "../libraries.js";
import { cached, type Project } from "../project.js";
import { variableOf } from "../symbols.js";
import {
  calleeName,
  isAccess,
  isFunction,
  isFunctionValue,
  isMethodCall,
  lastName,
  nameOf,
  returnedValues,
  textOfName,
  unwrapAwait,
} from "../syntax.js";
import { hasFlag, presentMembers, typeArgumentsOf } from "../types.js";
import { mayHoldOutcome } from "./outcomes.js";
import { inputsOf } from "./steps.js";
import { ERROR_SLOTS } from "./vocabulary.js";
import { declaredReturnOf, declaredTypeOf } from "../declared-types.js";
import {
  someMemberNamed,
  spelledSignature,
  isPlainValue,
  isPlainType,
  type Member,
  membersNamed,
} from "../members.js";
import { COMBINES, mentionsMustUse, dutyOf } from "./duties.js";

/** The built-in methods whose result can hold what went into them. */
const CARRIES =
  /^(map|flatMap|flat|then|catch|finally|all|race|any|resolve|from|concat|slice|filter|reduce|run|at)$/;

export function mayGiveOutcome(project: Project, value: ts.Expression): boolean {
  if (ts.isCallExpression(value)) return !!dutyOf(project, value);
  if (isFunctionValue(value))
    return returnedValues(value)
      .map(unwrapAwait)
      .some((each) => mayBeResult(project, each));
  // The type of a variable that holds some computed value is too costly to find.
  const variable = variableOf(project, value);
  const isNamed = ts.isIdentifier(value)
    ? !variable ||
      (!ts.isBindingElement(variable) && !!variable.type) ||
      !!functionOf(project, value)
    : isAccess(value) && mayNameOutcomeMaker(project, lastName(value) ?? "");
  return (
    isNamed &&
    declaredTypeOf(project, value)
      .getCallSignatures()
      .some((each) => mayHoldOutcome(project, declaredReturnOf(project, each)))
  );
}

function mayBeResult(project: Project, value: ts.Expression): boolean {
  if (ts.isObjectLiteralExpression(value))
    return value.properties.some(({ name }) => ERROR_SLOTS.includes(textOfName(name) ?? ""));
  if (ts.isCallExpression(value)) return !!dutyOf(project, value);
  const variable = variableOf(project, value);
  return (
    !!variable &&
    !ts.isParameter(variable) &&
    mayHoldOutcome(project, declaredTypeOf(project, value))
  );
}

/** Whether a function returns one of its own unconstrained type parameters: bare, promised or in an array. */
function isOpenByItself(project: Project, signature: ts.Signature): boolean {
  function isOwn(type: ts.Type): boolean {
    const [only, ...others] = presentMembers(type);
    if (!only || others.length > 0) return false;
    const isWrapper = project.checker.isArrayType(only) || only.getSymbol()?.name === "Promise";
    const inner =
      only.aliasSymbol?.name === "Awaited"
        ? only.aliasTypeArguments?.[0]
        : isWrapper && typeArgumentsOf(project, only)[0];
    return inner
      ? isOwn(inner)
      : !!signature.typeParameters?.includes(only) && !only.getConstraint() && !only.getDefault();
  }
  return !!signature.typeParameters && isOwn(signature.getReturnType());
}

/** `map`, `Promise.all`, `retry<T>` and their kin give no outcome unless one goes into them. */
export function isIdleGeneric(
  project: Project,
  call: ts.CallExpression,
  signatures: readonly ts.Signature[],
): boolean {
  const declaration = signatures[0]?.declaration;
  if (!declaration) return false;
  const isOpen =
    isBuiltIn(project, declaration) || signatures.every((each) => isOpenByItself(project, each));
  if (
    !isOpen ||
    call.typeArguments?.some((each) =>
      mayHoldOutcome(project, project.checker.getTypeFromTypeNode(each)),
    )
  )
    return false;
  // An outcome that the user's own function is given is passed on. Only a callback brings a new one.
  const carries = declaration.getSourceFile().isDeclarationFile || COMBINES.test(calleeName(call));
  return !inputsOf(call)
    .map(unwrapAwait)
    .some(
      (input) =>
        input !== call.expression &&
        (carries || !ts.isCallExpression(input)) &&
        mayGiveOutcome(project, input),
    );
}

/** A type parameter, bare or in a promise or an array: whatever it holds came from elsewhere. */
function isPassedThrough(project: Project, type: ts.Type): boolean {
  return presentMembers(type).every((member) => {
    const isWrapper = project.checker.isArrayType(member) || member.getSymbol()?.name === "Promise";
    const [inner] = isWrapper
      ? typeArgumentsOf(project, member)
      : /^(Awaited|Simplify\w*)$/.test(member.aliasSymbol?.name ?? "")
        ? (member.aliasTypeArguments ?? [])
        : [];
    return inner
      ? isPassedThrough(project, inner)
      : member.isTypeParameter() && !member.getConstraint();
  });
}

/** Whether a property, whose type is not spelled as a function, may hold one that makes outcomes. */
function mayHoldMaker(project: Project, member: Member): boolean {
  const { type } = member as Partial<Pick<ts.PropertyDeclaration, "type">>;
  // An export only renames what is declared, and listed, elsewhere.
  if (ts.isExportSpecifier(member)) return !!member.propertyName;
  if (!type || mentionsMustUse(member.getSourceFile())) return true;
  return presentMembers(project.checker.getTypeFromTypeNode(type)).some(
    (each) =>
      hasFlag(each, ts.TypeFlags.Instantiable) ||
      each
        .getCallSignatures()
        .some((signature) => mayHoldOutcome(project, declaredReturnOf(project, signature))),
  );
}

/** `carries`: its result can hold an outcome that goes into it. `makes`: it may also make its own. */
const reachOf = cached((project, member: Member): "none" | "carries" | "makes" => {
  if (isBuiltIn(project, member)) return CARRIES.test(nameOf(member) ?? "") ? "carries" : "none";
  const signature = spelledSignature(member);
  if (signature === null) return "none";
  if (!signature) return mayHoldMaker(project, member) ? "makes" : "none";
  if (mentionsMustUse(member.getSourceFile())) return "makes";
  if (!signature.type)
    return isFunction(signature) && returnedValues(signature).every(isPlainValue)
      ? "none"
      : "makes";
  const type = isPlainType(signature.type)
    ? undefined
    : project.checker.getTypeFromTypeNode(signature.type);
  if (!type || !mayHoldOutcome(project, type)) return "none";
  return packageOf(project, member) && isPassedThrough(project, type) ? "carries" : "makes";
});

export const mayNameOutcomeMaker = cached((project, name: string): boolean => {
  const members = membersNamed(project, name) ?? [];
  // What is called, yet declared nowhere as a function, comes from a mapped type or an index signature.
  return (
    !members.some(spelledSignature) ||
    members.some((member) => reachOf(project, member) === "makes")
  );
});
const mayNameCarrier = someMemberNamed((project, member) => reachOf(project, member) === "carries");

/** Whether no method of this name makes an outcome, and none goes into the call. */
export function isIdleByName(project: Project, call: ts.CallExpression): boolean {
  const name = calleeName(call);
  if (
    !isMethodCall(call) ||
    name === "call" ||
    name === "apply" ||
    mayNameOutcomeMaker(project, name)
  )
    return false;
  if (!mayNameCarrier(project, name)) return true;
  const receiver = unwrapAwait(call.expression.expression);
  return (
    !call.typeArguments &&
    !inputsOf(call)
      .map(unwrapAwait)
      .some(
        (input) =>
          (input !== receiver || ts.isCallExpression(input)) && mayGiveOutcome(project, input),
      )
  );
}
