// Lost originals that nobody would go back for: the failure was expected, and the new error names it.
import ts from "typescript";
import { stepTaking } from "../../errors/handlers.js";
import { isLogCall } from "../../errors/logging.js";
import { catchAround, enclosingConditions, pathTo } from "../../flow/conditions.js";
import { onlyProbes } from "../../flow/exits.js";
import { type Predicate, predicateOf } from "../../flow/predicates.js";
import { useOf } from "../../flow/uses.js";
import {
  BLAMES_INPUT,
  CATCHES_BY_TAG,
  COMMON_ERROR_MEMBERS,
  EXPECTED_CONDITIONS,
  FAULTS_OF_INPUT,
  HTTP_ANSWERS,
  REFUSAL_STATUSES,
  SUCCESS_TESTS,
} from "../../known/outcome-names.js";
import type { Project } from "../../program/project.js";
import { readsOf, referencesTo, resolved, variableOf } from "../../program/symbols.js";
import {
  calleeName,
  type ClassNode,
  contains,
  descendants,
  isInvocation,
  lastName,
  nameOf,
  rootOf,
  within,
} from "../../program/syntax.js";
import {
  ancestryOf,
  declaredName,
  hasFlag,
  hasMember,
  isPrimitive,
  presentMembers,
  propertyType,
} from "../../program/types.js";
import { attemptsOf, isCheck, loadsModule, onlyConverts } from "./attempts.js";
import { hasPlaceForCause } from "./cause-places.js";
import { keepsText } from "./losses.js";
import { mentionsNear } from "./mentions.js";
import { type Made, type Original, typesOf } from "./originals.js";
import { isRecognised } from "./recognition.js";
import { reaches, takenBy } from "./takings.js";

/** The name of the new error, and the status or code that it is given. */
function labelsOf(made: Made): string[] {
  const statuses = descendants(made).flatMap((node) =>
    ts.isNumericLiteral(node) ||
    ((ts.isIdentifier(node) || ts.isStringLiteral(node)) && /^[A-Z_]+$/.test(node.text))
      ? node.text
      : [],
  );
  return isInvocation(made) ? [made.expression.getText(), ...statuses] : statuses;
}

/** Whether the new error's own words, or its name, say what is wrong with the input. */
function explainsCheck(made: Made): boolean {
  const texts = descendants(made).flatMap((node) =>
    ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node) ? node.text : [],
  );
  return [...labelsOf(made), ...texts].some(
    (text) => BLAMES_INPUT.has(text) || FAULTS_OF_INPUT.has(text),
  );
}

/** Libraries and runtimes add members to the global `Error` too. */
const isMemberOfError = ({ parent }: ts.Declaration): boolean =>
  ts.isInterfaceDeclaration(parent) && parent.name.text === "Error";

/** Whether an error takes fixed codes and nothing else, so that a code is all it can keep. */
function takesOnlyCodes(project: Project, made: Made): boolean {
  if (!isInvocation(made) || !made.arguments?.length) return false;
  const typeOf = (symbol: ts.Symbol): ts.Type => project.checker.getTypeOfSymbol(symbol);
  const isCode = (type: ts.Type): boolean =>
    presentMembers(type).every((member) => hasFlag(member, ts.TypeFlags.Unit));
  const holdsCodes = (type: ts.Type): boolean =>
    type.getProperties().length > 0 && type.getProperties().map(typeOf).every(isCode);
  const parameters = project.checker.getResolvedSignature(made)?.parameters ?? [];
  return (
    parameters.length > 0 &&
    parameters
      .map(typeOf)
      .flatMap(presentMembers)
      .every((type) => isCode(type) || holdsCodes(type))
  );
}

/** `catchTag("TimeoutError", …)` singles out errors that say no more than the new one, or gives them a code. */
function isPickedByTag(project: Project, original: Original, made: Made): boolean {
  const step = original.kind === "handler" ? stepTaking(original.scope) : undefined;
  if (!step || !CATCHES_BY_TAG.has(calleeName(step))) return false;
  if (takesOnlyCodes(project, made)) return true;
  const isData = ({ name, flags, declarations = [] }: ts.Symbol): boolean =>
    /^[a-z]/i.test(name) &&
    !COMMON_ERROR_MEMBERS.has(name) &&
    !(flags & ts.SymbolFlags.Method) &&
    !(declarations.length > 0 && declarations.every(isMemberOfError));
  const isPlain = (member: ts.Symbol): boolean =>
    presentMembers(project.checker.getTypeOfSymbol(member)).every(isPrimitive);
  // What a `NotFoundError` holds is what was asked for, which the caller knows.
  const saysNoMore = (type: ts.Type): boolean => {
    const data = type.getProperties().filter(isData);
    return (
      data.length === 0 || (EXPECTED_CONDITIONS.has(declaredName(type)) && data.every(isPlain))
    );
  };
  const types = typesOf(project, original);
  return types.length > 0 && types.every((type) => hasMember(type, "_tag") && saysNoMore(type));
}

