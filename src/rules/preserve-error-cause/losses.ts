// Whether anything is lost when a new error takes the place of another.
import ts from "typescript";
import { errorInside, isSuccess } from "../../errors/failures.js";
import { errorsGivenTo, stepTaking } from "../../errors/handlers.js";
import { logsArgument } from "../../errors/logging.js";
import type { Finding } from "../../errors/outcome-tests.js";
import { returnedOutcome } from "../../errors/outcomes.js";
import { stepOf } from "../../errors/step-names.js";
import { isErrorType } from "../../errors/values.js";
import { isKnown } from "../../evaluation/verdicts.js";
import { factsOfType } from "../../flow/callees.js";
import { casesOf, conditionOn, conditionsAt, consequences, pathTo } from "../../flow/conditions.js";
import { exitsOf } from "../../flow/exits.js";
import { type Predicate, predicateOf } from "../../flow/predicates.js";
import { FAILURE_TESTS, REFUSALS } from "../../known/outcome-names.js";
import { calledFunction, signaturesOf } from "../../program/calls.js";
import { classNamed, constructorOf, lineageOf } from "../../program/classes.js";
import type { Project } from "../../program/project.js";
import { type Variable, variableOf, variablesIn } from "../../program/symbols.js";
import {
  calleeName,
  type ClassNode,
  contains,
  enclosingFunction,
  type FunctionNode,
  hasModifier,
  hasOperator,
  type Invocation,
  isInvocation,
  isPlainValue,
  lastName,
  nameOf,
  returnedValues,
  unwrap,
} from "../../program/syntax.js";
import {
  declaredName,
  elementTypes,
  hasFlag,
  hasMember,
  isPrimitive,
  isUnknown,
  membersOf,
  presentMembers,
  propertyType,
} from "../../program/types.js";
import { attemptsOf, isLoggedByCallee, onlyClassifies } from "./attempts.js";
import { isDiscardedLater } from "./later-steps.js";
import { mentionsNear } from "./mentions.js";
import { reaches, takenBy } from "./takings.js";

export type Made = Invocation | ts.ObjectLiteralExpression;

/** Where the error that is being replaced comes from. */
export type Original =
  | {
      readonly kind: "handler";
      readonly scope: FunctionNode;
      readonly variable: Variable | undefined;
    }
  | {
      readonly kind: "catch";
      readonly scope: ts.CatchClause;
      readonly variable: Variable | undefined;
    }
  | { readonly kind: "guard"; readonly scope: ts.Node; readonly finding: Finding };

const asksIfError = (test: ts.Expression): boolean =>
  /instanceof Error$/.test(unwrap(test).getText());

/** What fails `instanceof Error` is no error to keep. */
function replacesNoError(
  project: Project,
  made: ts.Node,
  mentions: readonly ts.Expression[],
): boolean {
  return conditionsAt(project, made, { limit: MAX_CONDITIONS })
    .flatMap(consequences)
    .some(
      ({ expression, holds }) =>
        !holds &&
        asksIfError(expression) &&
        mentions.some((mention) => mention.parent === unwrap(expression)),
    );
}

/** Whether a use lies on a path that does not lead to `made`. */
function isElsewhere(project: Project, use: ts.Node, made: ts.Node): boolean {
  // What comes after `if (error instanceof Error) throw …` has no error left to keep.
  const isLeftOver = (branch: ts.Node): boolean => {
    const test = conditionOn(branch);
    return (
      !!test?.holds &&
      asksIfError(test.expression) &&
      branch.end <= use.pos &&
      ts.isStatement(branch) &&
      !!exitsOf(project, branch)
    );
  };
  return (
    pathTo(made).some(isLeftOver) ||
    pathTo(use).some((branch) => {
      const test = conditionOn(branch)?.expression;
      if (!test || contains(branch, made) || asksIfError(test)) return false;
      return (
        contains(branch.parent, made) || (ts.isStatement(branch) && !!exitsOf(project, branch))
      );
    })
  );
}

