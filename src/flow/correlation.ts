// The graph takes every combination of branches. These tests rule out paths that cannot happen,
// because two branches depend on the same condition.
import ts from "typescript";
import { declaredTypeOf } from "../program/declared-types.js";
import { cached, type Project } from "../program/project.js";
import { pathTo } from "../program/surroundings.js";
import { resolved } from "../program/symbols.js";
import { contains } from "../program/syntax.js";
import { isOnly, membersOf } from "../program/types.js";
import { assertedBefore } from "./assertions.js";
import {
  atomsOf,
  cachedByCondition,
  casesOf,
  type Condition,
  conditionOn,
  conditionsAt,
  consequences,
  enclosingConditions,
  isNegation,
} from "./conditions.js";
import { flagsSetBy, impliedBy } from "./implications.js";
import { contradict, type Meaning, meaningOfPredicate, predicateOf } from "./predicates.js";
import { areDisjoint, type Range, rangeOf } from "./ranges.js";

const MAX_CLAIMS = 32;

/** Among more branches than this, one is taken to go together with the place in question. */
export const MAX_CORRELATED = 16;

interface Claim extends Meaning {
  readonly source: ts.Expression;
  readonly range: Range | undefined;
  readonly implied: readonly Meaning[];
}

/** The simple claims in a condition, also through `const isLate = a > b`. */
const claimsIn = cachedByCondition((project, condition): Claim[] =>
  consequences(condition)
    .flatMap(({ expression: source, holds }) => {
      const value = resolved(project, source);
      const expression = ts.isBinaryExpression(value) || isNegation(value) ? value : source;
      return consequences({ expression, holds })
        .map(predicateOf)
        .map((predicate) => {
          const range = rangeOf(project, predicate);
          const implied = impliedBy(project, predicate, range);
          return { ...meaningOfPredicate(project, predicate), source, range, implied };
        });
    })
    .slice(0, MAX_CLAIMS),
);

const questionsIn = cachedByCondition(
  (project, condition): ReadonlySet<string> =>
    new Set(
      atomsOf(condition)
        .flatMap((atom) => claimsIn(project, atom))
        .map(({ question }) => question),
    ),
);

const claimsAt = cached((project, node: ts.Node) =>
  enclosingConditions(node)
    .slice(0, MAX_CLAIMS)
    .flatMap((condition) => claimsIn(project, condition)),
);

const knownAt = cached((project, node: ts.Node) =>
  conditionsAt(project, node).flatMap((condition) => claimsIn(project, condition)),
);

const assertedAt = cached((project, node: ts.Node) =>
  assertedBefore(project, node).flatMap((condition) => claimsIn(project, condition)),
);

function clash(some: readonly Claim[], others: readonly Claim[]): boolean {
  const meaningsOf = (claim: Claim): Meaning[] => [claim, ...claim.implied];
  const isClash = (x: Claim, y: Claim): boolean =>
    areDisjoint(x.range, y.range) ||
    meaningsOf(x).some((one) => meaningsOf(y).some((other) => contradict(one, other)));
  return some
    .slice(0, MAX_CLAIMS)
    .some((x) => others.slice(0, MAX_CLAIMS).some((y) => isClash(x, y)));
}

/** The ways in which a condition can hold, given what is known at some nodes. */
export function casesLeftAt(
  project: Project,
  condition: Condition,
  nodes: readonly ts.Node[],
): Condition[][] {
  const isPossible = (way: readonly Condition[]): boolean => {
    const claims = way.flatMap((each) => claimsIn(project, each));
    return !nodes.some((node) => clash(claims, claimsAt(project, node)));
  };
  const ways = casesOf([condition]);
  return ways.length > 1 ? ways.filter(isPossible) : ways;
}

const flagsOf = cached((project, branch: ts.Node) =>
  flagsSetBy(project, branch).slice(0, MAX_CLAIMS),
);

