// Where a value goes.
import ts from "typescript";
import type { CalleeFacts } from "../known/callee-facts.js";
import { packageOf } from "../program/packages.js";
import type { Project } from "../program/project.js";
import { functionReturning } from "../program/returns.js";
import { onlyValueOf, variableOf } from "../program/symbols.js";
import {
  type Access,
  calleeName,
  callTaking,
  type FunctionNode,
  hasModifier,
  hasOperator,
  type Invocation,
  isAccess,
  isInvocation,
  isWrapper,
  type MethodCall,
  methodCallOn,
  nameOf,
  wrapped,
} from "../program/syntax.js";
import { awaitedAfterNaming, exitAfterNaming } from "../program/temporaries.js";
import { isStringified } from "../program/texts.js";
import { callSignaturesOf, presentMembers } from "../program/types.js";
import { iteratingCall } from "./callbacks.js";
import { factOf, factsOfSymbol, mayHave } from "./callees.js";
import { flagCompared, isCondition, isQueried } from "./conditions.js";

const Kind = ts.SyntaxKind;

/** What a value has passed through on its way. */
interface Passage {
  /** The outermost expression that has the value. */
  readonly value: ts.Expression;
  readonly awaited?: ts.AwaitExpression | undefined;
  /** The `||` or `??` that would replace it if it were empty. */
  readonly fallback?: ts.BinaryExpression | undefined;
  /** The outermost cast around it. */
  readonly cast?: ts.AssertionExpression | undefined;
}

type Destination =
  | { readonly kind: "dropped" | "voided" | "thrown" | "stringified" | "other" }
  /** `tested` for truth. `compared` by an operator, `typeof` or a `switch`. */
  | { readonly kind: "tested" | "compared" }
  | {
      readonly kind: "stored";
      readonly at: ts.VariableDeclaration | ts.BinaryExpression;
      readonly target: ts.VariableDeclaration | ts.Expression;
    }
  | { readonly kind: "returned"; readonly fn: FunctionNode }
  | { readonly kind: "yielded"; readonly by: ts.YieldExpression }
  | { readonly kind: "passed"; readonly call: Invocation }
  | { readonly kind: "called"; readonly call: Invocation }
  | { readonly kind: "receiver"; readonly call: MethodCall }
  | { readonly kind: "member"; readonly access: Access }
  | { readonly kind: "iterated"; readonly loop: ts.ForOfStatement }
  /** In an array or object literal, or `spread` into one or into a call. */
  | { readonly kind: "contained" | "spread"; readonly whole: ts.Expression };

export type Use = Passage & Destination;

function destinationInBinary(value: ts.Expression, parent: ts.BinaryExpression): Destination {
  if (hasOperator(parent, Kind.CommaToken)) return { kind: "dropped" };
  if (hasOperator(parent, Kind.PlusToken)) return { kind: "stringified" };
  const stores = hasOperator(
    parent,
    Kind.EqualsToken,
    Kind.QuestionQuestionEqualsToken,
    Kind.BarBarEqualsToken,
    Kind.AmpersandAmpersandEqualsToken,
  );
  if (stores && parent.right === value) return { kind: "stored", at: parent, target: parent.left };
  return { kind: isQueried(value) ? "compared" : "other" };
}

function destinationOf(value: ts.Expression): Destination {
  const { parent } = value;
  if (ts.isExpressionStatement(parent)) return { kind: "dropped" };

  if (isAccess(parent) && parent.expression === value) {
    const call = methodCallOn(value);
    return call ? { kind: "receiver", call } : { kind: "member", access: parent };
  }
  // `verdict !== true` tells `true` from an error, where a test for truth would not.
  if (isCondition(value)) return { kind: flagCompared(parent) ? "compared" : "tested" };
  if (ts.isVariableDeclaration(parent)) return { kind: "stored", at: parent, target: parent };
  if (ts.isBinaryExpression(parent)) return destinationInBinary(value, parent);
  if (isStringified(value)) return { kind: "stringified" };
  if (isInvocation(parent))
    return { kind: parent.expression === value ? "called" : "passed", call: parent };
  if (ts.isVoidExpression(parent)) return { kind: "voided" };
  if (ts.isThrowStatement(parent)) return { kind: "thrown" };
  if (ts.isYieldExpression(parent)) return { kind: "yielded", by: parent };
  if (ts.isForOfStatement(parent)) return { kind: "iterated", loop: parent };
  if (ts.isForStatement(parent)) return { kind: "dropped" };
  if (ts.isArrayLiteralExpression(parent)) return { kind: "contained", whole: parent };
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
    return { kind: "contained", whole: parent.parent };
  if (ts.isSpreadElement(parent) || ts.isSpreadAssignment(parent))
    return { kind: "spread", whole: parent.parent };
  const fn = functionReturning(value);
  if (fn) return { kind: "returned", fn };
  return { kind: isQueried(value) ? "compared" : "other" };
}

let latest: { readonly expression: ts.Expression; readonly use: Use } | undefined;

/** Looks through parentheses, casts, `await`, and the operators that hand a value on. */
export function useOf(expression: ts.Expression): Use {
  // One rule after another asks about the node that ESLint is at.
  if (latest?.expression !== expression) latest = { expression, use: follow(expression) };
  return latest.use;
}

