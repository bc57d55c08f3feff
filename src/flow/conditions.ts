// What is known to be true at a place in a function, from the branches that lead to it.
import ts from "typescript";
import { QUESTIONS } from "../known/language-names.js";
import { cached, type Project, type Question, remembered } from "../program/project.js";
import { pathTo, siblingsOf } from "../program/surroundings.js";
import { resolved } from "../program/symbols.js";
import {
  calleeName,
  countWhile,
  hasOperator,
  isAccess,
  isFunction,
  isNullish,
  textOfName,
  unwrap,
  wrapped,
} from "../program/syntax.js";
import { actionsOf, constantBefore, soleMentionOf } from "../program/temporaries.js";
import { excerpt } from "../program/wording.js";
import { exitsOf } from "./exits.js";

const Kind = ts.SyntaxKind;
const MAX_CASES = 64;
const MAX_CONDITIONS = 32;

const COMPARISONS = [
  Kind.LessThanToken,
  Kind.LessThanEqualsToken,
  Kind.GreaterThanToken,
  Kind.GreaterThanEqualsToken,
  Kind.InstanceOfKeyword,
  Kind.InKeyword,
] as const;

export interface Condition {
  readonly expression: ts.Expression;
  readonly holds: boolean;
}

/** A condition that holds because the other branch has left. */
export interface EarlyExit extends Condition {
  readonly statement: ts.IfStatement;
  readonly exits: readonly ts.Statement[];
}

export interface Equality {
  readonly left: ts.Expression;
  readonly right: ts.Expression;
  /** `===` or `==`, as opposed to `!==` or `!=`. */
  readonly isEqual: boolean;
  readonly isStrict: boolean;
}

/** Like `cached`, for conditions, which are made anew at each asking. */
export function cachedByCondition<Answer>(
  compute: Question<Condition, Answer>,
): Question<Condition, Answer> {
  const when = (holds: boolean): Question<ts.Expression, Answer> =>
    cached((project, expression) => compute(project, { expression, holds }));
  const [whenTrue, whenFalse] = [when(true), when(false)];
  return (project, { expression, holds }) => (holds ? whenTrue : whenFalse)(project, expression);
}

export function isNegation(
  node: ts.Node,
): node is ts.PrefixUnaryExpression & { readonly operator: ts.SyntaxKind.ExclamationToken } {
  return ts.isPrefixUnaryExpression(node) && node.operator === Kind.ExclamationToken;
}

/** An equality test, with any literal moved to the right. */
export function equalityOf(node: ts.Node): Equality | undefined {
  const isEqual = hasOperator(node, Kind.EqualsEqualsEqualsToken, Kind.EqualsEqualsToken);
  if (
    !isEqual &&
    !hasOperator(node, Kind.ExclamationEqualsEqualsToken, Kind.ExclamationEqualsToken)
  ) {
    return undefined;
  }
  const [left, right] = [unwrap(node.left), unwrap(node.right)];
  const isStrict = hasOperator(
    node,
    Kind.EqualsEqualsEqualsToken,
    Kind.ExclamationEqualsEqualsToken,
  );
  const isBoolean = left.kind === Kind.TrueKeyword || left.kind === Kind.FalseKeyword;
  return ts.isLiteralExpression(left) || isNullish(left) || isBoolean
    ? { left: right, right: left, isEqual, isStrict }
    : { left, right, isEqual, isStrict };
}

/** Whether an expression can only be an answer, such as `a < b` or `!a || isLate(b)`. */
function isTest(expression: ts.Expression, isPart = false): boolean {
  const inner = unwrap(expression);
  if (hasOperator(inner, Kind.AmpersandAmpersandToken, Kind.BarBarToken))
    return isTest(inner.right, true) && isTest(inner.left, true);
  if (ts.isCallExpression(inner)) return isPart && QUESTIONS.has(calleeName(inner));
  return isNegation(inner) || !!equalityOf(inner) || hasOperator(inner, ...COMPARISONS);
}

/** The test that a constant has named just before, so that nothing can have changed since. */
export function testNamed(name: ts.Identifier): ts.Expression | undefined {
  const statement = ts.findAncestor(name, (node) =>
    isFunction(node) ? "quit" : ts.isStatement(node),
  );
  const value = statement && constantBefore(statement, name.text);
  return value && (isTest(value) || soleMentionOf(value) === name) ? value : undefined;
}

/** What a condition asked, under whatever name it was kept. Its operands may have changed since. */
export function behindName(project: Project, { expression, holds }: Condition): Condition {
  return { expression: resolved(project, expression), holds };
}