/** Whether no run gets to `later` once it has got to `earlier`. */
export function areExclusive(project: Project, earlier: ts.Node, later: ts.Node): boolean {
  const known = knownAt(project, later);
  if (clash(knownAt(project, earlier), known)) return true;
  const branch = pathTo(earlier).find(conditionOn);
  if (!branch || contains(branch, later)) return false;
  return (
    clash(claimsAt(project, earlier), assertedAt(project, later)) ||
    flagsOf(project, branch).some((flag) => known.some((claim) => contradict(flag, claim))) ||
    conditionsAt(project, later, { limit: MAX_CORRELATED }).some(
      (condition) => casesLeftAt(project, condition, [earlier, later]).length === 0,
    )
  );
}

/** Whether one of two nodes runs whenever the other does not: `if (a) x; if (!a) y;`. */
export function areComplementary(project: Project, a: ts.Node, b: ts.Node): boolean {
  const [[x], [y]] = [claimsAt(project, a), claimsAt(project, b)];
  return !!x && !!y && x.source !== y.source && x.answer === y.answer && contradict(x, y);
}

/** Whether `node` stands in a branch of its own, under conditions that also hold at `other`. */
export function runsWhenever(project: Project, node: ts.Node, other: ts.Node): boolean {
  return runsUnder(project, node, knownAt(project, other));
}

/** Whether one of some nodes runs in each of the ways to `other`, as after `if (!a && !b) return`. */
export function oneRunsWhenever(
  project: Project,
  nodes: readonly ts.Node[],
  other: ts.Node,
): boolean {
  const known = knownAt(project, other);
  const unlessItRuns = (node: ts.Node): Claim[] => {
    const [test, ...others] = enclosingConditions(node).filter(
      ({ expression }) => !contains(expression.parent, other),
    );
    const isOwn = others.every(({ holds }) => !holds);
    return test?.holds && isOwn ? claimsIn(project, { ...test, holds: false }) : [];
  };
  const runsIn = (way: readonly Condition[]): boolean => {
    const claims = [...known, ...way.flatMap((each) => claimsIn(project, each))];
    // In `if (a) x; else if (b) y;`, the `a` that keeps `y` from running has run `x`.
    return nodes.some((node, index) =>
      runsUnder(project, node, [...claims, ...nodes.slice(0, index).flatMap(unlessItRuns)]),
    );
  };
  const asked = nodes.flatMap((node) => claimsAt(project, node));
  const bearsOnThem = (condition: Condition): boolean =>
    asked.some(({ question }) => questionsIn(project, condition).has(question));
  return conditionsAt(project, other, { limit: MAX_CORRELATED })
    .filter(bearsOnThem)
    .some((condition) => casesOf([condition]).every(runsIn));
}

/** Whether there is a branch for each value of a union: `if (kind === "a") x; if (kind === "b") y;`. */
export function coverEveryValue(project: Project, nodes: readonly ts.Node[]): boolean {
  const [first, ...others] = nodes.flatMap((node) => claimsAt(project, node).slice(0, 1));
  const test = first && predicateOf({ expression: first.source, holds: true });
  if (!first?.holds || test?.kind !== "equals") return false;
  const answers = [first, ...others]
    .filter(({ question, holds }) => holds && question === first.question)
    .map(({ answer }) => answer);
  const isListed = (type: ts.Type): boolean => isOnly(type, ts.TypeFlags.Unit);
  // Narrowing walks back through the function, and is of no use on a mere `string` or `number`.
  if (!isListed(declaredTypeOf(project, test.subject))) return false;
  const values = project.checker.getTypeAtLocation(test.subject);
  return isListed(values) && new Set(answers).size >= membersOf(values).length;
}

function runsUnder(project: Project, node: ts.Node, known: readonly Claim[]): boolean {
  const needed = claimsAt(project, node).filter(
    (claim) => !known.some((each) => each.source === claim.source),
  );
  const isKnown = (claim: Claim): boolean =>
    known.some(
      (each) =>
        each.question === claim.question &&
        each.answer === claim.answer &&
        !contradict(each, claim),
    );
  return needed.length > 0 && needed.every(isKnown);
}
