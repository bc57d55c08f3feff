// The operators and built-in functions that can be applied to known values. None runs user code.
import ts from "typescript";
import { isValidPattern, matches } from "./patterns.js";
import {
  type Composite,
  isAbsent,
  isComposite,
  isPlain,
  itemsOf,
  listOf,
  type Primitive,
  UNKNOWN,
  type Value,
} from "./values.js";

const Kind = ts.SyntaxKind;

/** Doubling a string in a loop must not exhaust memory. */
const MAX_LENGTH = 10_000;
const MAX_SHIFT = 256n;

// The operands are primitives of any kind. They are typed as numbers so that JavaScript's own
// coercions apply.
const OPERATORS = new Map<ts.SyntaxKind, (a: number, b: number) => Primitive>([
  [Kind.PlusToken, (a, b) => a + b],
  [Kind.MinusToken, (a, b) => a - b],
  [Kind.AsteriskToken, (a, b) => a * b],
  [Kind.SlashToken, (a, b) => a / b],
  [Kind.PercentToken, (a, b) => a % b],
  [Kind.AsteriskAsteriskToken, (a, b) => a ** b],
  [Kind.AmpersandToken, (a, b) => a & b],
  [Kind.BarToken, (a, b) => a | b],
  [Kind.CaretToken, (a, b) => a ^ b],
  [Kind.LessThanLessThanToken, (a, b) => a << b],
  [Kind.GreaterThanGreaterThanToken, (a, b) => a >> b],
  [Kind.GreaterThanGreaterThanGreaterThanToken, (a, b) => a >>> b],
  [Kind.LessThanToken, (a, b) => a < b],
  [Kind.LessThanEqualsToken, (a, b) => a <= b],
  [Kind.GreaterThanToken, (a, b) => a > b],
  [Kind.GreaterThanEqualsToken, (a, b) => a >= b],
]);

const STRING_METHOD =
  /^(trim|trimStart|trimEnd|to(Lower|Upper)Case|startsWith|endsWith|includes|(lastI|i)ndexOf|charAt|charCodeAt|at|slice|substring|split|normalize|toString)$/;
/** One character class, repeated or not, which the native engine matches in linear time. */
const ONE_CLASS = /^(\\?.|\[(\\.|[^\]\\])+\])\+?$/;
const LIST_METHOD = /^(includes|indexOf|join)$/;
const GLOBAL =
  /^(Number(\.(is\w+|parse\w+|[A-Z_]+|NaN))?|Math\.(?!random)\w+|String|Boolean|BigInt|isNaN|isFinite|parseInt|parseFloat|NaN|Infinity|Object\.is)$/;

/** Whether a method of this name on a string, a list or a pattern has no effect. */
export function isPureMethod(name: string): boolean {
  return (
    STRING_METHOD.test(name) ||
    LIST_METHOD.test(name) ||
    /^(test|match|has|is[A-Z]\w*|abs|floor|ceil|round|trunc|min|max)$/.test(name)
  );
}

/** The result of a native operation, unless it throws or is too large to keep. */
function attempt(operation: () => unknown): Value {
  try {
    const result = operation();
    if (Array.isArray(result)) return listOf(result as Primitive[]);
    const isSmall =
      typeof result !== "function" &&
      (typeof result !== "object" || result === null) &&
      String(result).length <= MAX_LENGTH;
    return isSmall ? (result as Primitive) : UNKNOWN;
  } catch {
    return UNKNOWN;
  }
}

export function areEqual(left: Value, right: Value, isStrict: boolean): boolean | undefined {
  if (isPlain(left) && isPlain(right)) return isStrict ? left === right : left == right;
  const other = isPlain(left) ? right : left;
  const comparesToNothing = isAbsent(left) === true || isAbsent(right) === true;
  return comparesToNothing && isAbsent(other) === false ? false : undefined;
}

export function applyOperator(kind: ts.SyntaxKind, left: Value, right: Value): Value {
  if (
    kind === Kind.InKeyword &&
    isPlain(left) &&
    isComposite(right) &&
    !right.isLost &&
    right.kind === "object"
  ) {
    if (right.entries.has(String(left))) return true;
    return right.owner || right.isOpen || String(left) in {} ? UNKNOWN : false;
  }
  const grows =
    kind === Kind.AsteriskAsteriskToken ||
    kind === Kind.LessThanLessThanToken ||
    kind === Kind.GreaterThanGreaterThanToken;
  if (grows && typeof right === "bigint" && (right > MAX_SHIFT || right < 0n)) return UNKNOWN;
  const operator = OPERATORS.get(kind);
  return operator && isPlain(left) && isPlain(right)
    ? attempt(() => operator(left as number, right as number))
    : UNKNOWN;
}

