// A library's setter that looks as if it adds to a clause, and replaces it.
import ts from "typescript";
import { type BuilderCall, type BuilderUse, isCall } from "../../builders/chains.js";
import { type Life, livesIn } from "../../builders/instances.js";
import type { Routine } from "../../flow/callbacks.js";
import { type Condition, conditionOn, enclosingConditions } from "../../flow/conditions.js";
import { areExclusive } from "../../flow/correlation.js";
import { graphOf } from "../../flow/graph.js";
import { meaningOf } from "../../flow/predicates.js";
import { Facts, firstOf } from "../../flow/solver.js";
import { ALWAYS_FALSE, ALWAYS_TRUE } from "../../known/builder-names.js";
import { calledFunction } from "../../program/calls.js";
import { cached, type Project } from "../../program/project.js";
import { pathTo } from "../../program/surroundings.js";
import {
  referencesTo,
  resolved,
  type Variable,
  variableOf,
  writesTo,
} from "../../program/symbols.js";
import { calleeName, contains, isAssignment, isInvocation, within } from "../../program/syntax.js";

export interface LostSetter {
  readonly problem:
    | "overwritten"
    | "replacedClause"
    | "replacedInHelper"
    | "replacedByHelper"
    | "droppedCopy"
    | "neverUsed";
  readonly life: Life;
  readonly call: BuilderCall;
  /** The call that overwrites it. */
  readonly by?: BuilderCall;
}

const argumentsOf = ({ at }: BuilderCall): readonly ts.Expression[] =>
  isInvocation(at) ? (at.arguments ?? []) : [];

/** The SQL that a call is given, without its spaces. */
function clauseText(call: BuilderCall): string | undefined {
  const [first] = argumentsOf(call);
  return first && ts.isStringLiteralLike(first) ? first.text.replaceAll(" ", "") : undefined;
}

/** `where("1 = 1")` is there only so that the rest can be `andWhere`. */
const isPlaceholder = (call: BuilderCall): boolean =>
  argumentsOf(call).length === 0 || ALWAYS_TRUE.has(clauseText(call));

/** `isFirst ? query.where(…) : query.andWhere(…)`: code that chooses knows the difference. */
function isChosen(by: BuilderCall, adding: readonly BuilderCall[]): boolean {
  const nearest = ({ at }: BuilderCall): Condition | undefined =>
    pathTo(at)
      .map(conditionOn)
      .find((condition) => condition);
  const own = nearest(by);
  return adding
    .map(nearest)
    .some((other) => !!own && other?.expression === own.expression && other.holds !== own.holds);
}

/** `filter = and(filter, …)` keeps what the variable held. */
const onlyGrows = cached((project, variable: Variable): boolean =>
  writesTo(project, variable).every(
    ({ parent }) =>
      isAssignment(parent) && within(parent.right, referencesTo(project, variable)).length > 0,
  ),
);

/** `where(and(a, b))` after `where(a)` loses nothing, and nor does `and(...all)` after the list has grown. */
function isRestatedBy(project: Project, call: BuilderCall, by: BuilderCall): boolean {
  const [[old], [given]] = [argumentsOf(call), argumentsOf(by)];
  if (!old || !given) return false;
  if (ts.isStringLiteralLike(given) && ts.isStringLiteralLike(old) && given.text.includes(old.text))
    return true;
  const variable = variableOf(project, given);
  if (variable && variable === variableOf(project, old)) return onlyGrows(project, variable);
  const fresh = resolved(project, given);
  if (!ts.isCallExpression(fresh)) return false;
  const partsOf = (clause: ts.Expression): string[] =>
    (ts.isCallExpression(clause) && calleeName(clause) === calleeName(fresh)
      ? clause.arguments
      : [clause]
    ).map((part) => meaningOf(project, part));
  const kept = new Set(partsOf(fresh));
  return [old, resolved(project, old)].some((clause) =>
    partsOf(clause).every((part) => kept.has(part)),
  );
}

function isReplacedBy(project: Project, call: BuilderCall, by: BuilderCall): boolean {
  if (by.method.facts?.overridable) return call !== by && contains(by.at, call.at);
  // In a loop, a condition may keep it to the first turn.
  if (call === by) return !pathTo(by.at).some((node) => conditionOn(node));
  return (
    call.at.end < by.at.end &&
    !areExclusive(project, call.at, by.at) &&
    !isRestatedBy(project, call, by)
  );
}

/** A helper may restate the old clause, in its own words or from an argument. */
function isReplacedByHelper(
  project: Project,
  call: BuilderCall,
  site: BuilderCall,
  inside: BuilderCall,
): boolean {
  const [old] = argumentsOf(call);
  return (
    call.at.end < site.at.end &&
    !areExclusive(project, call.at, site.at) &&
    !isRestatedBy(project, call, inside) &&
    !argumentsOf(site).some(
      (given) => !!old && meaningOf(project, given) === meaningOf(project, old),
    )
  );
}