/** A check of one string or number has one complaint, where that of an object lists its members. */
function checksOneValue(project: Project, original: Original): boolean {
  if (original.kind !== "guard") return false;
  const { type, valueSlot } = original.finding.union;
  const value = valueSlot === undefined ? undefined : propertyType(project, type, valueSlot);
  return !!value && isPrimitive(value.getNonNullableType());
}

/** A class that is only a name, although each of its errors has a message. */
const isMarker = ({ members }: ClassNode): boolean => members.length === 0;

function quotesOriginal(project: Project, original: Original, made: Made): boolean {
  return (
    original.kind === "catch" &&
    mentionsNear(project, original, made).some((name) =>
      reaches(project, name, (node) => node === made),
    )
  );
}

function namesAnotherCause(made: Made): boolean {
  return descendants(made).some(
    (node) => ts.isObjectLiteralElementLike(node) && nameOf(node) === "cause",
  );
}

/** A `catch` that picks, by the error, what the HTTP client is told. */
function isChosenAnswer(project: Project, original: Original, made: Made): boolean {
  return (
    quotesOriginal(project, original, made) &&
    [...ancestryOf(project, project.checker.getTypeAtLocation(made))].some(({ name }) =>
      HTTP_ANSWERS.has(name),
    )
  );
}

/** `if (!schema.safeParse(input).success)` asks yes or no, and never holds the error. */
const onlyAsks = (original: Original): boolean =>
  original.kind === "guard" && ts.isCallExpression(original.finding.subject);

/** The original's text is thrown to a `catch` just below, which only logs or shows it. */
function endsInOwnCatch(project: Project, original: Original, made: Made): boolean {
  const clause = useOf(made).kind === "thrown" ? catchAround(pathTo(made)) : undefined;
  if (!clause || !keepsText(project, original, made)) return false;
  const reads = clause.variableDeclaration ? readsOf(project, clause.variableDeclaration) : [];
  return reads.every(
    (name) => takenBy(project, name) !== "all" || reaches(project, name, isLogCall),
  );
}

/** What a `catch` has found out on its way to the new error. */
function testsInCatch({ kind, scope }: Original, made: Made): Predicate[] {
  return kind === "catch" && contains(scope, made)
    ? enclosingConditions(made, scope).map(predicateOf)
    : [];
}

/** A `catch` has tried another way, and the new error is about what that gave. */
function isAboutFallback(project: Project, original: Original, made: Made): boolean {
  const isAttempt = ({ subject }: Predicate): boolean => {
    const source = resolved(project, subject);
    return ts.isAwaitExpression(source) && contains(original.scope, source);
  };
  return testsInCatch(original, made).some(isAttempt);
}

/** In `catch { if (!response.ok) throw … }`, the new error tells of what the test has found. */
function isAboutOtherFailure(project: Project, original: Original, made: Made): boolean {
  const isQuoted = ({ kind, holds, subject }: Predicate): boolean => {
    const isFailed = kind === "truthy" && !holds && SUCCESS_TESTS.includes(lastName(subject) ?? "");
    const outcome = isFailed ? variableOf(project, rootOf(subject)) : undefined;
    return !!outcome && within(made, referencesTo(project, outcome)).length > 0;
  };
  return testsInCatch(original, made).some(isQuoted);
}

/** A fallback that was made before anything failed cannot be given a cause. */
const isMadeInAdvance = ({ scope }: Original, made: Made): boolean => !contains(scope, made);

export function isLowRisk(project: Project, original: Original, made: Made): boolean {
  const labels = labelsOf(made);
  if (
    labels.some((label) => REFUSAL_STATUSES.has(label)) ||
    (original.kind === "catch" && isRecognised(project, original, made, isMarker))
  )
    return true;
  if (
    namesAnotherCause(made) ||
    isMadeInAdvance(original, made) ||
    isAboutFallback(project, original, made) ||
    isAboutOtherFailure(project, original, made) ||
    endsInOwnCatch(project, original, made) ||
    isChosenAnswer(project, original, made) ||
    isPickedByTag(project, original, made)
  )
    return true;
  const attempts = attemptsOf(project, original);
  // A module that is loaded in a `try` is one that may not be installed.
  if (attempts.length > 0 && attempts.every(loadsModule)) return true;
  if (onlyConverts(project, original) && explainsCheck(made)) return true;
  const onlyChecks =
    attempts.length > 0
      ? attempts.every(isCheck)
      : original.kind === "catch" && onlyProbes(original.scope.parent);
  if (!onlyChecks)
    return (
      labels.some((label) => BLAMES_INPUT.has(label)) && !hasPlaceForCause(project, original, made)
    );
  return (
    explainsCheck(made) ||
    quotesOriginal(project, original, made) ||
    checksOneValue(project, original) ||
    onlyAsks(original) ||
    !hasPlaceForCause(project, original, made)
  );
}
