// Error unions that share no library's words, and are known by their structure and their bodies.
import { isTrueLiteralType } from "ts-api-utils";
import ts from "typescript";
import { storesIn } from "../flow/field-writes.js";
import { plainName } from "../flow/own-state.js";
import {
  DECISIONS,
  ERROR_DETAILS,
  ERROR_MEMBERS,
  ERROR_SLOTS,
  ERROR_TAGS,
  ERROR_TYPES,
  ERROR_WORDS,
  FAILURE_DETAILS,
  FAILURE_TESTS,
  OUTCOME_TYPES,
  PLAIN_ERROR_SLOTS,
  STATE_MEMBERS,
  SUCCESS_MAKERS,
  SUCCESS_TESTS,
  TAG_SLOTS,
  VALUE_GETTERS,
  VALUE_SLOTS,
} from "../known/outcome-names.js";
import { wordsOf } from "../known/vocabulary.js";
import { bodyOfDeclaration, calledFunction } from "../program/calls.js";
import { classOfType, constructorOf } from "../program/classes.js";
import { isBuiltIn, packageOf } from "../program/packages.js";
import { cachedBySyntax, type Project } from "../program/project.js";
import { returnedValues } from "../program/returns.js";
import {
  calleeName,
  type ClassNode,
  type FunctionNode,
  isAccess,
  isStatic,
  isThis,
  lastName,
  nameOf,
  ownNodes,
  rootOf,
} from "../program/syntax.js";
import {
  declaredName,
  elementTypes,
  hasFlag,
  hasMember,
  isCallable,
  isNullable,
  isStaticSide,
  isUnknown,
  membersOf,
  presentMembers,
  propertyType,
} from "../program/types.js";
import { errorArgument, type Recogniser, slotAmong, taggedSide } from "./recognisers.js";
import { isErrorType } from "./values.js";

/** More kinds of value than this are data, in which an error is one more kind. */
const MAX_VALUE_KINDS = 2;

/** An object that is named as an error, or that holds little besides one. */
export function isPlainError(project: Project, type: ts.Type): boolean {
  if (!hasFlag(type, ts.TypeFlags.Object) || elementTypes(project, type)) return false;
  const declaration = (type.aliasSymbol ?? type.getSymbol())?.declarations?.[0];
  if (!declaration || packageOf(project, declaration) || isBuiltIn(project, declaration))
    return false;
  if (ERROR_TYPES.has(declaredName(type))) return true;
  const slotName = PLAIN_ERROR_SLOTS.find((each) => hasMember(type, each));
  const slot = slotName === undefined ? undefined : propertyType(project, type, slotName);
  // `catch (error) { return { error }; }`
  const isCaught =
    !!slot &&
    hasFlag(slot, ts.TypeFlags.Unknown) &&
    type.getProperties().every(({ flags }) => !(flags & ts.SymbolFlags.Optional));
  const isAboutIt = ({ name }: ts.Symbol): boolean =>
    name === slotName ||
    ERROR_SLOTS.includes(name) ||
    ERROR_TAGS.includes(name) ||
    ERROR_DETAILS.has(name) ||
    // An inferred `success: false` is a mere `boolean`.
    (SUCCESS_TESTS.includes(name) && taggedSide(project, type) !== "success");
  return (
    !!slot &&
    (isCaught || (!isNullable(slot) && !isUnknown(slot) && !isCallable(slot))) &&
    type.getProperties().every(isAboutIt)
  );
}

/** `Invoice | BillingError` and `true | { error }`, where the error does not extend `Error`. */
export const valueOrPlainError: Recogniser = (project, members) => {
  const errors =
    members.length > 1 ? members.filter((member) => isPlainError(project, member)) : [];
  const values = members.filter((member) => !errors.includes(member));
  if (
    errors.length === 0 ||
    values.some((value) => isErrorType(project, value) || slotAmong(STATE_MEMBERS, [value]))
  )
    return undefined;
  // Where a value has the error's tag too, or a named error's every member, they are states of one thing.
  const keysOf = (type: ts.Type): string =>
    type
      .getProperties()
      .map(({ name }) => name)
      .sort()
      .join();
  const isState = (error: ts.Type): boolean =>
    values
      .filter((value) => !declaredName(error) || keysOf(value) === keysOf(error))
      .some((value) => TAG_SLOTS.some((tag) => hasMember(error, tag) && hasMember(value, tag)));
  if (errors.some(isState)) return undefined;
  const kinds = new Set(values.map((value) => project.checker.getBaseTypeOfLiteralType(value)));
  return kinds.size > 0 && kinds.size <= MAX_VALUE_KINDS
    ? { shape: "plain", errors, failures: errors }
    : undefined;
};

/** `{ data?, serverError?, validationErrors? }`, as one type or as a union of the ways to fill it. */
export const optionalSlots: Recogniser = (_, members) => {
  const valueSlot = VALUE_SLOTS.find(
    (slot) => members.length > 0 && members.every((member) => hasMember(member, slot)),
  );
  const properties =
    valueSlot === undefined ? [] : members.flatMap((member) => member.getProperties());
  const verdicts = [...new Set(properties.map(({ name }) => name))].filter(
    (name) => name !== valueSlot,
  );
  const isReply =
    verdicts.length > 0 &&
    verdicts.every((name) => ERROR_MEMBERS.has(name)) &&
    members.some((member) =>
      verdicts.every((name) => (member.getProperty(name)?.flags ?? 0) & ts.SymbolFlags.Optional),
    );
  return isReply ? { shape: "reply", errors: [], failures: [], verdicts } : undefined;
};

