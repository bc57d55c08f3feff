// The graph takes every combination of branches. These tests rule out paths that cannot happen,
// because two branches depend on the same condition.
import ts from "typescript";
import { cached, type Project } from "../program/project.js";
import { resolved } from "../program/symbols.js";
import { hasFlag, membersOf } from "../program/types.js";
import {
  cachedByCondition,
  casesOf,
  type Condition,
  conditionsAt,
  consequences,
  enclosingConditions,
  isNegation,
} from "./conditions.js";
import { contradict, type Meaning, meaningOfPredicate, predicateOf } from "./predicates.js";
import { areDisjoint, type Range, rangeOf } from "./ranges.js";

const MAX_CLAIMS = 32;

/** Among more branches than this, one is taken to go together with the place in question. */
export const MAX_CORRELATED = 16;

interface Claim extends Meaning {
  readonly source: ts.Expression;
  readonly range: Range | undefined;
}

/** The simple claims in a condition, also through `const isLate = a > b`. */
const claimsIn = cachedByCondition((project, condition): Claim[] =>
  consequences(condition)
    .flatMap(({ expression: source, holds }) => {
      const value = resolved(project, source);
      const expression = ts.isBinaryExpression(value) || isNegation(value) ? value : source;
      return consequences({ expression, holds })
        .map(predicateOf)
        .map((predicate) => ({
          ...meaningOfPredicate(project, predicate),
          source,
          range: rangeOf(project, predicate),
        }));
    })
    .slice(0, MAX_CLAIMS),
);

const claimsAt = cached((project, node: ts.Node) =>
  enclosingConditions(node)
    .slice(0, MAX_CLAIMS)
    .flatMap((condition) => claimsIn(project, condition)),
);

/** Whether two nodes stand under conditions that exclude each other. */
export function areExclusive(project: Project, a: ts.Node, b: ts.Node): boolean {
  return claimsAt(project, a).some((x) =>
    claimsAt(project, b).some((y) => contradict(x, y) || areDisjoint(x.range, y.range)),
  );
}

/** Whether one of two nodes runs whenever the other does not: `if (a) x; if (!a) y;`. */
export function areComplementary(project: Project, a: ts.Node, b: ts.Node): boolean {
  const [[x], [y]] = [claimsAt(project, a), claimsAt(project, b)];
  return !!x && !!y && x.source !== y.source && x.answer === y.answer && contradict(x, y);
}

const knownAt = cached((project, node: ts.Node) =>
  conditionsAt(project, node).flatMap((condition) => claimsIn(project, condition)),
);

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
  const runsIn = (way: readonly Condition[]): boolean => {
    const claims = [...known, ...way.flatMap((each) => claimsIn(project, each))];
    return nodes.some((node) => runsUnder(project, node, claims));
  };
  return conditionsAt(project, other, { limit: MAX_CORRELATED }).some((condition) =>
    casesOf([condition]).every(runsIn),
  );
}

/** Whether there is a branch for each value of a union: `if (kind === "a") x; if (kind === "b") y;`. */
export function coverEveryValue(project: Project, nodes: readonly ts.Node[]): boolean {
  const [first, ...others] = nodes.flatMap((node) => claimsAt(project, node).slice(0, 1));
  const test = first && predicateOf({ expression: first.source, holds: true });
  if (!first?.holds || test?.kind !== "equals") return false;
  const answers = [first, ...others]
    .filter(({ question, holds }) => holds && question === first.question)
    .map(({ answer }) => answer);
  const values = membersOf(project.checker.getTypeAtLocation(test.subject));
  return (
    values.every((value) => hasFlag(value, ts.TypeFlags.Unit)) &&
    new Set(answers).size >= values.length
  );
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