function follow(expression: ts.Expression): Use {
  let awaited, fallback, cast;
  for (let value = expression; ;) {
    value = exitAfterNaming(value)?.expression ?? awaitedAfterNaming(value) ?? value;
    const { parent } = value;
    if (ts.isAwaitExpression(parent)) awaited ??= parent;
    else if (ts.isAssertionExpression(parent)) cast = parent;
    else if (hasOperator(parent, Kind.BarBarToken, Kind.QuestionQuestionToken)) {
      if (parent.left === value) fallback ??= parent;
    } else if (!handsOn(parent, value))
      return { value, awaited, fallback, cast, ...destinationOf(value) };
    value = parent as ts.Expression;
  }
}

function handsOn(parent: ts.Node, value: ts.Expression): boolean {
  if (ts.isConditionalExpression(parent)) return parent.condition !== value;
  if (hasOperator(parent, Kind.CommaToken, Kind.AmpersandAmpersandToken))
    return parent.right === value;
  return isWrapper(parent);
}

/** The variable or pattern that gets its first value here, in its declaration or just after. */
export function declarationFilledBy(
  project: Project,
  store: ts.VariableDeclaration | ts.BinaryExpression,
): ts.VariableDeclaration | undefined {
  if (ts.isVariableDeclaration(store)) return store;
  const variable = variableOf(project, store.left);
  return variable &&
    ts.isVariableDeclaration(variable) &&
    onlyValueOf(project, variable) === store.right
    ? variable
    : undefined;
}

export function variableFilledBy(project: Project, use: Use): ts.VariableDeclaration | undefined {
  return use.kind === "stored" ? declarationFilledBy(project, use.at) : undefined;
}

/** Where a value goes as one element of a list, such as to `Promise.all([a, b])`. */
export function useInLists(expression: ts.Expression): Use {
  let use = useOf(expression);
  while (
    (use.kind === "contained" || use.kind === "spread") &&
    ts.isArrayLiteralExpression(use.whole)
  )
    use = useOf(use.whole);
  return use.kind === "spread" && isInvocation(use.whole)
    ? { ...use, kind: "passed", call: use.whole }
    : use;
}

/** What becomes of the result of a callback, by the facts of the call or the option that takes it. */
export function callbackResultOf(
  project: Project,
  callback: ts.Expression | FunctionNode,
): CalleeFacts["callbackResult"] {
  const call = ts.isExpression(callback) ? callTaking(callback) : undefined;
  if (call) {
    // In `fn("name")(function* () {})`, the first call says what the second does.
    const maker = ts.isCallExpression(call.expression) ? call.expression : undefined;
    const stated = factOf(project, maker ?? call, "callbackResult");
    if (stated !== "generatorValue") return maker ? undefined : stated;
    return ts.isFunctionExpression(callback) && callback.asteriskToken ? "value" : undefined;
  }
  const entry = ts.isExpression(callback) ? wrapped(callback).parent : callback;
  const name =
    ts.isPropertyAssignment(entry) ||
    ts.isMethodDeclaration(entry) ||
    ts.isShorthandPropertyAssignment(entry)
      ? nameOf(entry)
      : undefined;
  if (
    name === undefined ||
    !ts.isObjectLiteralExpression(entry.parent) ||
    !mayHave(project, name, "callbackResult")
  )
    return undefined;
  const options = project.checker.getContextualType(entry.parent);
  const option =
    options &&
    presentMembers(options)
      .map((each) => each.getProperty(name))
      .find((each) => each);
  const stated = factsOfSymbol(project, option).callbackResult;
  return stated && option && !isRetyped(project, option) ? stated : undefined;
}

/** A wrapper that gives a library's option a signature of its own calls it in its own way. */
function isRetyped(project: Project, option: ts.Symbol): boolean {
  const packageName = (node: ts.Node): string | undefined => packageOf(project, node)?.name;
  const [owner] = option.declarations?.map(packageName) ?? [];
  return (
    owner !== undefined &&
    presentMembers(project.checker.getTypeOfSymbol(option))
      .flatMap((type) => callSignaturesOf(project, type))
      .some(({ declaration }) => !!declaration && packageName(declaration) !== owner)
  );
}

/** The `map` that makes a list of what this callback returns. */
export function mapWith(project: Project, fn: FunctionNode): ts.CallExpression | undefined {
  if (!ts.isExpression(fn)) return undefined;
  const call = callTaking(fn);
  return call && calleeName(call) === "map" ? iteratingCall(project, fn) : undefined;
}

/** Whether nothing receives the value: it is a statement, or is returned to `forEach` or to a dropped `map`. */
export function isDropped(project: Project, use: Use): boolean {
  if (use.kind !== "returned") return use.kind === "dropped";
  if (callbackResultOf(project, use.fn) === "ignored") return true;
  const list = mapWith(project, use.fn);
  return !!list && isDropped(project, useOf(list));
}

/** Whether the value's `then` is called: by an `await`, or by an `async` function that returns it. */
export function isAwaited(use: Use): boolean {
  return !!use.awaited || (use.kind === "returned" && hasModifier(use.fn, ts.ModifierFlags.Async));
}
