// What else is known where a condition holds, or where a branch has run.
import ts from "typescript";
import { MEDIA_TYPE, SUCCESS_STATUSES } from "../known/language-names.js";
import type { Project } from "../program/project.js";
import {
  calleeName,
  hasOperator,
  isAccess,
  isMethodCall,
  isNullish,
  lastName,
  statementsOf,
} from "../program/syntax.js";
import { type Meaning, meaningOf, meaningOfPredicate, type Predicate } from "./predicates.js";
import { areDisjoint, type Range } from "./ranges.js";
import { useOf } from "./uses.js";

/** A status in or out of the 200s settles the `ok` beside it. */
function okOf(project: Project, { subject }: Predicate, range: Range): Meaning[] {
  if (!isAccess(subject) || lastName(subject) !== "status") return [];
  const [low, high] = SUCCESS_STATUSES;
  const good: Range = {
    subject: range.subject,
    low: { at: low, isIncluded: true },
    high: { at: high, isIncluded: true },
  };
  const holds = (range.low?.at ?? 0) >= low && (range.high?.at ?? Infinity) <= high;
  const question = `truthy ${meaningOf(project, subject.expression)}.ok `;
  return holds || areDisjoint(range, good) ? [{ question, answer: undefined, holds }] : [];
}

/** An array is an object, and a body has one media type. */
function kindAskedBy(project: Project, call: ts.CallExpression): Meaning[] {
  const [argument] = call.arguments;
  if (!argument || !isMethodCall(call)) return [];
  if (calleeName(call) === "isArray")
    return [{ question: `typeof ${meaningOf(project, argument)}`, answer: "object", holds: true }];
  const question = `media ${meaningOf(project, call.expression.expression)}`;
  return ts.isStringLiteralLike(argument) && MEDIA_TYPE.test(argument.text)
    ? [{ question, answer: argument.text, holds: true }]
    : [];
}

export function impliedBy(
  project: Project,
  predicate: Predicate,
  range: Range | undefined,
): Meaning[] {
  if (range) return okOf(project, predicate, range);
  return predicate.kind === "call" && predicate.holds ? kindAskedBy(project, predicate.call) : [];
}

/** The variables that a branch fills or empties, and that later code may ask in place of its condition. */
export function flagsSetBy(project: Project, branch: ts.Node): Meaning[] {
  const values = ts.isStatement(branch)
    ? statementsOf(branch)
        .filter(ts.isExpressionStatement)
        .map(({ expression }) => expression)
        .flatMap((code) => (hasOperator(code, ts.SyntaxKind.EqualsToken) ? code.right : []))
    : [branch].filter(ts.isExpression);
  return values.flatMap((value) => {
    const use = useOf(value);
    const subject =
      use.kind === "stored" && (ts.isVariableDeclaration(use.at) ? use.at.name : use.at.left);
    if (!subject || !ts.isIdentifier(subject)) return [];
    const holds = !isNullish(value) && value.kind !== ts.SyntaxKind.FalseKeyword;
    return meaningOfPredicate(project, { kind: "truthy", subject, holds });
  });
}
