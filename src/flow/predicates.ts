// What a condition establishes, parsed once and compared by meaning.
import ts from "typescript";
import { SIZES } from "../known/language-names.js";
import { cached, cachedBySyntax, type Project } from "../program/project.js";
import {
  hasOperator,
  isAccess,
  isMethodCall,
  isNullish,
  isThis,
  isUndefined,
  lastName,
  unwrap,
} from "../program/syntax.js";
import {
  atomsOf,
  type Condition,
  type Equality,
  equalityOf,
  flagCompared,
  isNegation,
  testNamed,
} from "./conditions.js";
import { placeOfValue, THIS } from "./places.js";

const Kind = ts.SyntaxKind;

type Claim =
  | { readonly kind: "truthy" | "empty" }
  | { readonly kind: "absent"; readonly values: readonly ("null" | "undefined")[] }
  | { readonly kind: "equals" | "below" | "instance"; readonly other: ts.Expression }
  /** The `name` is what `typeof` gives, or the key that it `has`. */
  | { readonly kind: "typeof" | "has"; readonly name: string }
  /** The subject is the first argument, or else the receiver. */
  | { readonly kind: "call"; readonly call: ts.CallExpression };

/** A claim about a subject, which `holds` or does not. */
export type Predicate = Claim & { readonly subject: ts.Expression; readonly holds: boolean };

function measured(expression: ts.Expression): ts.Expression | undefined {
  return isAccess(expression) && SIZES.has(lastName(expression))
    ? unwrap(expression.expression)
    : undefined;
}

const isNumber = (node: ts.Node, text: string): boolean =>
  ts.isNumericLiteral(node) && node.text === text;

function ofEquality({ left, right, isEqual: holds, isStrict }: Equality): Predicate {
  if (isNullish(right)) {
    const own = isUndefined(right) ? "undefined" : "null";
    return {
      kind: "absent",
      subject: left,
      holds,
      values: isStrict ? [own] : ["null", "undefined"],
    };
  }
  if (ts.isTypeOfExpression(left) && ts.isStringLiteralLike(right)) {
    const subject = unwrap(left.expression);
    return right.text === "undefined"
      ? { kind: "absent", subject, holds, values: ["undefined"] }
      : { kind: "typeof", subject, holds, name: right.text };
  }
  const list = isNumber(right, "0") ? measured(left) : undefined;
  return list
    ? { kind: "empty", subject: list, holds }
    : { kind: "equals", subject: left, other: right, holds };
}

function ofOrder(test: ts.BinaryExpression): Predicate {
  const holds = hasOperator(test, Kind.LessThanToken, Kind.GreaterThanToken);
  const isAsWritten = hasOperator(test, Kind.LessThanToken, Kind.GreaterThanEqualsToken);
  const [subject, other] = isAsWritten
    ? [unwrap(test.left), unwrap(test.right)]
    : [unwrap(test.right), unwrap(test.left)];
  const [short, long] = [
    isNumber(other, "1") && measured(subject),
    isNumber(subject, "0") && measured(other),
  ];
  if (short) return { kind: "empty", subject: short, holds };
  return long
    ? { kind: "empty", subject: long, holds: !holds }
    : { kind: "below", subject, other, holds };
}

const parsed = cachedBySyntax((test: ts.Expression): Predicate => {
  if (isNegation(test)) return asWritten({ expression: test.operand, holds: false });
  const [flag, equality] = [flagCompared(test), equalityOf(test)];
  if (flag) return asWritten(flag);
  if (equality) return ofEquality(equality);
  if (
    hasOperator(
      test,
      Kind.LessThanToken,
      Kind.GreaterThanToken,
      Kind.LessThanEqualsToken,
      Kind.GreaterThanEqualsToken,
    )
  )
    return ofOrder(test);
  if (hasOperator(test, Kind.InstanceOfKeyword))
    return { kind: "instance", subject: unwrap(test.left), other: test.right, holds: true };
  if (hasOperator(test, Kind.InKeyword) && ts.isStringLiteralLike(test.left))
    return { kind: "has", subject: unwrap(test.right), name: test.left.text, holds: true };
  if (ts.isCallExpression(test)) {
    const subject =
      test.arguments[0] ?? (isMethodCall(test) ? test.expression.expression : undefined);
    if (subject) return { kind: "call", subject: unwrap(subject), call: test, holds: true };
  }
  const list = measured(test);
  return list
    ? { kind: "empty", subject: list, holds: false }
    : { kind: "truthy", subject: test, holds: true };
});