/** The `if` that tests a node, directly or under the name that the statement before it gives. */
export function ifTesting(node: ts.Node): ts.IfStatement | undefined {
  const statement = pathTo(node).find(ts.isStatement);
  if (!statement || !ts.isVariableStatement(statement))
    return statement && ts.isIfStatement(statement) ? statement : undefined;
  const value = statement.declarationList.declarations[0]?.initializer;
  const mention = value && soleMentionOf(value);
  return mention && ifTesting(mention);
}

/** The `if` whose whole body is this one, so that the two read as one `&&`. */
export function ifAround(inner: ts.IfStatement): ts.IfStatement | undefined {
  const body = ts.isBlock(inner.parent) ? inner.parent : inner;
  const { parent } = body;
  return ts.isIfStatement(parent) && !parent.elseStatement && actionsOf(body).length === 1
    ? parent
    : undefined;
}

/** The `x` of `x === true` and its kin, and what it is when they hold. */
export function flagCompared(test: ts.Node): Condition | undefined {
  const equality = equalityOf(test);
  const kind = equality?.right.kind;
  return equality && (kind === Kind.TrueKeyword || kind === Kind.FalseKeyword)
    ? { expression: equality.left, holds: equality.isEqual === (kind === Kind.TrueKeyword) }
    : undefined;
}

/** The parts of an `&&` or an `||`, and whether all of them must be as the whole is. */
function split({ expression, holds }: Condition): { parts: Condition[]; all: boolean } | undefined {
  const inner = unwrap(expression);
  if (isNegation(inner))
    return { parts: [{ expression: inner.operand, holds: !holds }], all: true };
  const flag = flagCompared(inner);
  if (flag) return { parts: [{ ...flag, holds: flag.holds === holds }], all: true };
  const named = ts.isIdentifier(inner) ? testNamed(inner) : undefined;
  if (named) return { parts: [{ expression: named, holds }], all: true };
  const isAnd = hasOperator(inner, Kind.AmpersandAmpersandToken);
  if (!isAnd && !hasOperator(inner, Kind.BarBarToken)) return undefined;
  return {
    parts: [inner.left, inner.right].map((part) => ({ expression: part, holds })),
    all: isAnd === holds,
  };
}

function atom({ expression, holds }: Condition): Condition {
  return { expression: unwrap(expression), holds };
}

function partsOf(condition: Condition, onlyCertain: boolean): Condition[] {
  const parts: Condition[] = [];
  const pending = [condition];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const compound = split(next);
    if (compound && (compound.all || !onlyCertain)) pending.push(...compound.parts.reverse());
    else parts.push(atom(next));
  }
  return parts;
}

/** The simple conditions that follow for certain from a compound one. */
export function consequences(condition: Condition): Condition[] {
  return partsOf(condition, true);
}

/** Every simple condition inside a compound one. */
export function atomsOf(condition: Condition): Condition[] {
  return partsOf(condition, false);
}

/** Some of the ways in which all the conditions can hold, each a list of simple conditions. */
export function casesOf(conditions: readonly Condition[]): Condition[][] {
  let cases: Condition[][] = [[]];
  for (const condition of conditions) {
    const compound = split(condition);
    let ways = [[atom(condition)]];
    if (compound) {
      ways = compound.all
        ? casesOf(compound.parts)
        : compound.parts.flatMap((part) => casesOf([part]));
    }
    const [only] = ways;
    if (only && ways.length === 1) for (const each of cases) each.push(...only);
    else cases = cases.flatMap((each) => ways.map((way) => [...each, ...way])).slice(0, MAX_CASES);
  }
  return cases;
}

/** The condition under which a node's parent runs it. */
export function conditionOn(node: ts.Node): Condition | undefined {
  const { parent } = node;
  if (ts.isIfStatement(parent) && node !== parent.expression) {
    return { expression: parent.expression, holds: node === parent.thenStatement };
  }
  if (ts.isConditionalExpression(parent) && node !== parent.condition) {
    return { expression: parent.condition, holds: node === parent.whenTrue };
  }
  if (
    hasOperator(parent, Kind.AmpersandAmpersandToken, Kind.BarBarToken, Kind.QuestionQuestionToken)
  ) {
    const holds = parent.operatorToken.kind === Kind.AmpersandAmpersandToken;
    return node === parent.right ? { expression: parent.left, holds } : undefined;
  }
  return undefined;
}

/** The conditions of the branches around a node, innermost first. */
export function enclosingConditions(node: ts.Node, boundary?: ts.Node): Condition[] {
  return pathTo(node, boundary).flatMap((inner) => conditionOn(inner) ?? []);
}

