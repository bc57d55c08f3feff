// Which calls hand their caller an outcome that it must look at.
import ts from "typescript";
import { mayHoldOutcome, type Outcome, outcomeOf, outcomeOfType } from "../../errors/outcomes.js";
import { actsOnError, exposesError, inputsOf, showsEachOutcome } from "../../errors/steps.js";
import { keepsItsSide } from "../../errors/sure-successes.js";
import { isResultLike } from "../../errors/unions.js";
import { isDiscardable } from "../../flow/callees.js";
import { lastStepOf, stepOf } from "../../flow/step-names.js";
import { effectsOf, returnsSelf } from "../../flow/summaries.js";
import { INDIRECT_CALLS } from "../../known/language-names.js";
import { ERROR_SLOTS, SIGNALS } from "../../known/outcome-names.js";
import { wordsOf } from "../../known/vocabulary.js";
import {
  calledDeclaration,
  calledFunction,
  returnTypeOf,
  signaturesOf,
} from "../../program/calls.js";
import {
  declaredResultOf,
  declaredReturnOf,
  declaredTypeOf,
  spelledResultOf,
} from "../../program/declared-types.js";
import { isBuiltIn } from "../../program/packages.js";
import { prefilter } from "../../program/prefilters.js";
import { cached, type Project } from "../../program/project.js";
import { returnedValues } from "../../program/returns.js";
import { variableOf } from "../../program/symbols.js";
import {
  calleeName,
  choicesOf,
  hasOperator,
  type Invocation,
  isAmbient,
  isAssignment,
  isFunctionValue,
  isMethodCall,
  isPlainValue,
  isSuper,
  type MethodCall,
  textOfName,
  unwrapAwait,
} from "../../program/syntax.js";
import { usesMustUse } from "../../program/tags.js";
import {
  awaitedType,
  declaredName,
  elementTypes,
  hasFlag,
  isCallable,
  membersOf,
  presentMembers,
} from "../../program/types.js";
import { dealsWithIt, hasDealtWithIt } from "./dealt-with.js";
import { givesHeldValue } from "./held-state.js";
import { jobsRelayedBy } from "./relays.js";
import { isSettledByCallee, relaysNothing } from "./settled.js";
import { mustUseTagOf, mustUseTagOn, statedOutcome, taggedOutcome } from "./stated-outcomes.js";

/** Syntax that cannot be an outcome, whatever the types in it. */
function isNoOutcome(value: ts.Expression): boolean {
  const choices = choicesOf(value);
  if (choices[0] !== value) return choices.every(isNoOutcome);
  if (ts.isObjectLiteralExpression(value))
    return value.properties.every(
      (each) =>
        !ts.isSpreadAssignment(each) && !ERROR_SLOTS.includes(textOfName(each.name) ?? "error"),
    );
  return (
    isPlainValue(value) ||
    isFunctionValue(value) ||
    ts.isJsxElement(value) ||
    ts.isJsxSelfClosingElement(value) ||
    ts.isJsxFragment(value) ||
    (ts.isBinaryExpression(value) &&
      !isAssignment(value) &&
      !hasOperator(value, ts.SyntaxKind.CommaToken))
  );
}

export function mayBeOutcome(project: Project, value: ts.Expression): boolean {
  return !isNoOutcome(value) && mayHoldOutcome(project, declaredTypeOf(project, value));
}

function holdsResult(project: Project, input: ts.Expression): boolean {
  if (!mayBeOutcome(project, input)) return false;
  // A result stays one whatever its type arguments are, and inferring those is the costly part.
  if (isResultLike(project, awaitedType(project, declaredTypeOf(project, input)))) return true;
  const type = project.checker.getTypeAtLocation(input);
  return !!outcomeOfType(project, type) || isResultLike(project, awaitedType(project, type));
}

/** A callback that makes outcomes of its own, rather than handing back its parameter or what it has stored. */
export function makesOutcomes(project: Project, argument: ts.Expression): boolean {
  if (isFunctionValue(argument)) {
    return returnedValues(argument)
      .map(unwrapAwait)
      .some((value) => {
        if (ts.isCallExpression(value)) return !!dutyOf(project, value);
        const variable = variableOf(project, value);
        return (
          !isAssignment(value) &&
          !(variable && ts.isParameter(variable)) &&
          mayBeOutcome(project, value) &&
          !!outcomeOf(project, value)
        );
      });
  }
  if (
    isNoOutcome(argument) ||
    ts.isObjectLiteralExpression(argument) ||
    ts.isArrayLiteralExpression(argument)
  )
    return false;
  const mayMake = declaredTypeOf(project, argument)
    .getCallSignatures()
    .some((each) => mayHoldOutcome(project, declaredReturnOf(project, each)));
  return (
    mayMake &&
    !isDiscardable(project, argument) &&
    !dealsWithIt(project, argument) &&
    project.checker
      .getTypeAtLocation(argument)
      .getCallSignatures()
      .some((signature) => outcomeOfType(project, signature.getReturnType()))
  );
}