function asWritten({ expression, holds }: Condition): Predicate {
  const predicate = parsed(unwrap(expression));
  return holds ? predicate : { ...predicate, holds: !predicate.holds };
}

/** What one simple condition says. `consequences` and `atomsOf` take a compound one apart. */
export function predicateOf(condition: Condition): Predicate {
  const predicate = asWritten(condition);
  const { kind, subject, holds } = predicate;
  // Not cached with the rest, since an edit may change the named test and keep this node.
  const named = kind === "truthy" && ts.isIdentifier(subject) ? testNamed(subject) : undefined;
  const [only, ...others] = named ? atomsOf({ expression: named, holds }) : [];
  return only && others.length === 0 ? asWritten(only) : predicate;
}

/** Reads `x`, `x != null` and `x !== undefined` alike: the `x`, and whether true means present. */
export function presenceTest(expression: ts.Expression): Condition {
  const { kind, subject, holds } = parsed(unwrap(expression));
  return kind === "absent" && !isNegation(unwrap(expression))
    ? { expression: subject, holds: !holds }
    : { expression: unwrap(expression), holds: true };
}

/** Equal for expressions that mean the same, whatever their aliases, quotes and layout. */
export const meaningOf = cached((project, expression: ts.Expression): string => {
  const value = unwrap(expression);
  if (ts.isLiteralExpression(value))
    return `${ts.isStringLiteralLike(value) ? '"' : ""}${value.text}`;
  const place =
    ts.isIdentifier(value) || isAccess(value) || isThis(value)
      ? placeOfValue(project, value)
      : undefined;
  const isStored = place && (place.root === THIS || !ts.isExpression(place.root));
  return isStored ? place.key : value.getText().replace(/\s+/g, "");
});

/** A predicate as keys: two with one `question` differ only in `answer` and `holds`. */
export interface Meaning {
  readonly question: string;
  /** The value, of which a subject can have only one. */
  readonly answer: string | undefined;
  readonly holds: boolean;
}

export function meaningOfPredicate(project: Project, predicate: Predicate): Meaning {
  const { kind, holds } = predicate;
  const subject = meaningOf(
    project,
    predicate.kind === "call" ? predicate.call : predicate.subject,
  );
  const detail =
    "other" in predicate
      ? meaningOf(project, predicate.other)
      : "name" in predicate
        ? predicate.name
        : "";
  // Being present and being truthy go together closely enough to keep a rule silent.
  if (kind === "absent")
    return { question: `truthy ${subject} `, answer: undefined, holds: !holds };
  return kind === "equals" || kind === "typeof"
    ? { question: `${kind} ${subject}`, answer: detail, holds }
    : { question: `${kind} ${subject} ${detail}`, answer: undefined, holds };
}

export function contradict(a: Meaning, b: Meaning): boolean {
  if (a.question !== b.question) return false;
  return a.answer === b.answer ? a.holds !== b.holds : a.holds && b.holds;
}

/** `x == null`, `x !== undefined` and their kin. */
export function isPresenceTest(expression: ts.Expression): boolean {
  return presenceTest(expression).expression !== unwrap(expression);
}

/** Whether a test only compares values with `null` or `undefined`. */
export function onlyTestsAbsence(expression: ts.Expression): boolean {
  return atomsOf({ expression, holds: true }).every((atom) => predicateOf(atom).kind === "absent");
}

/** `!x` or `x == null` */
export function showsMissing({ kind, holds }: Predicate): boolean {
  return kind === "truthy" ? !holds : kind === "absent" && holds;
}
