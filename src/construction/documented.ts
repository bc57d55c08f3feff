// The constraints that JSDoc states, in tags or in plain words.
import ts from "typescript";
import { BOUND_TAGS, INTEGER_TAGS, SAYS_ADJUSTED } from "../known/validation-names.js";
import type { Project } from "../program/project.js";
import { descriptionOf, tagText } from "../program/tags.js";
import { elementTypes, isOnly } from "../program/types.js";

export type Rule =
  | {
      readonly kind: "bound";
      readonly of: "value" | "length";
      readonly rejects: "<" | "<=" | ">" | ">=";
      readonly limit: number;
    }
  | { readonly kind: "pattern"; readonly source: string; readonly flags: string }
  | { readonly kind: "integer" }
  /** Stated, but not in a form from which a guard follows. */
  | { readonly kind: "unspecific" };

export interface Constraint {
  readonly rules: readonly Rule[];
  /** The words that state it. */
  readonly quote: string;
  readonly at: ts.Node;
  readonly isTag: boolean;
}

type Bound = Extract<Rule, { kind: "bound" }>;

const NUMBER = String.raw`(-?\d+(?:\.\d+)?|zero|one)(?![\w%]|[.,]\d)`;
const COMPARISONS: readonly [string, Bound["rejects"]][] = [
  ["at least|greater than or equal to|no less than|>=", "<"],
  ["at most|less than or equal to|no more than|no greater than|<=", ">"],
  ["greater than|more than|larger than|above|>", "<="],
  ["less than|smaller than|below|<", ">="],
];

function numberOf(text: string | undefined): number {
  return text === "zero" ? 0 : text === "one" ? 1 : Number(text);
}

