// Finds the uses of a builder that a build may come before.
import ts from "typescript";
import type { Method } from "../../builders/builders.js";
import { type BuilderUse, isCall } from "../../builders/chains.js";
import { effectOf, type Life, livesIn } from "../../builders/instances.js";
import { isLogCall } from "../../errors/logging.js";
import { nodesRunBy, type Routine, routineOf } from "../../flow/callbacks.js";
import { hasFact } from "../../flow/callees.js";
import { consequences, enclosingConditions } from "../../flow/conditions.js";
import { areExclusive } from "../../flow/correlation.js";
import { isTestOf } from "../../flow/expectations.js";
import { graphOf } from "../../flow/graph.js";
import { meaningOf, type Predicate, predicateOf } from "../../flow/predicates.js";
import { Facts, firstOf } from "../../flow/solver.js";
import { useOf } from "../../flow/uses.js";
import { SIZES } from "../../known/language-names.js";
import { DEBUG_LEVELS } from "../../known/reaction-names.js";
import { classNamed } from "../../program/classes.js";
import { cached, cachedBySyntax, type Project } from "../../program/project.js";
import { statementsUnder } from "../../program/returns.js";
import { enclosingLoop, pathTo, siblingsOf } from "../../program/surroundings.js";
import { isReassigned, isUnresolved, isVariable } from "../../program/symbols.js";
import {
  accessedName,
  calleeName,
  callTaking,
  contains,
  hasOperator,
  isInvocation,
  isMethodCall,
  textOfName,
  unwrapAwait,
} from "../../program/syntax.js";
import { isSharedAcrossCalls } from "./outliving.js";

export interface Reuse {
  readonly life: Life;
  readonly use: BuilderUse;
  /** The earlier build, and its method. */
  readonly built: BuilderUse;
  readonly build: Method | undefined;
  /** Whether that build belongs to an earlier call of the same function. */
  readonly isAcrossCalls: boolean;
}

/** Setters that might copy are known to mutate once the code drops what one returns. */
function isKnownToMutate({ builder, uses }: Life): boolean {
  const setters = builder.methods.filter(({ role }) => role === "set");
  if (setters.length === 0 || setters.some(({ mayCopy }) => !mayCopy)) return true;
  return uses.some(
    (use) => use.kind === "call" && use.method.role === "set" && useOf(use.at).kind === "dropped",
  );
}

function buildsCopies(project: Project, { builder, uses }: Life): boolean {
  const [argument] = uses.flatMap(({ kind, at }) =>
    kind === "create" && isInvocation(at) ? (at.arguments ?? []) : [],
  );
  return (
    !!builder.known?.some((row) => row.copiesIntoClass) &&
    !!argument &&
    !!classNamed(project, argument)
  );
}

/** Whether a build comes from an earlier turn of a loop which only moves to the next page. */
function isEarlierPage({ uses }: Life, built: BuilderUse, use: BuilderUse): boolean {
  const loop = enclosingLoop(use.at);
  if (!loop || built.at.end < use.at.end || !contains(loop, built.at)) return false;
  const setters = uses
    .filter(isCall)
    .filter(({ at, method }) => method.role === "set" && contains(loop, at));
  return setters.length > 0 && setters.every(({ method }) => method.facts?.keepsLast);
}

const withoutMinusOne = (bound: ts.Expression): ts.Expression =>
  hasOperator(bound, ts.SyntaxKind.MinusToken) && textOfName(bound.right) === "1"
    ? bound.left
    : bound;

/** Whether a build under `if (read === size)` is in the last turn of `while (read < size)`, which no use in the loop can follow. */
function isOfLastTurn(project: Project, built: BuilderUse, use: BuilderUse): boolean {
  const loop = enclosingLoop(built.at);
  const test =
    loop &&
    (ts.isWhileStatement(loop) ? loop.expression : ts.isForStatement(loop) && loop.condition);
  if (!test || !contains(loop, use.at) || use.at.end > built.at.end) return false;
  const bound = predicateOf({ expression: test, holds: true });
  if (bound.kind !== "below" || !bound.holds) return false;
  const [counter, end] = [bound.subject, bound.other].map((side) => meaningOf(project, side));
  const isAtEnd = (claim: Predicate): boolean =>
    (claim.kind === "equals" ? claim.holds : claim.kind === "below" && !claim.holds) &&
    "other" in claim &&
    meaningOf(project, claim.subject) === counter &&
    meaningOf(project, withoutMinusOne(claim.other)) === end;
  return enclosingConditions(built.at, loop).flatMap(consequences).map(predicateOf).some(isAtEnd);
}

/** A loop that fetches anew in each turn reads the body of a failure. Which turn was the last is not known. */
function isOfFailedAttempt(
  project: Project,
  life: Life,
  built: BuilderUse,
  use: BuilderUse,
): boolean {
  const loop = life.builder.known ? enclosingLoop(built.at) : undefined;
  if (!loop || contains(loop, use.at)) return false;
  const mayBeSkipped =
    enclosingConditions(built.at, loop).length > 0 ||
    (firstBreakIn(loop)?.end ?? Infinity) <= built.at.pos;
  return mayBeSkipped && loopsRenewing(project, life).has(loop);
}

const firstBreakIn = cachedBySyntax((loop: ts.Node) =>
  statementsUnder(loop).find(ts.isBreakStatement),
);

