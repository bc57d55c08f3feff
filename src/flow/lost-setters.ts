// Finds the setter calls that have no effect.
import ts from "typescript";
import { isClone, type Method } from "../model/builders/builders.js";
import { initialWrites } from "../model/builders/requirements.js";
import { isWithin, overlap, type Field } from "../model/builders/state.js";
import type { Routine } from "../model/callbacks.js";
import { remembered, type Project } from "../model/project.js";
import { variableOf } from "../model/symbols.js";
import { contains, hasOperator, isInvocation, wrapped } from "../model/syntax.js";
import type { Use } from "./builder-chains.js";
import { isCaptured, isLocal, livesIn, type Life } from "./builder-lives.js";
import { presetOf } from "./builder-presets.js";
import { Facts } from "./facts.js";
import { graphOf } from "./graph.js";

type Call = Extract<Use, { kind: "call" }>;

export interface LostSetter {
  readonly problem: "overwritten" | "droppedCopy" | "neverUsed";
  readonly life: Life;
  readonly call: Call;
  /** The call that overwrites it. */
  readonly by?: Call;
}

function isCall(use: Use): use is Call {
  return use.kind === "call";
}

function isDropped(value: ts.Expression): boolean {
  const outer = wrapped(value);
  const { parent } = outer;
  const passesOn =
    ts.isAwaitExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== outer) ||
    (hasOperator(parent, ts.SyntaxKind.AmpersandAmpersandToken) && parent.right === outer);
  if (passesOn) return isDropped(parent);
  const loop = ts.isArrowFunction(parent) ? parent.parent : undefined;
  return (
    ts.isExpressionStatement(parent) ||
    (!!loop && ts.isCallExpression(loop) && /\.forEach$/.test(loop.expression.getText()))
  );
}

function isPure({ source }: Method): boolean {
  return !source || (!source.effects.actsOutside && !source.effects.isOpaque);
}

function droppedCopies(life: Life): LostSetter[] {
  return life.uses.filter(isCall).flatMap((call) => {
    const { method, copies, at } = call;
    const isOnCopy =
      method.role === "copy" ? !isClone(method) : method.role === "set" && copies.length > 0;
    // kysely's `$call` runs a function of the user's.
    const isLost =
      isOnCopy &&
      isDropped(at) &&
      [...copies, method].every((each) => isPure(each) && each.name !== "$call");
    return isLost ? [{ problem: "droppedCopy" as const, life, call }] : [];
  });
}

function neverUsed(project: Project, life: Life, routine: Routine): LostSetter[] {
  const [create, ...others] = life.uses.filter((use) => !isCall(use));
  const calls = life.uses.filter(isCall);
  const [first] = calls;
  if (!first || create?.kind !== "create" || others.length > 0 || !isLocal(project, life, routine))
    return [];
  if (!isInvocation(create.at) || !presetOf(project, create.at, life.builder)) return [];
  // A builder may fill in an object that it was handed.
  const borrowed = initialWrites(project, life.builder)
    ?.filter(({ value }) => value && variableOf(project, value))
    .map(({ field }) => field);
  const keepsToItself = ({ method }: Call): boolean =>
    method.role === "set" &&
    isPure(method) &&
    !!method.source?.effects.writes.every(
      ({ field, kind }) =>
        !borrowed?.some((each) => isWithin(field, each) && (field !== each || kind === "mutate")),
    );
  return borrowed && calls.every(keepsToItself)
    ? [{ problem: "neverUsed", life, call: first }]
    : [];
}

/** The fields whose earlier value a call is sure to replace. */
function replacedBy({ method, copies }: Call): Field[] {
  const writes =
    method.role === "set" && copies.length === 0 ? (method.source?.effects.writes ?? []) : [];
  return writes
    .filter(({ kind, isCertain }) => kind === "assign" && isCertain)
    .map(({ field }) => field);
}

/** A plain setter. One without parameters is a preset, which is there to be overridden. */
function isPlain(call: Call): boolean {
  const { source } = call.method;
  return (
    !!source &&
    source.fn.parameters.length > 0 &&
    isPure(call.method) &&
    source.effects.writes.length === replacedBy(call).length
  );
}

function mayRead(use: Use, field: Field): boolean {
  if (use.kind === "create" || use.kind === "replace") return false;
  const effects =
    isCall(use) && use.method.role === "set" && use.copies.length === 0
      ? use.method.source?.effects
      : undefined;
  if (!effects || effects.isOpaque) return true;
  const isPatch = (at: ts.Node): boolean =>
    ts.isSpreadAssignment(at.parent) && effects.writes.some((write) => contains(write.at, at));
  return (
    effects.reads.some((read) => overlap(read.field, field) && !isPatch(read.at)) ||
    effects.writes.some((write) => write.kind !== "assign" && overlap(write.field, field))
  );
}

function overwritten(project: Project, lives: readonly Life[], routine: Routine): LostSetter[] {
  const graph = graphOf(project, routine);
  const facts = new Facts<object, Call>(graph);
  const tracks: { life: Life; field: Field; key: object }[] = [];
  for (const life of lives) {
    const keys = new Map<Field, object>();
    const calls = life.uses.filter(isCall);
    for (const call of calls.filter(isPlain)) {
      for (const field of replacedBy(call))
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
          mayRead(use, field) ||
          replacedBy(use).some((each) => isWithin(field, each));
        if (ends) facts.end(use.at, key);
      }
    }
  }
  const reaching = facts.solve();
  const [used, replaced] = [new Set<Call>(), new Map<Call, LostSetter>()];
  for (const { life, field, key } of tracks) {
    for (const call of reaching(graph.exit, key)) used.add(call);
    for (const use of life.uses) {
      const replaces =
        isCall(use) &&
        !mayRead(use, field) &&
        replacedBy(use).some((each) => isWithin(field, each));
      if (!replaces && isCall(use) && !mayRead(use, field)) continue;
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
  const lives = livesIn(project, routine);
  const unused = lives.flatMap((life) => neverUsed(project, life, routine));
  const repeats = (life: Life): boolean => {
    const fields = life.uses.filter(isCall).flatMap(replacedBy);
    return new Set(fields).size < fields.length;
  };
  const unusedLives = new Set(unused.map(({ life }) => life));
  const candidates = lives.filter((life) => repeats(life) && !unusedLives.has(life));
  // A closure could build between two statements, but not in the middle of a chain.
  const isSure = ({ life, call, by }: LostSetter): boolean =>
    (!!by && contains(by.at, call.at)) || !isCaptured(project, life, routine);
  const replaced =
    candidates.length > 0 ? overwritten(project, candidates, routine).filter(isSure) : [];
  return [...lives.flatMap(droppedCopies), ...unused, ...replaced];
}