export function applyUnary(kind: ts.SyntaxKind, operand: Value): Value {
  if (!isPlain(operand)) return UNKNOWN;
  const number = operand as number;
  if (kind === Kind.MinusToken) return attempt(() => -number);
  if (kind === Kind.TildeToken) return attempt(() => ~number);
  return kind === Kind.PlusToken && typeof operand !== "bigint" ? Number(operand) : UNKNOWN;
}

function globalNamed(path: string): unknown {
  return GLOBAL.test(path)
    ? path
        .split(".")
        .reduce<unknown>((owner, name) => Reflect.get(owner as object, name), globalThis)
    : UNKNOWN;
}

/** `Infinity`, `Number.MAX_SAFE_INTEGER`, `Math.PI` */
export function globalConstant(path: string): Value {
  const value = globalNamed(path);
  return typeof value === "number" ? value : UNKNOWN;
}

export function callGlobal(path: string, args: readonly Value[]): Value {
  const [first] = args;
  if (path === "Array.isArray")
    return isPlain(first) || isComposite(first)
      ? isComposite(first) && first.kind === "list"
      : UNKNOWN;
  if (path === "Object.freeze") return first;
  const fn = globalNamed(path);
  return typeof fn === "function" && args.every(isPlain)
    ? attempt(() => Reflect.apply(fn, undefined, args))
    : UNKNOWN;
}

function callOnKeyed(collection: Composite, name: string, args: readonly Value[]): Value {
  const [first, second] = args;
  if (collection.isLost || args.length === 0 || !isPlain(first)) return UNKNOWN;
  const key = `${typeof first} ${String(first)}`;
  if (name === "has") return collection.entries.has(key);
  if (name === "get") return collection.entries.get(key);
  if (name === "delete") return collection.entries.delete(key);
  if (name !== "add" && name !== "set") return UNKNOWN;
  collection.entries.set(key, second);
  return collection;
}

export function callMethod(receiver: Value, name: string, args: readonly Value[]): Value {
  const [first] = args;
  if (isComposite(receiver) && receiver.kind === "keyed") return callOnKeyed(receiver, name, args);
  const items = itemsOf(receiver);
  if (isComposite(receiver) && items) {
    if (name === "slice" && args.length === 0) return listOf(items);
    if (name === "push")
      return args.reduce<number>(
        (size, item) => receiver.entries.set(String(size), item).size,
        items.length,
      );
  }
  if (!isPlain(receiver) && receiver.kind === "token" && name === "slice" && args.length === 0) {
    return { ...receiver, isPresent: true, copyOf: receiver.copyOf ?? receiver };
  }
  if (!isPlain(receiver) && receiver.kind === "set")
    return name === "has" && isPlain(first) ? receiver.members.has(first) : UNKNOWN;
  const [, replacement] = args;
  if (
    typeof receiver === "string" &&
    /^replace(All)?$/.test(name) &&
    typeof replacement === "string" &&
    replacement.length < 10 &&
    !replacement.includes("$")
  ) {
    const pattern =
      !isPlain(first) &&
      first.kind === "pattern" &&
      ONE_CLASS.test(first.source) &&
      isValidPattern(first.source, first.flags)
        ? first
        : undefined;
    const sought = pattern ? new RegExp(pattern.source, pattern.flags) : first;
    return typeof sought === "string" || sought instanceof RegExp
      ? attempt(() => receiver[name as "replace"](sought, replacement))
      : UNKNOWN;
  }
  const [pattern, text] = name === "match" ? [first, receiver] : [receiver, first];
  if (
    !isPlain(pattern) &&
    pattern.kind === "pattern" &&
    typeof text === "string" &&
    /^(test|exec|match)$/.test(name)
  ) {
    const isMatch = matches(pattern.source, pattern.flags, text);
    if (isMatch === undefined || name === "test") return isMatch ?? UNKNOWN;
    return isMatch ? { ...listOf([]), isLost: true } : null;
  }
  const native =
    items?.every(isPlain) && LIST_METHOD.test(name)
      ? items
      : typeof receiver === "string" && STRING_METHOD.test(name) && receiver;
  if (native === false || !args.every(isPlain)) return UNKNOWN;
  return attempt(() =>
    Reflect.apply(Reflect.get(Object(native) as object, name) as () => unknown, native, args),
  );
}