function exitsIn(project: Project, statement: ts.Statement | undefined): EarlyExit[] {
  if (!statement || !ts.isIfStatement(statement)) return [];
  const { expression, thenStatement, elseStatement } = statement;
  const then = exitsOf(project, thenStatement);
  if (then)
    return [
      { statement, expression, holds: false, exits: then },
      ...exitsIn(project, elseStatement),
    ];
  const otherwise = exitsOf(project, elseStatement);
  return otherwise ? [{ statement, expression, holds: true, exits: otherwise }] : [];
}

type ConditionTest = Question<Condition | EarlyExit, boolean>;

const EVERY: ConditionTest = () => true;

const exitsByTest = cached<ConditionTest, Map<readonly ts.Statement[], EarlyExit[]>>(
  () => new Map(),
);

function earlyExitsIn(
  project: Project,
  only: ConditionTest,
  statements: readonly ts.Statement[],
): EarlyExit[] {
  return remembered(exitsByTest(project, only), statements, () =>
    only === EVERY
      ? statements.flatMap((statement) => exitsIn(project, statement))
      : earlyExitsIn(project, EVERY, statements).filter((exit) => only(project, exit)),
  );
}

interface Reach {
  /** Where to stop, if not at the node's function. */
  readonly boundary?: ts.Node | undefined;
  /** Answers are kept for each such function, so it must be the same one at every call. */
  readonly only?: ConditionTest;
  readonly limit?: number;
}

/** The enclosing branches and the earlier exits that lead to a node, nearest first. */
export function conditionsAt(
  project: Project,
  node: ts.Node,
  { boundary, only = EVERY, limit = MAX_CONDITIONS }: Reach = {},
): (Condition | EarlyExit)[] {
  const found: (Condition | EarlyExit)[] = [];
  for (const inner of pathTo(node, boundary)) {
    const [siblings, own] = [siblingsOf(inner), conditionOn(inner)];
    if (own && only(project, own)) found.push(own);
    const exits = siblings.length > 1 ? earlyExitsIn(project, only, siblings) : [];
    const count = countWhile(exits, ({ statement }) => statement.end <= inner.pos);
    found.push(...exits.slice(Math.max(0, count - (limit - found.length)), count).reverse());
    if (found.length >= limit) break;
  }
  return found;
}

/** Whether an expression's truth decides a branch. */
export function isCondition(expression: ts.Expression): boolean {
  const outer = wrapped(expression);
  const { parent } = outer;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent))
    return parent.condition === outer;
  if (hasOperator(parent, Kind.AmpersandAmpersandToken) && parent.left === outer) return true;
  if (hasOperator(parent, Kind.AmpersandAmpersandToken, Kind.BarBarToken))
    return isCondition(parent);
  if (ts.isCallExpression(parent))
    return parent.expression !== outer && textOfName(parent.expression) === "Boolean";
  if (ts.isVariableDeclaration(parent)) {
    const mention = soleMentionOf(outer);
    return !!mention && isCondition(mention);
  }
  if (ts.isBinaryExpression(parent))
    return flagCompared(parent)?.expression === unwrap(outer) && isCondition(parent);
  return (
    isNegation(parent) ||
    ts.isIfStatement(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isDoStatement(parent)
  );
}

/** Whether an expression is only asked about: branched on, compared, or tested for its type. */
export function isQueried(expression: ts.Expression): boolean {
  const { parent } = wrapped(expression);
  return (
    isCondition(expression) ||
    !!equalityOf(parent) ||
    ts.isSwitchStatement(parent) ||
    ts.isTypeOfExpression(parent) ||
    hasOperator(parent, Kind.InstanceOfKeyword, Kind.InKeyword)
  );
}

/** Whether an expression, or a member of it, is asked about or given a fallback. */
export function isTested(expression: ts.Expression): boolean {
  const outer = wrapped(expression);
  const { parent } = outer;
  if (isQueried(outer)) return true;
  if (hasOperator(parent, Kind.BarBarToken, Kind.QuestionQuestionToken))
    return parent.left === outer;
  return isAccess(parent) && parent.expression === outer && isTested(parent);
}

/** A condition as code for a message. */
export function spelled({ expression, holds }: Condition): string {
  const inner = unwrap(expression);
  if (holds) return excerpt(inner);
  if (isNegation(inner)) return excerpt(unwrap(inner.operand));
  return ts.isBinaryExpression(inner) ? `!(${excerpt(inner)})` : `!${excerpt(inner)}`;
}
