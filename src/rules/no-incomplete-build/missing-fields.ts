// Finds the builds that some path reaches without a required field.
import ts from "typescript";
import type { Builder } from "../../builders/builders.js";
import type { BuilderUse } from "../../builders/chains.js";
import { isLocal, type Life, livesIn } from "../../builders/instances.js";
import { meets, presetOf } from "../../builders/prefilled.js";
import { type Requirement, requirementsOf, satisfies } from "../../builders/requirements.js";
import { sourcesOf } from "../../construction/inputs.js";
import { mayHoldOutcome, outcomeOf } from "../../errors/outcomes.js";
import type { Routine } from "../../flow/callbacks.js";
import { atomsOf, conditionsAt, isTested } from "../../flow/conditions.js";
import {
  areComplementary,
  coverEveryValue,
  MAX_CORRELATED,
  oneRunsWhenever,
  runsWhenever,
} from "../../flow/correlation.js";
import { graphOf } from "../../flow/graph.js";
import { type Field, overlap } from "../../flow/own-state.js";
import { predicateOf } from "../../flow/predicates.js";
import { Facts, firstOf } from "../../flow/solver.js";
import type { Write } from "../../flow/summaries.js";
import { argumentFor, calledFunction } from "../../program/calls.js";
import { declaredTypeOf } from "../../program/declared-types.js";
import { type Project, remembered } from "../../program/project.js";
import { isCaught, pathTo } from "../../program/surroundings.js";
import { variableOf } from "../../program/symbols.js";
import { contains, countWhile, isInvocation, isUndefined } from "../../program/syntax.js";

export interface IncompleteBuild {
  readonly at: ts.Expression;
  readonly builder: Builder;
  readonly missing: readonly Requirement[];
  /** Whether some other path does set them. */
  readonly isPathDependent: boolean;
}

/** Whether a use leaves a requirement unmet or met, if it changes that. */
function changeBy(
  project: Project,
  use: BuilderUse,
  builder: Builder,
  requirement: Requirement,
): "unmet" | "met" | undefined {
  if (use.kind === "create") {
    const preset = isInvocation(use.at) ? presetOf(project, use.at, builder) : undefined;
    return preset && !meets(project, preset, requirement) ? "unmet" : "met";
  }
  if (use.kind === "read") return undefined;
  if (use.kind !== "call" && use.kind !== "advance") return "met";
  if (use.kind === "advance" || use.copies.length > 0 || use.method.role === "copy") {
    return use.kind === "advance" && satisfies(project, use.copies, requirement)
      ? "met"
      : undefined;
  }
  const { role, source } = use.method;
  const concerns = ({ field }: { field: Field }): boolean =>
    requirement.oneOf.some((each) => overlap(field, each));
  if (role === "build") return undefined;
  if (!source || source.effects.isOpaque) return "met";
  const writes = source.effects.writes.filter(concerns);
  if (writes.length > 0)
    return requirement.oneOf.length === 1 &&
      writes.every((write) => isBlanking(project, write, use.at))
      ? "unmet"
      : "met";
  // A caller that asks `hasSubject()` knows what it is doing.
  return role === "read" && source.effects.reads.some(concerns) && isTested(use.at)
    ? "met"
    : undefined;
}

/** A reset to nothing, or a setter that is handed `undefined`. */
function isBlanking(
  project: Project,
  { value, kind, isCertain }: Write,
  call: ts.Expression,
): boolean {
  const parameter = value && variableOf(project, value);
  const given =
    parameter &&
    ts.isParameter(parameter) &&
    !parameter.initializer &&
    isInvocation(call) &&
    calledFunction(project, call) === parameter.parent
      ? argumentFor(call, parameter)
      : value;
  return kind === "assign" && isCertain && !!given && isUndefined(given);
}