/** The errors that the call before a guard or a handler returns, if its body shows every one. */
function errorsMadeBy(project: Project, original: Original): readonly ts.Expression[] | undefined {
  const step = original.kind === "handler" ? stepTaking(original.scope) : undefined;
  const isThrown = original.kind === "catch" || (!!step && stepOf(project, step) === "catches");
  const [source] = isThrown ? [] : attemptsOf(project, original);
  const fn = source && ts.isCallExpression(source) ? calledFunction(project, source) : undefined;
  const isPlainUnion = original.kind === "guard" && original.finding.union.shape === "plain";
  const errors = (fn ? returnedValues(fn) : [])
    .filter((value) => !isSuccess(project, value) && !(isPlainUnion && isPlainValue(value)))
    .map((value) => (isPlainUnion ? value : errorInside(project, value)));
  return errors.length > 0 && errors.every((error) => error !== undefined) ? errors : undefined;
}

/** A check's own refusal, made on the spot out of text. Nothing was thrown, so its stack leads only to the check. */
function isBareRefusal(project: Project, error: ts.Expression): boolean {
  const isText = (argument: ts.Expression): boolean =>
    hasOperator(argument, ts.SyntaxKind.PlusToken) ||
    isPlainValue(argument) ||
    isKnown(project, argument);
  const fn = enclosingFunction(error);
  return (
    ts.isNewExpression(error) &&
    !!error.arguments?.length &&
    error.arguments.every(isText) &&
    !pathTo(error).some(ts.isCatchClause) &&
    !!fn &&
    !hasModifier(fn, ts.ModifierFlags.Async)
  );
}

export function typesOf(project: Project, original: Original): readonly ts.Type[] {
  if (original.kind === "guard") return original.finding.union.errors;
  if (original.variable) return membersOf(project.checker.getTypeAtLocation(original.variable));
  return original.kind === "handler" ? errorsGivenTo(project, original.scope) : [];
}

/** A fixed code, or an HTTP response, has no stack and no detail that the new error could keep. */
function hasNothingToKeep(
  project: Project,
  original: Original,
  types: readonly ts.Type[],
): boolean {
  const isBare = (type: ts.Type): boolean =>
    hasFlag(type, ts.TypeFlags.Unit | ts.TypeFlags.Void) ||
    (hasMember(type, "status") && hasMember(type, "headers") && hasMember(type, "json"));
  return (
    (types.length > 0 && types.every(isBare)) ||
    (types.every(isPrimitive) &&
      !!errorsMadeBy(project, original)?.every((error) => isKnown(project, error)))
  );
}

/** Whether the way to `made` singles out one expected condition, by a code or by a class that holds no more than its name. */
export function isRecognised(
  project: Project,
  original: Original,
  made: ts.Node,
  saysNoMore: (owner: ClassNode) => boolean = holdsNoData,
): boolean {
  const { scope } = original;
  const mentions = mentionsNear(project, original, made);
  const isAboutIt = (subject: ts.Node): boolean =>
    mentions.some((mention) => contains(subject, mention)) ||
    (ts.isIdentifier(subject) &&
      mentions.some((mention) => contains(variableOf(project, subject) ?? subject, mention)));
  const singlesOut = (predicate: Predicate): boolean => {
    if (
      !predicate.holds ||
      !isAboutIt(predicate.kind === "call" ? predicate.call : predicate.subject)
    )
      return false;
    if (predicate.kind === "equals")
      return !wrapsAnother(project, original, predicate.subject, predicate.other);
    if (predicate.kind === "call")
      return (
        !stepOf(project, predicate.call) &&
        !FAILURE_TESTS.includes(calleeName(predicate.call)) &&
        !pickedByGuard(project, predicate.call)
      );
    const owner = predicate.kind === "instance" ? classNamed(project, predicate.other) : undefined;
    return !!owner && lineageOf(project, owner).every(saysNoMore);
  };
  const clause = pathTo(made).find(ts.isCaseClause);
  return (
    (!!clause &&
      contains(scope, clause) &&
      isAboutIt(clause.parent.parent.expression) &&
      !wrapsAnother(project, original, clause.parent.parent.expression, clause.expression)) ||
    conditionsAt(project, made, { limit: MAX_CONDITIONS }).some(
      (condition) =>
        contains(scope.parent, condition.expression) &&
        casesOf([condition]).every((atoms) => atoms.map(predicateOf).some(singlesOut)),
    )
  );
}