/** A pattern stands between slashes or quotes, or bare. A remark may follow its end. */
function patternIn(line: string): Rule {
  const [, literal, flags = ""] = /^\/(.*)\/([dgimsuvy]*)(?:\s[^/]*)?$/.exec(line) ?? [];
  if (literal !== undefined) return { kind: "pattern", source: literal, flags };
  const [, , inQuotes] = /^(["'`])(\^.*|.*\$)\1(?:\s[^"'`]*)?$/.exec(line) ?? [];
  // In quotes, a doubled backslash may stand for one.
  if (inQuotes?.includes("\\\\")) return { kind: "unspecific" };
  const source = inQuotes ?? /^(.*[^\\]\$)\s+[^$|)]+$/.exec(line)?.[1] ?? line;
  return { kind: "pattern", source, flags: /\\[pPu]\{/.test(source) ? "u" : "" };
}

function ruleOfTag(name: string, text: string): Rule | undefined {
  const [word = ""] = text.split(/\s/);
  const bound = Object.hasOwn(BOUND_TAGS, name) ? BOUND_TAGS[name] : undefined;
  if (bound) {
    const limit = word === "" ? NaN : Number(word);
    return Number.isFinite(limit)
      ? { kind: "bound", of: bound[0], rejects: bound[1], limit }
      : { kind: "unspecific" };
  }
  if (name === "pattern") return patternIn(text.split(/\r?\n/)[0]?.trim() ?? "");
  if (INTEGER_TAGS.includes(name)) return { kind: "integer" };
  return name === "multipleOf" || name === "uniqueItems" ? { kind: "unspecific" } : undefined;
}

function rulesOfSentence(negated: boolean, demand: string): Rule[] {
  const of = /\b(characters?|chars|long|items?|elements?|entries)\b/.test(demand)
    ? "length"
    : "value";
  const bound = (rejects: Bound["rejects"], limit: number, measure: Bound["of"] = of): Rule => ({
    kind: "bound",
    of: measure,
    rejects,
    limit,
  });
  if (negated) {
    const exceeded = new RegExp(`^(?:exceed|be (?:greater|more|longer) than) ${NUMBER}`).exec(
      demand,
    );
    const undercut = new RegExp(`^be (?:less|shorter) than ${NUMBER}`).exec(demand);
    if (exceeded) return [bound(">", numberOf(exceeded[1]))];
    if (undercut) return [bound("<", numberOf(undercut[1]))];
    if (/^be negative\b/.test(demand)) return [bound("<", 0)];
    return /^be (an )?(empty|blank)\b/.test(demand) ? [bound("<", 1, "length")] : [];
  }
  const range =
    new RegExp(`(?:between|from|in the range(?: of)?) ${NUMBER} (?:and|to) ${NUMBER}`).exec(
      demand,
    ) ?? /^be (?:with)?in (?:the )?(?:range |interval )?\[(-?[\d.]+), ?(-?[\d.]+)\]/.exec(demand);
  const rules: Rule[] = range
    ? [bound("<", numberOf(range[1])), bound(">", numberOf(range[2]))]
    : [];
  let rest = demand;
  for (const [words, rejects] of COMPARISONS) {
    const found = new RegExp(`(?:${words}) ?${NUMBER}`).exec(rest);
    if (found) rules.push(bound(rejects, numberOf(found[1])));
    rest = rest.replace(found?.[0] ?? "", "");
  }
  if (/^be (an? )?non-?negative\b/.test(demand)) rules.push(bound("<", 0));
  if (/^be (a )?(strictly )?positive\b/.test(demand)) rules.push(bound("<=", 0));
  if (/^be (a )?non-?empty\b/.test(demand)) rules.push(bound("<", 1, "length"));
  if (/^be an? (\S+ )?(integer|whole number)\b/.test(demand)) rules.push({ kind: "integer" });
  // Where the words leave a bound in doubt, there is a constraint but no guard to write.
  if (rules.length > 0 && /\b(exclusive|if|unless|or|when|except)\b/.test(rest))
    return [{ kind: "unspecific" }];
  return rules.length === 0 &&
    /^(match (the |this )?(pattern|regex|regular|format|[/^])|be (between|(greater|less|smaller|larger) than|at (least|most))\b|be a valid (e-?mail|url|uuid))/.test(
      demand,
    )
    ? [{ kind: "unspecific" }]
    : rules;
}

const QUOTED_SENTENCE = /"[^"]*\b(must|should|cannot)\b[^"]*"/g;
/** In "the pool, whose queue must not be empty", the demand is on something else. */
const ABOUT_ANOTHER =
  /\b(whose|its|their|if|when|unless|each|every)\b[^.;,]*$|\bname of [^.;,]* (that|which) $/i;
/** "Must be above 0 to enable retries" allows 0. */
const PICKS_A_MODE =
  /\bto (enable|disable|activate|turn|take effect)\b|\bpositive\b.*, negative\b/i;

function constraintsInWords(at: ts.Node): Constraint[] {
  const text = descriptionOf(at).replace(/\s+/g, " ").replace(QUOTED_SENTENCE, "");
  if (SAYS_ADJUSTED.test(text)) return [];
  const sentences = text.matchAll(
    /\b((?:must|should)(?: not| never)?|cannot|may not|has to) ((?:[^.;]|\.\d)+)/gi,
  );
  return [...sentences].flatMap(({ 0: quote, 1: verb = "", 2: demand = "", index }) => {
    if (ABOUT_ANOTHER.test(text.slice(0, index)) || PICKS_A_MODE.test(demand)) return [];
    const rules = rulesOfSentence(
      /not|never/i.test(verb),
      demand.toLowerCase().replaceAll("`", ""),
    );
    return rules.length > 0 ? [{ rules, quote: quote.trim(), at, isTag: false }] : [];
  });
}

function fits(project: Project, rule: Rule, type: ts.Type): boolean {
  const isText = isOnly(type, ts.TypeFlags.StringLike);
  if (rule.kind === "unspecific") return true;
  if (rule.kind === "pattern") return isText;
  if (rule.kind === "bound" && rule.of === "length")
    return isText || !!elementTypes(project, type.getNonNullableType());
  return isOnly(
    type,
    rule.kind === "integer"
      ? ts.TypeFlags.NumberLike
      : ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike,
  );
}

export function appliesTo(project: Project, { rules }: Constraint, type: ts.Type): boolean {
  return rules.every((rule) => fits(project, rule, type));
}

/** What the JSDoc of some declarations demands. */
export function constraintsIn(declarations: readonly ts.Node[]): Constraint[] {
  return [...new Set(declarations)].flatMap((declaration) => {
    const tags = ts.getJSDocTags(declaration).flatMap((at) => {
      const rule = ruleOfTag(at.tagName.text, tagText(at));
      const quote = `@${at.tagName.text} ${tagText(at).split(/\r?\n/)[0] ?? ""}`.trim();
      return rule ? [{ rules: [rule], quote, at, isTag: true }] : [];
    });
    return [...tags, ...constraintsInWords(declaration)];
  });
}
