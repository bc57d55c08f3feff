// The numbers that a comparison with a literal leaves a value.
import ts from "typescript";
import type { Project } from "../program/project.js";
import { meaningOf, type Predicate } from "./predicates.js";

interface Bound {
  readonly at: number;
  readonly isIncluded: boolean;
}

export interface Range {
  readonly subject: string;
  readonly low?: Bound;
  readonly high?: Bound;
}

export function rangeOf(project: Project, predicate: Predicate): Range | undefined {
  if (predicate.kind !== "equals" && predicate.kind !== "below") return undefined;
  const { kind, holds, subject, other } = predicate;
  const literal = [other, subject].find(ts.isNumericLiteral);
  if (!literal || (kind === "equals" && !holds)) return undefined;
  const range = { subject: meaningOf(project, literal === other ? subject : other) };
  const bound = { at: Number(literal.text), isIncluded: kind === "equals" || !holds };
  if (kind === "equals") return { ...range, low: bound, high: bound };
  return holds === (literal === other) ? { ...range, high: bound } : { ...range, low: bound };
}

function endsBelow({ high }: Range, { low }: Range): boolean {
  return (
    !!high &&
    !!low &&
    (high.at < low.at || (high.at === low.at && !(high.isIncluded && low.isIncluded)))
  );
}

export function areDisjoint(a: Range | undefined, b: Range | undefined): boolean {
  return !!a && a.subject === b?.subject && (endsBelow(a, b) || endsBelow(b, a));
}