/** A generic class that also takes in what `method` gives out, as a cache or a queue does. */
const isContainer = cached((project, method: ts.SignatureDeclaration): boolean => {
  const owner = method.parent;
  if (!ts.isClassLike(owner) && !ts.isInterfaceDeclaration(owner)) return false;
  const bare = (type: ts.Type): ts.Type[] =>
    membersOf(awaitedType(project, type)).flatMap(
      (member) => elementTypes(project, member) ?? member,
    );
  const given = bare(returnTypeOf(project, method)).filter(
    (type) =>
      type.isTypeParameter() && !type.symbol.declarations?.some(({ parent }) => parent === method),
  );
  return (
    given.length > 0 &&
    [...owner.members]
      .flatMap((member) => (ts.isFunctionLike(member) ? member.parameters : []))
      .some((parameter) =>
        bare(project.checker.getTypeAtLocation(parameter)).some((type) => given.includes(type)),
      )
  );
});

/** `total.merge(part)` keeps the failure in `total`, which is still there to be looked at. */
function gathersIntoItself(project: Project, call: MethodCall): boolean {
  const fn = ts.isCallExpression(call.expression.expression)
    ? undefined
    : calledFunction(project, call);
  return !!fn && returnsSelf(project, fn) && effectsOf(project, fn).writes.length > 0;
}

/** A method of the outcome, or a library's combinator: it returns the outcome without looking at it. */
export function passesAlong(project: Project, call: ts.CallExpression): boolean {
  if (isMethodCall(call) && holdsResult(project, call.expression.expression)) {
    if (gathersIntoItself(project, call)) return false;
    // Array methods and `then` show each outcome to their callback.
    const wrapper = outcomeOf(project, call.expression.expression)?.wrapper;
    const declaration = calledDeclaration(project, call);
    const showsOutcome =
      calleeName(call) === "then" ||
      (wrapper === "array" && !!declaration && isBuiltIn(project, declaration));
    return (
      !showsOutcome ||
      !call.arguments.some((argument) => isCallable(project.checker.getTypeAtLocation(argument)))
    );
  }
  const declaration = calledDeclaration(project, call);
  return (
    declaration?.getSourceFile().isDeclarationFile === true ||
    ["combines", "pipes"].includes(stepOf(project, call) ?? "")
  );
}

/** `await task()`, where no call in sight has made the `TaskEither`, and so none answers for it. */
function runsGivenTask(
  project: Project,
  { expression: task, arguments: args }: ts.CallExpression,
): boolean {
  const variable = args.length === 0 ? variableOf(project, task) : undefined;
  return (
    !!variable &&
    (ts.isParameter(variable) ? !!variable.type : isAmbient(variable)) &&
    outcomeOf(project, task)?.wrapper === "thunk"
  );
}

