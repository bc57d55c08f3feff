// Finds the setter calls that have no effect.
import ts from "typescript";
import { memberNamed, type Method } from "../../builders/builders.js";
import { type BuilderCall, type BuilderUse, isCall } from "../../builders/chains.js";
import { initialWrites } from "../../builders/initial-state.js";
import { isCaptured, isLocal, type Life, livesIn } from "../../builders/instances.js";
import { isClone } from "../../builders/methods.js";
import { presetOf } from "../../builders/prefilled.js";
import { isReplacingCopy } from "../../builders/setters.js";
import { guardsOf } from "../../construction/guards.js";
import type { Routine } from "../../flow/callbacks.js";
import { factsOfType } from "../../flow/callees.js";
import { onlyProbes } from "../../flow/exits.js";
import { isTestOf } from "../../flow/expectations.js";
import { graphOf } from "../../flow/graph.js";
import { makesItsOwn } from "../../flow/lazy-values.js";
import { type Field, isWithin, overlap } from "../../flow/own-state.js";
import { pinnedBy } from "../../flow/pinned-writes.js";
import { Facts } from "../../flow/solver.js";
import type { Write } from "../../flow/summaries.js";
import { isAwaited, isDropped, useOf } from "../../flow/uses.js";
import { BUILDER_TYPES } from "../../known/builder-names.js";
import { calledDeclaration } from "../../program/calls.js";
import { cached, type Project, remembered } from "../../program/project.js";
import { isCaught, pathTo } from "../../program/surroundings.js";
import { isAskedForItsType, isVariable, variableOf } from "../../program/symbols.js";
import { contains, isInvocation, isMethodCall, isThis, unwrap } from "../../program/syntax.js";
import { isCalledAsCheck } from "./dropped-copies.js";
import { type LostSetter, replacedClauses } from "./replaced-clauses.js";

function isPure({ source }: Method): boolean {
  return !source || (!source.effects.actsOutside && !source.effects.isOpaque);
}

function droppedCopies(project: Project, life: Life): LostSetter[] {
  return life.uses.filter(isCall).flatMap((call) => {
    const { method, copies, at } = call;
    const isOnCopy =
      method.role === "copy"
        ? !life.builder.known && !isClone(method)
        : method.role === "set" && copies.length > 0;
    const use = useOf(at);
    const isRun = isAwaited(use) && !!memberNamed(project, life.builder, "then");
    const isLost =
      isOnCopy &&
      !isRun &&
      isDropped(project, use) &&
      [...copies, method].every(isPure) &&
      !(method.source && isCalledAsCheck(project, at, method.source.fn));
    return isLost ? [{ problem: "droppedCopy" as const, life, call }] : [];
  });
}

function neverUsed(project: Project, life: Life, routine: Routine): LostSetter[] {
  const [create, ...others] = life.uses.filter((use) => !isCall(use));
  const calls = life.uses.filter(isCall);
  const [first] = calls;
  if (!first || create?.kind !== "create" || others.length > 0 || !isLocal(project, life, routine))
    return [];
  const { root } = life.place;
  if (!isInvocation(create.at) || (isVariable(root) && isAskedForItsType(root))) return [];
  const lost: LostSetter[] = [{ problem: "neverUsed", life, call: first }];
  if (life.builder.known) {
    // Only the library's own entry is sure to give a new builder. knex lends one as a callback's `this`.
    if (isMethodCall(create.at) && isThis(unwrap(create.at.expression.expression))) return [];
    const attempt = pathTo(first.at).find(ts.isTryStatement);
    if (attempt && onlyProbes(attempt) && !factsOfType(project, life.builder.type).lazy) return [];
    const entry = calledDeclaration(project, create.at);
    // An object that is not lazy may already have done its work.
    const awaitsRun =
      life.builder.known.some(({ does }) => does === "consumes") ||
      !!factsOfType(project, life.builder.type).lazy ||
      BUILDER_TYPES.has(life.builder.name);
    return awaitsRun &&
      entry &&
      makesItsOwn(project, entry) &&
      calls.every(({ method }) => method.role === "set" && method.chains)
      ? lost
      : [];
  }
  // Inside a `try`, a setter may be called just to see whether it throws.
  const isProbe =
    isCaught(pathTo(first.at)) &&
    calls.some(({ method }) => method.source && guardsOf(project, method.source.fn).length > 0);
  if (isProbe || !presetOf(project, create.at, life.builder)) return [];
  // A builder may fill in an object that it was handed.
  const borrowed = initialWrites(project, life.builder)
    ?.filter(({ value }) => value && variableOf(project, value))
    .map(({ field }) => field);
  const keepsToItself = ({ method }: BuilderCall): boolean =>
    method.role === "set" &&
    isPure(method) &&
    !!method.source?.effects.writes.every(
      ({ field, kind }) =>
        !borrowed?.some((each) => isWithin(field, each) && (field !== each || kind === "mutate")),
    );
  return borrowed && calls.every(keepsToItself) ? lost : [];
}

/** What a call writes, with `headers[name] = …` pinned to its key where the call gives a literal. */
const writesOf = cached((project, { at, method, copies }: BuilderCall): readonly Write[] => {
  const source = method.role === "set" && copies.length === 0 ? method.source : undefined;
  return source?.effects.writes.flatMap((write) => pinnedBy(project, at, source.fn, write)) ?? [];
});

/** The fields whose earlier value a call is sure to replace. */
function replacedBy(project: Project, call: BuilderCall): Field[] {
  return writesOf(project, call)
    .filter(({ kind, isCertain }) => kind === "assign" && isCertain)
    .map(({ field }) => field);
}

