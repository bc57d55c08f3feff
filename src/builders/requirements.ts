// The fields that a build cannot do without, read from its guards.
import ts from "typescript";
import { boundArgument, type Guard, guardsOf } from "../construction/guards.js";
import { casesOf, type Condition, enclosingConditions } from "../flow/conditions.js";
import { type Field, fieldOf, overlap, subfield } from "../flow/own-state.js";
import { predicateOf } from "../flow/predicates.js";
import { calledFunction } from "../program/calls.js";
import { cached, type Project } from "../program/project.js";
import { referencesTo, resolved, variableOf } from "../program/symbols.js";
import {
  calleeName,
  contains,
  type FunctionNode,
  isMethodCall,
  methodCallOn,
} from "../program/syntax.js";
import type { Builder, Method } from "./builders.js";
import { type Blank, initialBlank } from "./initial-state.js";
import { maySet } from "./setters.js";

/** The build fails unless at least one of the fields has been set. */
export interface Requirement {
  readonly oneOf: readonly Field[];
  readonly guard: Guard;
}

/** A test that some blank values pass. */
interface BlankTest {
  readonly subject: ts.Expression;
  /** The member of the subject that is asked for, in `"name" in draft`. */
  readonly key?: string;
  readonly passing: readonly Blank[];
}

function blankTest(condition: Condition): BlankTest | undefined {
  const predicate = predicateOf(condition);
  const { subject, holds } = predicate;
  const when = (applies: boolean, ...passing: Blank[]): BlankTest | undefined =>
    applies ? { subject, passing } : undefined;
  switch (predicate.kind) {
    case "empty":
      return when(holds, "emptyList", "emptyText", "undefined");
    case "absent":
      return when(holds, ...predicate.values);
    case "typeof":
      return when(!holds && predicate.name !== "object", "undefined", "null");
    case "equals":
      return when(
        holds && ts.isStringLiteralLike(predicate.other) && predicate.other.text === "",
        "emptyText",
      );
    case "has":
      return holds ? undefined : { subject, key: predicate.name, passing: ["undefined"] };
    default: {
      const isTruth =
        predicate.kind === "truthy" ||
        (predicate.kind === "call" && calleeName(predicate.call) === "trim");
      return when(isTruth && !holds, "undefined", "null", "emptyText", "falsy");
    }
  }
}

/** `if (missing.length > 0) throw …` stands for each `if (…) missing.push(…)` before it. */
function collectedCases(project: Project, conditions: readonly Condition[]): Condition[][] {
  const [only, ...others] = conditions;
  const size = only && others.length === 0 ? predicateOf(only) : undefined;
  const list =
    size?.kind === "empty" && !size.holds ? variableOf(project, size.subject) : undefined;
  const pushes = list
    ? referencesTo(project, list)
        .flatMap((name) => methodCallOn(name) ?? [])
        .filter((call) => calleeName(call) === "push")
    : [];
  const isPlain = (push: ts.Node): boolean =>
    !ts.findAncestor(push, (node) =>
      ts.isFunctionLike(node)
        ? "quit"
        : ts.isIterationStatement(node, false) || ts.isCaseBlock(node),
    );
  return pushes.length > 0
    ? pushes.filter(isPlain).flatMap((push) => casesOf(enclosingConditions(push)))
    : [[...conditions]];
}

function missingField(
  project: Project,
  builder: Builder,
  build: FunctionNode,
  guard: Guard,
  condition: Condition,
): Field | undefined {
  const test = blankTest(condition);
  if (!test) return undefined;
  const { key } = test;
  let subject = test.subject;
  for (let hops = guard.via.length; hops > 0; hops -= 1) {
    const parameter = variableOf(project, subject);
    subject =
      (parameter && ts.isParameter(parameter) && boundArgument(project, guard, parameter)) ||
      subject;
  }
  // In a function that the build calls, `this` is the builder only if it was called on the builder.
  const isOwn = guard.via.every(
    (call) =>
      !contains(calledFunction(project, call) ?? call, subject) ||
      (ts.isCallExpression(call) &&
        (!isMethodCall(call) || fieldOf(project, build, call.expression.expression) === "")),
  );
  const whole = isOwn ? fieldOf(project, build, resolved(project, subject)) : undefined;
  const field = whole !== undefined && key !== undefined ? subfield(whole, key) : whole;
  const blank = field ? initialBlank(project, builder, build, field) : undefined;
  return blank && test.passing.includes(blank) ? field : undefined;
}

function requirementsOfBuild(
  project: Project,
  builder: Builder,
  { source }: Method,
): Requirement[] {
  if (!source) return [];
  const found = new Map<string, Requirement>();
  for (const guard of guardsOf(project, source.fn)) {
    if (
      guard.how === "returnsNothing" ||
      guard.contexts.length > 0 ||
      guard.conditions.length === 0
    )
      continue;
    for (const conditions of casesOf(guard.conditions).flatMap((each) =>
      collectedCases(project, each),
    )) {
      const fields = conditions.map((condition) =>
        missingField(project, builder, source.fn, guard, condition),
      );
      const oneOf = [...new Set(fields.filter((field) => field !== undefined))];
      // The build may fill in a default before it checks.
      const isDefaulted = source.effects.writes.some(
        ({ field, site }) =>
          site.pos < (guard.via[0] ?? guard.exit).pos && oneOf.some((each) => overlap(each, field)),
      );
      if (oneOf.length > 0 && !fields.includes(undefined) && !isDefaulted)
        found.set(oneOf.join(), found.get(oneOf.join()) ?? { oneOf, guard });
    }
  }
  return [...found.values()];
}

/** What each of a builder's build methods requires. */
export const requirementsOf = cached(
  (project, builder: Builder): ReadonlyMap<Method, readonly Requirement[]> =>
    new Map(
      builder.methods
        .filter(({ role }) => role === "build")
        .map((build) => [build, requirementsOfBuild(project, builder, build)]),
    ),
);

export function satisfies(
  project: Project,
  methods: readonly Method[],
  { oneOf }: Requirement,
): boolean {
  return methods.some((method) => oneOf.some((field) => maySet(project, method, field)));
}