/** Whether a class holds either a value or what went wrong, says which, and never changes. */
const isResultClass = cachedBySyntax((owner: ClassNode): boolean => {
  const functions = owner.members.flatMap((member) => {
    const fn = ts.isConstructorDeclaration(member) ? undefined : bodyOfDeclaration(member);
    return fn
      ? [
          {
            fn,
            name: nameOf(member),
            isMaker: isStatic(member) && returnedValues(fn).some(ts.isNewExpression),
          },
        ]
      : [];
  });
  const readers = functions.filter(({ fn }) => !isStatic(fn));
  if (readers.some(({ fn }) => storesIn(fn).length > 0)) return false;
  const refusesValue = readers.some(
    ({ fn }) =>
      fn.parameters.length === 0 &&
      ownNodes(fn).some(ts.isThrowStatement) &&
      returnedValues(fn).length > 0,
  );
  const names = [
    ...owner.members.filter((member) => !isStatic(member)),
    ...(constructorOf(owner)?.parameters ?? []),
  ].map((each) => nameOf(each) ?? "");
  const verdicts = names.filter(
    (name) => SUCCESS_TESTS.includes(name) || FAILURE_TESTS.includes(name),
  );
  const holdsError = names.some(
    (name) =>
      !verdicts.includes(name) && (ERROR_WORDS.has(name) || FAILURE_DETAILS.has(plainName(name))),
  );
  const isGeneral = !!owner.typeParameters || OUTCOME_TYPES.has(nameOf(owner));
  if (isGeneral && holdsError && verdicts.length > 0) return true;
  const takesValue = ({ parameters: [first], typeParameters }: FunctionNode): boolean =>
    wordsOf(first?.type?.getText() ?? "").includes(
      typeParameters?.[0]?.name.text.toLowerCase() ?? "",
    );
  const makers = functions.filter(({ isMaker }) => isMaker);
  // An Option's empty side is made out of nothing.
  const failure = makers.find(
    ({ fn, name }) => fn.parameters.length > 0 && (ERROR_WORDS.has(name) || !takesValue(fn)),
  );
  const hasBothSides =
    !!failure &&
    makers.some(
      (maker) => maker !== failure && (takesValue(maker.fn) || SUCCESS_MAKERS.has(maker.name)),
    );
  // A class with many ways in, and a getter that throws, is an ordinary one.
  const isTwoSided = refusesValue && makers.length === 2;
  return hasBothSides && (ERROR_WORDS.has(failure.name) || isTwoSided || holdsError);
});

export const resultClass: Recogniser = (project, [only, ...others]) => {
  const owner = only && others.length === 0 && !isStaticSide(only) ? classOfType(only) : undefined;
  if (
    !only ||
    !owner ||
    packageOf(project, owner) ||
    !isResultClass(owner) ||
    slotAmong(STATE_MEMBERS, [only])
  )
    return undefined;
  const error = errorArgument(project, only);
  if (error && membersOf(error).length === 0) return "infallible";
  return {
    shape: "result",
    errors: error ? membersOf(error) : [],
    failures: [],
    errorSlot: slotAmong(ERROR_SLOTS, [only]),
    valueSlot: slotAmong(["value"], [only]),
  };
};

/** `{ saved: true } | { saved: false; reason }`: a flag of any name, and a side that says why not. */
export const flaggedUnion: Recogniser = (project, members) => {
  const flagOf = (member: ts.Type, name: string): ts.Type | undefined => {
    const type = propertyType(project, member, name);
    return type && hasFlag(type, ts.TypeFlags.BooleanLiteral) ? type : undefined;
  };
  if (
    members.length !== 2 ||
    members.some(
      (member) => !hasFlag(member, ts.TypeFlags.Object) || !!slotAmong(STATE_MEMBERS, [member]),
    )
  )
    return undefined;
  const failure = members.find((member) =>
    member.getProperties().some(({ name }) => FAILURE_DETAILS.has(name)),
  );
  const success = members.find(
    (member) => !member.getProperties().some(({ name }) => FAILURE_DETAILS.has(name)),
  );
  const errorSlot = failure?.getProperties().find(({ name }) => FAILURE_DETAILS.has(name))?.name;
  if (!failure || !success || errorSlot === undefined) return undefined;
  const isFlagged = failure.getProperties().some(({ name }) => {
    const [no, yes] = [flagOf(failure, name), flagOf(success, name)];
    return (
      !DECISIONS.has(name) && !!no && !!yes && isTrueLiteralType(yes) && !isTrueLiteralType(no)
    );
  });
  const errors = presentMembers(propertyType(project, failure, errorSlot) ?? failure);
  return isFlagged && errors.length > 0
    ? { shape: "result", errors, failures: [failure], errorSlot }
    : undefined;
};

/** What a home-made getter of the value does about a failure: it `throws`, or `trusts` that there was none. */
export function valueGetterAt(
  project: Project,
  call: ts.CallExpression,
): "throws" | "trusts" | undefined {
  const fn =
    VALUE_GETTERS.has(calleeName(call)) && call.arguments.length === 0
      ? calledFunction(project, call)
      : undefined;
  if (!fn || returnedValues(fn).length === 0) return undefined;
  if (ownNodes(fn).some(ts.isThrowStatement)) return "throws";
  return returnedValues(fn).every(
    (value) => isAccess(value) && isThis(rootOf(value)) && !ERROR_WORDS.has(lastName(value)),
  )
    ? "trusts"
    : undefined;
}