/** The calls that a helper makes on the query that it returns, or is given. */
function callsInHelper(project: Project, { kind, at }: BuilderUse): BuilderCall[] {
  if ((kind !== "create" && kind !== "helper") || !ts.isCallExpression(at)) return [];
  const helper = calledFunction(project, at);
  const isTheOne = ({ uses, place }: Life): boolean =>
    kind === "create" ? uses.some((each) => each.kind === "return") : place.root.parent === helper;
  const [life, ...others] = helper ? livesIn(project, helper).filter(isTheOne) : [];
  return (life && others.length === 0 ? life.uses : [])
    .filter(isCall)
    .filter(({ copies, method }) => copies.length === 0 && !method.facts?.overridable);
}

const isSureToSet = (call: BuilderCall): boolean =>
  !isPlaceholder(call) && enclosingConditions(call.at).length === 0;

const replaces = ({ method }: BuilderCall): boolean =>
  method.facts?.does === "replaces" && method.facts.instead !== undefined;

/** Each call that a helper makes, under a stand-in at the place where the helper is called. */
type InHelpers = ReadonlyMap<BuilderCall, BuilderCall>;

/** The calls that set one clause of one query. */
interface Track {
  readonly life: Life;
  readonly clause: string | undefined;
  readonly calls: readonly BuilderCall[];
  readonly setInHelpers: InHelpers;
  readonly replacingInHelpers: InHelpers;
}

/** A helper that has run the query has had the use of its clauses. */
function beforeAnyRun(calls: readonly BuilderCall[]): readonly BuilderCall[] {
  const run = calls.findIndex(({ method }) => method.role === "run" || method.role === "build");
  return run < 0 ? calls : calls.slice(0, run);
}

function tracksOf(project: Project, life: Life): Track[] {
  const calls = life.uses.filter(isCall).filter(({ copies }) => copies.length === 0);
  const helpers = life.builder.known
    ? life.uses.map((use) => ({ use, inside: callsInHelper(project, use) }))
    : [];
  const inHelpers = (
    pick: (inside: readonly BuilderCall[], use: BuilderUse) => BuilderCall | undefined,
  ): InHelpers =>
    new Map(
      helpers.flatMap(({ use, inside }) => {
        const call = pick(inside, use);
        return call && ts.isCallExpression(use.at) ? [[{ ...call, at: use.at }, call]] : [];
      }),
    );
  const all = [...calls, ...helpers.flatMap(({ inside }) => inside)];
  const clauses = new Set(all.filter(replaces).map(({ method }) => method.facts?.clause));
  return [...clauses].map((clause) => {
    const isOfClause = ({ method }: BuilderCall): boolean => method.facts?.clause === clause;
    return {
      life,
      clause,
      calls: calls.filter(isOfClause),
      setInHelpers: inHelpers((inside) => inside.filter(isOfClause).find(isSureToSet)),
      replacingInHelpers: inHelpers((inside, { kind }) =>
        kind === "helper" ? replacingAmong(beforeAnyRun(inside).filter(isOfClause))[0] : undefined,
      ),
    };
  });
}

function replacingAmong(calls: readonly BuilderCall[]): BuilderCall[] {
  const adding = calls.filter((call) => !replaces(call));
  return calls.filter(
    (call) => replaces(call) && !isChosen(call, adding) && !ALWAYS_FALSE.has(clauseText(call)),
  );
}

export function replacedClauses(
  project: Project,
  lives: readonly Life[],
  routine: Routine,
): LostSetter[] {
  const tracks = lives.flatMap((life) => tracksOf(project, life));
  if (tracks.length === 0) return [];
  const facts = new Facts<object, BuilderCall>(graphOf(project, routine));
  for (const track of tracks) {
    for (const use of track.life.uses)
      if (
        !isCall(use) ||
        use.method.role !== "set" ||
        (use.copies.length === 0 && use.method.facts?.clause === track.clause && replaces(use))
      )
        facts.end(use.at, track);
    for (const call of track.calls) if (!isPlaceholder(call)) facts.start(call.at, track, call);
    for (const call of track.setInHelpers.keys()) facts.start(call.at, track, call);
  }
  const reaching = facts.solve();
  const lost = new Map<BuilderCall, LostSetter>();
  for (const track of tracks) {
    for (const by of [...replacingAmong(track.calls), ...track.replacingInHelpers.keys()]) {
      const inside = track.replacingInHelpers.get(by);
      const call = firstOf(reaching(by.at, track), (each) =>
        inside ? isReplacedByHelper(project, each, by, inside) : isReplacedBy(project, each, by),
      );
      if (!call || lost.has(call)) continue;
      const own = track.setInHelpers.has(call) ? "replacedInHelper" : "replacedClause";
      lost.set(call, {
        problem: inside ? "replacedByHelper" : own,
        life: track.life,
        call,
        by,
      });
    }
  }
  return [...lost.values()];
}