const loopsRenewing = cached(
  (_, { uses }: Life): ReadonlySet<ts.Node | undefined> =>
    new Set(
      uses
        .filter(({ kind }) => kind === "create" || kind === "replace")
        .map(({ at }) => enclosingLoop(at)),
    ),
);

/** `body ??= await request.text()` keeps what the first turn has read. */
function runsOnlyOnce({ at }: BuilderUse): boolean {
  const use = ts.isExpression(at) ? useOf(at) : undefined;
  return (
    use?.kind === "stored" &&
    hasOperator(use.at, ts.SyntaxKind.QuestionQuestionEqualsToken, ts.SyntaxKind.BarBarEqualsToken)
  );
}

/** The use that a promise's callback comes after: the `json()` of `r.json().catch(() => r.text())`. */
function usedUpBefore(project: Project, life: Life, routine: Routine): BuilderUse | undefined {
  const step = ts.isExpression(routine) ? callTaking(routine) : undefined;
  const { root } = life.place;
  if (!step || !isMethodCall(step) || !isVariable(root) || isReassigned(project, root))
    return undefined;
  if (!hasFact(project, step, "callbacks", "promise")) return undefined;
  return livesIn(project, routineOf(project, step))
    .find(({ place }) => place.key === life.place.key)
    ?.uses.filter(isCall)
    .find(
      ({ at, method, copies }) =>
        method.facts?.does === "consumes" &&
        copies.length === 0 &&
        at.getStart() === step.getStart() &&
        at.end <= step.expression.end,
    );
}

/** A product that is only measured, or printed for debugging, is not the one that the settings are for. */
function isPeek({ builder }: Life, built: BuilderUse): boolean {
  if (builder.known || !isCall(built) || built.method.source?.effects.writes.length !== 0)
    return false;
  const use = useOf(built.at);
  if (use.kind === "passed") return isLogCall(use.call) && DEBUG_LEVELS.has(calleeName(use.call));
  return use.kind === "member" && SIZES.has(accessedName(use.access));
}

export function reusesIn(project: Project, routine: Routine): Reuse[] {
  const lives = livesIn(project, routine).filter(
    (life) =>
      !life.builder.isReusable &&
      !isTestOf(routine.getSourceFile(), life.builder.name) &&
      !buildsCopies(project, life) &&
      isKnownToMutate(life) &&
      life.uses.some((use) => effectOf(use).leaves === "built"),
  );
  if (lives.length === 0) return [];
  const graph = graphOf(project, routine);
  const facts = new Facts<Life | BuilderUse[], BuilderUse | "entry">(graph);
  for (const life of lives) {
    // A second key follows the state that the routine was entered with.
    facts.start(graph.entry, life.uses, "entry");
    for (const use of life.uses) {
      const { leaves } = effectOf(use);
      if (leaves === "built" && !isPeek(life, use)) facts.start(use.at, life, use);
      if (leaves === "unknown") for (const key of [life, life.uses]) facts.end(use.at, key);
    }
  }
  // A call that does not resolve may be one that never returns.
  for (const node of nodesRunBy(project, routine).filter(ts.isExpressionStatement)) {
    const call = unwrapAwait(node.expression);
    if (
      ts.isCallExpression(call) &&
      siblingsOf(node).at(-1) === node &&
      isUnresolved(project, call.expression)
    )
      facts.endAll(node);
  }
  const reaching = facts.solve();

  return lives.flatMap((life) => {
    const leftOver = isSharedAcrossCalls(project, life, routine)
      ? firstOf(reaching(graph.exit, life))
      : undefined;
    const inChain = usedUpBefore(project, life, routine);
    const isUsedUp = life.builder.known?.some(({ does }) => does === "consumes");
    const reuses = life.uses.flatMap((use): Reuse[] => {
      const touches =
        effectOf(use).touches ||
        (isUsedUp && isCall(use) && use.copies.length === 0 && use.method.facts?.does === "clones");
      // A query that is run again as it is has nothing new to leak.
      if (!touches || (use.kind === "call" && use.method.facts?.does === "finishes")) return [];
      const earlier = firstOf(
        reaching(use.at, life),
        (each) =>
          each !== "entry" &&
          !areExclusive(project, each.at, use.at) &&
          !isEarlierPage(life, each, use) &&
          !isOfLastTurn(project, each, use) &&
          !isOfFailedAttempt(project, life, each, use) &&
          !(each === use && runsOnlyOnce(use)),
      );
      const built = earlier ?? (firstOf(reaching(use.at, life.uses)) && (inChain ?? leftOver));
      const isAcrossCalls = !earlier && !inChain;
      return built && built !== "entry"
        ? [{ life, use, built, build: effectOf(built).build, isAcrossCalls }]
        : [];
    });
    // A shared builder is reported where the function first meets what an earlier call has left.
    const first = reuses.find(({ isAcrossCalls }) => isAcrossCalls);
    return reuses.filter((reuse) => !reuse.isAcrossCalls || reuse === first);
  });
}

/** The statement, or the body of an arrow function, that a node belongs to. */
export function statementOf(node: ts.Node): ts.Node {
  return pathTo(node).find((outer) => ts.isStatement(outer)) ?? pathTo(node).at(-1) ?? node;
}