const timesReplacedIn = cached((project, { uses }: Life): ReadonlyMap<Field, number> => {
  const counts = new Map<Field, number>();
  for (const field of uses.filter(isCall).flatMap((call) => replacedBy(project, call)))
    counts.set(field, (counts.get(field) ?? 0) + 1);
  return counts;
});

/** The same copying setter twice in a row of copies, where it does not build on the old value. */
function overwrittenCopies(project: Project, life: Life): LostSetter[] {
  const latest = new Map<string, BuilderCall>();
  return life.uses.filter(isCall).flatMap((by): LostSetter[] => {
    const call = latest.get(by.method.name);
    latest.set(by.method.name, by);
    if (
      !call ||
      by.method.role !== "copy" ||
      !contains(by.at, call.at) ||
      !isMethodCall(by.at) ||
      !contains(by.at.expression, call.at)
    )
      return [];
    const between = by.copies.slice(call.copies.length);
    return between.every((method) => isReplacingCopy(project, method))
      ? [{ problem: "overwritten", life, call, by }]
      : [];
  });
}

/** A plain setter. One without parameters is a preset, which is there to be overridden. */
function isPlain(project: Project, call: BuilderCall): boolean {
  const { source } = call.method;
  return (
    !!source &&
    source.fn.parameters.length > 0 &&
    isPure(call.method) &&
    source.effects.writes.length === replacedBy(project, call).length
  );
}

function mayRead(project: Project, use: BuilderUse, field: Field): boolean {
  if (use.kind === "create" || use.kind === "replace") return false;
  const effects =
    isCall(use) && use.method.role === "set" && use.copies.length === 0
      ? use.method.source?.effects
      : undefined;
  if (!effects || effects.isOpaque || !isCall(use)) return true;
  const isPatch = (at: ts.Node): boolean =>
    ts.isSpreadAssignment(at.parent) && effects.writes.some((write) => contains(write.at, at));
  return (
    effects.reads.some((read) => overlap(read.field, field) && !isPatch(read.at)) ||
    writesOf(project, use).some((write) => write.kind !== "assign" && overlap(write.field, field))
  );
}

function overwritten(project: Project, lives: readonly Life[], routine: Routine): LostSetter[] {
  const graph = graphOf(project, routine);
  const facts = new Facts<object, BuilderCall>(graph);
  const tracks: { life: Life; field: Field; key: object }[] = [];
  for (const life of lives) {
    const keys = new Map<Field, object>();
    const calls = life.uses.filter(isCall);
    const counts = timesReplacedIn(project, life);
    const mayBeReplaced = (field: Field): boolean =>
      (counts.get(field) ?? 0) > 1 ||
      field.split(".").some((_, at, parts) => counts.has(parts.slice(0, at).join(".")));
    const isAtRisk = (call: BuilderCall): boolean =>
      isPlain(project, call) && replacedBy(project, call).some(mayBeReplaced);
    for (const call of calls.filter(isAtRisk)) {
      for (const field of replacedBy(project, call))
        facts.start(
          call.at,
          remembered(keys, field, () => ({})),
          call,
        );
    }
    for (const [field, key] of keys) {
      tracks.push({ life, field, key });
      for (const use of life.uses) {
        // Once a value has been read it has had its effect, so it need not be followed further.
        const ends =
          !isCall(use) ||
          mayRead(project, use, field) ||
          replacedBy(project, use).some((each) => isWithin(field, each));
        if (ends) facts.end(use.at, key);
      }
    }
  }
  const reaching = facts.solve();
  const [used, replaced] = [new Set<BuilderCall>(), new Map<BuilderCall, LostSetter>()];
  for (const { life, field, key } of tracks) {
    if (!isLocal(project, life, routine))
      for (const call of reaching(graph.exit, key)) used.add(call);
    for (const use of life.uses) {
      const replaces =
        isCall(use) &&
        !mayRead(project, use, field) &&
        // A setter that does more may move on to a new object, and keep the old one.
        replacedBy(project, use).some(
          (each) => each === field || (isWithin(field, each) && isPlain(project, use)),
        );
      if (!replaces && isCall(use) && !mayRead(project, use, field)) continue;
      for (const call of reaching(use.at, key)) {
        if (replaces && call !== use)
          replaced.set(call, { problem: "overwritten", life, call, by: use });
        else if (!replaces) used.add(call);
      }
    }
  }
  return [...replaced.values()].filter(({ call }) => !used.has(call));
}

export function lostSettersIn(project: Project, routine: Routine): LostSetter[] {
  const lives = livesIn(project, routine).filter(
    ({ builder }) => !isTestOf(routine.getSourceFile(), builder.name),
  );
  const unused = lives.flatMap((life) => neverUsed(project, life, routine));
  const repeats = (life: Life): boolean =>
    [...timesReplacedIn(project, life).values()].some((count) => count > 1);
  const unusedLives = new Set(unused.map(({ life }) => life));
  const candidates = lives.filter((life) => repeats(life) && !unusedLives.has(life));
  // A closure could build between two statements, but not in the middle of a chain.
  const isSure = ({ life, call, by }: LostSetter): boolean =>
    (!!by && contains(by.at, call.at)) || !isCaptured(project, life, routine);
  const replaced =
    candidates.length > 0 ? overwritten(project, candidates, routine).filter(isSure) : [];
  return [
    ...lives.flatMap((life) => [
      ...droppedCopies(project, life),
      ...overwrittenCopies(project, life),
    ]),
    ...unused,
    ...replaced,
    ...replacedClauses(
      project,
      lives.filter((life) => !unusedLives.has(life)),
      routine,
    ),
  ];
}