export function incompleteBuildsIn(project: Project, routine: Routine): IncompleteBuild[] {
  const lives = livesIn(project, routine).filter(
    (life) =>
      [...requirementsOf(project, life.builder).values()].some(({ length }) => length > 0) &&
      isLocal(project, life, routine),
  );
  if (lives.length === 0) return [];
  const facts = new Facts<BuilderUse[], true>(graphOf(project, routine));
  // For each life and requirement, the uses that meet it. The list doubles as the key of its facts.
  const meetings = new Map<Life, Map<Requirement, BuilderUse[]>>();
  for (const life of lives) {
    for (const requirement of [...requirementsOf(project, life.builder).values()].flat()) {
      const key = remembered(
        remembered(meetings, life, () => new Map<Requirement, BuilderUse[]>()),
        requirement,
        () => [],
      );
      for (const use of life.uses) {
        const change = changeBy(project, use, life.builder, requirement);
        if (change === "unmet") facts.start(use.at, key, true);
        if (change) facts.end(use.at, key);
        if (change === "met") key.push(use);
      }
      key.sort((a, b) => a.at.end - b.at.end);
    }
  }
  const reaching = facts.solve();

  return lives.flatMap((life) =>
    life.uses.flatMap((use): IncompleteBuild[] => {
      if (use.kind !== "call" || use.method.role !== "build") return [];
      const earlier = (requirement: Requirement): ts.Node[] => {
        const setters = meetings.get(life)?.get(requirement) ?? [];
        const count = countWhile(setters, ({ at }) => at.end <= use.at.pos);
        return setters.slice(0, Math.min(count, MAX_CORRELATED + 1)).map(({ at }) => at);
      };
      const build = life.builder.methods.find(({ source }) => source?.fn === use.method.source?.fn);
      const missing = ((build && requirementsOf(project, life.builder).get(build)) ?? []).filter(
        (requirement) => {
          const key = meetings.get(life)?.get(requirement) ?? [];
          if (!firstOf(reaching(use.at, key)) || satisfies(project, use.copies, requirement))
            return false;
          const setters = earlier(requirement);
          return (
            setters.length <= MAX_CORRELATED &&
            !oneRunsWhenever(project, setters, use.at) &&
            !coverEveryValue(project, setters) &&
            !setters.some((setter, index) =>
              isSureToRun(project, setter, setters[index + 1], use.at),
            )
          );
        },
      );
      const isPathDependent = missing.every((requirement) => earlier(requirement).length > 0);
      return missing.length > 0 && !(isPathDependent && takesRefusal(project, use.at))
        ? [{ at: use.at, builder: life.builder, missing, isPathDependent }]
        : [];
    }),
  );
}

/** Where it depends on the input, a `catch` or a returned failure has the build do the checking. */
function takesRefusal(project: Project, build: ts.Expression): boolean {
  return (
    isCaught(pathTo(build)) ||
    (mayHoldOutcome(project, declaredTypeOf(project, build)) && !!outcomeOf(project, build))
  );
}

/** `if (text) b.text(text); else errors.push(…)`, where the build runs only after a test of `errors`. */
function isMissRecorded(project: Project, setter: ts.Node, build: ts.Node): boolean {
  const choice = pathTo(setter).find(ts.isIfStatement);
  if (!choice?.elseStatement || contains(choice, build)) return false;
  const other = contains(choice.thenStatement, setter)
    ? choice.elseStatement
    : choice.thenStatement;
  return conditionsAt(project, build, { limit: MAX_CORRELATED })
    .filter(({ expression }) => expression.pos >= choice.end)
    .flatMap(atomsOf)
    .flatMap((atom) => variableOf(project, predicateOf(atom).subject) ?? [])
    .some((variable) => sourcesOf(project, variable).some((change) => contains(other, change)));
}

/** Whether a setter that the graph can bypass runs all the same, as far as can be told. */
function isSureToRun(
  project: Project,
  setter: ts.Node,
  nextSetter: ts.Node | undefined,
  build: ts.Node,
): boolean {
  // Whether a list is empty is not something that the code says.
  const loop = ts.findAncestor(
    setter,
    (node) => ts.isIterationStatement(node, false) || ts.isFunctionLike(node),
  );
  if (loop && !contains(loop, build)) return true;
  return (
    runsWhenever(project, setter, build) ||
    isMissRecorded(project, setter, build) ||
    (!!nextSetter && areComplementary(project, setter, nextSetter))
  );
}