/** Whether the variant that has this value in its tag holds the error behind it, as `{ type: "db", cause }` does. */
function wrapsAnother(
  project: Project,
  original: Original,
  tag: ts.Expression,
  value: ts.Expression,
): boolean {
  const wanted = project.checker.getTypeAtLocation(value);
  const isPicked = (type: ts.Type): boolean => {
    const own = propertyType(project, type, lastName(tag) ?? "");
    return !!own?.isLiteral() && wanted.isLiteral() && own.value === wanted.value;
  };
  const holdsError = (member: ts.Symbol): boolean =>
    !(member.flags & ts.SymbolFlags.Optional) &&
    (member.name === "cause" || isErrorType(project, project.checker.getTypeOfSymbol(member)));
  return !!typesOf(project, original).find(isPicked)?.getProperties().some(holdsError);
}

/** A type guard picks a class, which may hold anything. */
function pickedByGuard(project: Project, call: ts.CallExpression): boolean {
  return signaturesOf(project, call).some(
    ({ declaration }) => !!declaration?.type && ts.isTypePredicateNode(declaration.type),
  );
}

function holdsNoData(owner: ClassNode): boolean {
  const isTag = ({ initializer }: ts.PropertyDeclaration): boolean =>
    !!initializer && isPlainValue(unwrap(initializer));
  return (
    constructorOf(owner)?.parameters.length === 0 &&
    owner.members.filter(ts.isPropertyDeclaration).every(isTag)
  );
}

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
  return presentMembers(type).some(
    (member) => isOpen(member) || (elementTypes(project, member)?.some(isOpen) ?? false),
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
  const declared = fn?.type && returnedOutcome(project, fn)?.errors;
  const expected = declared?.length
    ? declared
    : presentMembers(checker.getContextualType(made) ?? checker.getUnknownType());
  const isInferred = (type: ts.Type): boolean =>
    isUnknown(type) ||
    hasFlag(type, ts.TypeFlags.TypeParameter) ||
    type.getSymbol()?.valueDeclaration === made;
  return expected.some((type) => isInferred(type) || type.getProperties().some(holds));
}

/** Whether the new error is given some text of the original. */
export function keepsText(project: Project, original: Original, made: Made): boolean {
  return mentionsNear(project, original, made).some(
    (mention) =>
      takenBy(project, mention) === "text" && reaches(project, mention, (node) => node === made),
  );
}

export function losesSomething(project: Project, original: Original, made: Made): boolean {
  const variable = original.kind === "guard" ? undefined : original.variable;
  if (
    variable &&
    (nameOf(variable)?.startsWith("_") ??
      variablesIn(variable).some((part) => nameOf(part) !== "message"))
  )
    return false;
  const mentions = mentionsNear(project, original, made).filter(
    (mention) => !isElsewhere(project, mention, made),
  );
  const taken = (mention: ts.Expression): string =>
    variable && !ts.isIdentifier(variable.name) ? "text" : takenBy(project, mention);
  if (mentions.some((mention) => taken(mention) === "all" || lastName(mention)?.startsWith("_")))
    return false;
  const types = typesOf(project, original);
  if (
    hasNothingToKeep(project, original, types) ||
    replacesNoError(project, made, mentions) ||
    isRecognised(project, original, made) ||
    (original.kind === "handler" && isDiscardedLater(project, original.scope))
  )
    return false;
  const texts = mentions.filter((mention) => taken(mention) === "text");
  if (
    texts.some((text) => reaches(project, text, (node, read) => logsArgument(project, node, read)))
  )
    return false;
  if (isInvocation(made) && REFUSALS.has(made.expression.getText())) return false;
  if (isLoggedByCallee(project, original) || onlyClassifies(project, original)) return false;
  const sources = errorsMadeBy(project, original);
  const areRefusals = !!sources?.every((error) => isBareRefusal(project, error));
  // With one way to fail, the guard itself has recognised the condition.
  if (!texts.some((text) => reaches(project, text, (node) => node === made)))
    return !(areRefusals && sources?.length === 1);
  const saysAll =
    types.length > 0 && types.every((type) => factsOfType(project, type).messageSaysAll);
  return !saysAll && !areRefusals && hasPlaceForCause(project, original, made);
}

/** How many tests of an error may stand between its guard and the error that replaces it. */
export const MAX_CONDITIONS = 8;