function isNew(project: Project, call: ts.CallExpression): boolean {
  const step = stepOf(project, call);
  if (step === "succeeds" || lastStepOf(project, call) === "classifies") return false;
  if (SIGNALS.has(declaredName(declaredTypeOf(project, call.expression)))) return false;
  if (exposesError(project, call) || runsGivenTask(project, call)) return true;
  if (step === "catches" && actsOnError(project, call)) return false;
  // Every overload of the language's own functions only hands on what goes in, as a step does.
  const first = signaturesOf(project, call)[0]?.declaration;
  const onlyHandsOn =
    (!!first && isBuiltIn(project, first)) ||
    (isMethodCall(call) && holdsResult(project, call.expression.expression));
  const declaration = onlyHandsOn ? undefined : calledDeclaration(project, call);
  const declared = declaration && outcomeOfType(project, returnTypeOf(project, declaration));
  if (declaration && givesHeldValue(project, call, declaration, !!declared)) return false;
  const mayFail = !!declaration && !isSettledByCallee(project, call, declared);
  // A function that names errors of its own needs no look at its arguments.
  if (mayFail && declared?.errors.some((error) => !hasFlag(error, ts.TypeFlags.Instantiable)))
    return true;

  if (
    isMethodCall(call) &&
    INDIRECT_CALLS.has(calleeName(call)) &&
    makesOutcomes(project, call.expression.expression)
  )
    return true;
  const wrapper = declaration && !mayFail ? calledFunction(project, call) : undefined;
  if (wrapper && hasDealtWithIt(project, wrapper)) return false;
  const jobs = declaration?.typeParameters && jobsRelayedBy(project, call, declaration);
  if (jobs?.every((job) => hasDealtWithIt(project, job))) return false;
  const makers = call.arguments.filter(
    (argument) =>
      !(step === "pipes" && keepsItsSide(project, argument)) && makesOutcomes(project, argument),
  );
  const isFresh = (input: ts.Expression): boolean =>
    ts.isCallExpression(input) && (!!dutyOf(project, input) || exposesError(project, input));
  if (!mayFail && makers.length === 0 && !inputsOf(call).map(unwrapAwait).some(isFresh))
    return false;
  const inputs = inputsOf(call).filter((input) => holdsResult(project, input));
  if (inputs.length > 0 && actsOnError(project, call)) return false;
  if (makers.some((argument) => !inputs.includes(argument))) return true;
  if (inputs.length > 0) return passesAlong(project, call) && inputs.map(unwrapAwait).some(isFresh);
  if (!mayFail || relaysNothing(project, call, declaration)) return false;
  if (declared) return true;
  return (
    !isContainer(project, declaration) &&
    !inputsOf(call).some((input) => showsEachOutcome(project, input))
  );
}

/** In `assertName(text): void | Error`, the type only names what is thrown. */
function onlyThrows(call: ts.CallExpression, { union }: Outcome): boolean {
  return (
    wordsOf(calleeName(call))[0] === "assert" &&
    membersOf(union.type).some((member) => hasFlag(member, ts.TypeFlags.Void))
  );
}

/** A mapper that returns nothing has done what there was to do with the error. */
const hasNoError = ({ errors }: Outcome): boolean =>
  errors.length > 0 && errors.every((error) => presentMembers(error).length === 0);

const mayGiveOutcome = prefilter("declared returns", (project, call: ts.CallExpression) =>
  signaturesOf(project, call).some((each) =>
    mayHoldOutcome(
      project,
      spelledResultOf(project, call, each) ?? declaredResultOf(project, call, each),
    ),
  ),
);

function outcomeByType(project: Project, call: ts.CallExpression): Outcome | undefined {
  // Resolving a call is the costly part, and its declared return type usually makes that needless.
  if (!mayGiveOutcome(project, call)) return undefined;
  if (
    isMethodCall(call) &&
    mayBeOutcome(project, call.expression.expression) &&
    actsOnError(project, call)
  )
    return undefined;
  const outcome = isNew(project, call) ? outcomeOf(project, call) : undefined;
  return outcome && !onlyThrows(call, outcome) && !hasNoError(outcome) ? outcome : undefined;
}

/** The outcome of a call, if nothing has looked at it yet and it is not just handed back. */
export const dutyOf = cached((project, call: ts.CallExpression): Outcome | undefined => {
  if (isSuper(call.expression)) return undefined;
  const tags = signaturesOf(project, call).map((each) => mustUseTagOf(project, each));
  const [tag] = tags.includes(undefined) ? [] : tags;
  const outcome = tag
    ? taggedOutcome(project, call, tag)
    : (outcomeByType(project, call) ?? statedOutcome(project, call));
  return outcome && !isDiscardable(project, call.expression) ? outcome : undefined;
});

/** What makes an outcome: a call, a tagged template, `new` of a `@mustUse` class, or a `yield*` that gives one. */
export type Source = Invocation | ts.TaggedTemplateExpression | ts.YieldExpression;

export function dutyAt(project: Project, source: Source): Outcome | undefined {
  if (ts.isCallExpression(source)) return dutyOf(project, source);
  if (ts.isTaggedTemplateExpression(source))
    return isDiscardable(project, source.tag) ? undefined : outcomeOf(project, source);
  if (ts.isYieldExpression(source)) {
    return source.asteriskToken && source.expression && exposesError(project, source.expression)
      ? outcomeOf(project, source)
      : undefined;
  }
  if (!usesMustUse(project, project.program)) return undefined;
  const [signature] = signaturesOf(project, source);
  const tag =
    signature &&
    (mustUseTagOf(project, signature) ?? mustUseTagOn(project, signature.getReturnType()));
  return tag && taggedOutcome(project, source, tag);
}
