// Describes the types that carry either a value or an error.
import { isObjectType, isTypeReference } from "ts-api-utils";
import ts from "typescript";
import { factsOfType } from "../flow/callees.js";
import {
  ERROR_SLOTS,
  FAILURE_TESTS,
  STATE_MEMBERS,
  SUCCESS_TESTS,
  TAG_SLOTS,
} from "../known/outcome-names.js";
import { cached, type Project } from "../program/project.js";
import { matchesType } from "../program/specifiers.js";
import { hasTag, usesMustUse } from "../program/tags.js";
import {
  hasFlag,
  hasMember,
  isPrimitive,
  isUnknown,
  membersOf,
  presentMembers,
} from "../program/types.js";
import {
  flaggedUnion,
  isPlainError,
  optionalSlots,
  resultClass,
  valueOrPlainError,
} from "./home-made.js";
import { OBJECT_RECOGNISERS, slotAmong, valueOrError, type Verdict } from "./recognisers.js";
import { isErrorType } from "./values.js";

export interface ErrorUnion {
  /**
   * `result`: an object with an error slot or guard methods. `plain`: `T | SomeError`.
   * `opaque`: only a brand, a tag or a setting says that it can fail.
   * `reply`: an object that is there either way, and shows a failure in its `verdicts`.
   */
  readonly shape: "result" | "tuple" | "plain" | "opaque" | "reply";
  readonly verdicts?: readonly string[];
  readonly type: ts.Type;
  /** The members of the error type. Empty when the type does not say. */
  readonly errors: readonly ts.Type[];
  /** The members of `type` that stand for failure, where it has separate ones. */
  readonly failures: readonly ts.Type[];
  /** The property or tuple index that holds the error. */
  readonly errorSlot?: string | undefined;
  /** The property or tuple index that holds the value. */
  readonly valueSlot?: string | undefined;
}

/** Every structure that is recognised has one of these members. */
const TELLTALES = [...ERROR_SLOTS, ...SUCCESS_TESTS, ...FAILURE_TESTS, ...TAG_SLOTS, "0", "pipe"];

function isNamedByUser(project: Project, type: ts.Type): boolean {
  return (
    (usesMustUse(project, project.program) &&
      [type.aliasSymbol, type.getSymbol()].some((symbol) => hasTag(symbol, "mustUse"))) ||
    matchesType(project, type, project.settings.errorUnions)
  );
}

/** A library's namespace, or the static side of its class, has `isOk` and `isErr` too. */
function isNamespace(type: ts.Type): boolean {
  const isModule =
    ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ValueModule) !== 0 &&
    !type.isClassOrInterface() &&
    !(isObjectType(type) && isTypeReference(type));
  const takesOutcome = (name: string): boolean =>
    !!type
      .getProperty(name)
      ?.declarations?.some(
        (each) =>
          ts.isFunctionDeclaration(each) ||
          ts.isVariableDeclaration(each) ||
          ts.isExportSpecifier(each),
      );
  return isModule || type.getConstructSignatures().length > 0 || FAILURE_TESTS.some(takesOutcome);
}

function recognise(project: Project, members: readonly ts.Type[]): Verdict {
  const plain = valueOrError(project, members);
  if (plain) return plain;
  const isLookAlike = (member: ts.Type): boolean =>
    isPrimitive(member) ||
    isNamespace(member) ||
    isErrorType(project, member) ||
    !!slotAmong(STATE_MEMBERS, [member]);
  const mayBeOne = members.some((member) => TELLTALES.some((name) => hasMember(member, name)));
  for (const recogniser of mayBeOne && !members.some(isLookAlike) ? OBJECT_RECOGNISERS : []) {
    const verdict = recogniser(project, members);
    if (verdict) return verdict;
  }
  return (
    valueOrPlainError(project, members) ??
    optionalSlots(project, members) ??
    flaggedUnion(project, members) ??
    resultClass(project, members)
  );
}

export function replyOf(type: ts.Type, failsIn: string): ErrorUnion {
  return { shape: "reply", type, errors: [], failures: [], verdicts: failsIn.split(" ") };
}

const verdictOn = cached((project, type: ts.Type): ErrorUnion | "infallible" | undefined => {
  if (isUnknown(type)) return undefined;
  if (hasFlag(type, ts.TypeFlags.TypeParameter)) {
    const constraint = project.checker.getBaseConstraintOfType(type);
    return constraint && constraint !== type ? verdictOn(project, constraint) : undefined;
  }
  const members = presentMembers(type);
  // `void | SomeError` declares an outcome, where `SomeError | undefined` may be a lookup.
  const isVoid = (member: ts.Type): boolean => hasFlag(member, ts.TypeFlags.Void);
  if (
    members.length > 0 &&
    membersOf(type).some(isVoid) &&
    members.every((each) => isErrorType(project, each) || isPlainError(project, each))
  ) {
    return { shape: "opaque", type, errors: members, failures: members };
  }
  const verdict = recognise(project, members);
  if (verdict === "infallible") return verdict;
  if (verdict) return { ...verdict, type, errors: [...new Set(verdict.errors)] };
  const { failsIn } = factsOfType(project, type);
  if (failsIn !== undefined) return replyOf(type, failsIn);
  if (![type, ...members].some((each) => isNamedByUser(project, each))) return undefined;
  return { shape: "opaque", type, errors: [], failures: [] };
});

/** Describes a type that can hold an error. */
export function errorUnionOf(project: Project, type: ts.Type): ErrorUnion | undefined {
  const verdict = verdictOn(project, type);
  return verdict === "infallible" ? undefined : verdict;
}

/** Whether a type is built like an error union, even if this instance of it cannot fail. */
export function isResultLike(project: Project, type: ts.Type): boolean {
  return verdictOn(project, type) !== undefined;
}
