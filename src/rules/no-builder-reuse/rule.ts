import ts from "typescript";
import type { BuilderUse } from "../../builders/chains.js";
import { inferredFinishersOf } from "../../builders/implementations.js";
import { routinesWithBuilders } from "../../builders/prefilter.js";
import { mutatedBy, sharedBy } from "../../builders/sharing.js";
import { createRule } from "../../create-rule.js";
import { isAssertion } from "../../flow/expectations.js";
import { type Field, isWithin } from "../../flow/own-state.js";
import { useOf } from "../../flow/uses.js";
import { FINISHERS } from "../../known/builder-names.js";
import { classOfType, lineageOf } from "../../program/classes.js";
import type { Project } from "../../program/project.js";
import { enclosingLoop } from "../../program/surroundings.js";
import { contains, isInvocation } from "../../program/syntax.js";
import { tagsOf } from "../../program/tags.js";
import { calleeNode, codeList, excerpt, placeOf } from "../../program/wording.js";
import { emptyBuildsIn } from "./drained.js";
import { cloneBefore, soundClone } from "./fix.js";
import { leaksIn } from "./leaks.js";
import { firstOfEachRefill } from "./refills.js";
import { type Reuse, reusesIn } from "./reuses.js";

type Options = [{ allowTemplates: boolean }];

function sharedFields(project: Project, { life, build, use }: Reuse): Field[] {
  if (use.kind === "escape" && use.shared !== undefined) return [use.shared];
  return build ? sharedBy(project, life.builder, build) : [];
}

/** A method such as `toJSON()` may be no more than a snapshot. */
function mayOnlyLook(project: Project, { build, life }: Reuse): boolean {
  const owner = classOfType(life.builder.type);
  return (
    !!build &&
    !!owner &&
    !FINISHERS.has(build.name) &&
    !project.settings.buildMethods.includes(build.name) &&
    lineageOf(project, owner).flatMap(inferredFinishersOf).includes(build.name) &&
    !(build.source && tagsOf(build.source.fn, "consumes").length > 0)
  );
}

/** Nothing holds the product of `expect(query.build())` once the assertion has run. */
function isOnlyAsserted({ at }: BuilderUse): boolean {
  const use = ts.isCallExpression(at) ? useOf(at) : undefined;
  return use?.kind === "passed" && isAssertion(use.call);
}

function canHarm(project: Project, reuse: Reuse): boolean {
  const { life, use, built } = reuse;
  if (life.builder.known) return true;
  if (isOnlyAsserted(built)) return false;
  const shared = sharedFields(project, reuse);
  if (use.kind !== "call" || use.method.role !== "set") return shared.length > 0;
  return mutatedBy(use.method).some((field) => shared.some((each) => isWithin(field, each)));
}

/** A loop that builds the same thing in each turn, as for each attempt, and changes nothing. */
function onlyRepeats(project: Project, reuse: Reuse): boolean {
  const { life, use, built, build, isAcrossCalls } = reuse;
  const loop = use === built && !isAcrossCalls ? enclosingLoop(use.at) : undefined;
  return (
    !!loop &&
    build?.source?.effects.writes.length === 0 &&
    tagsOf(build.source.fn, "consumes").length === 0 &&
    sharedFields(project, reuse).length === 0 &&
    life.uses.every((other) => other === use || !contains(loop, other.at))
  );
}

function consequenceOf(project: Project, reuse: Reuse): string {
  const shared = sharedFields(project, reuse);
  if (shared.length > 0) return `that result shares its ${codeList(shared)}`;
  if (reuse.build?.source)
    return "that result shares no state with it, but its settings carry over to the next";
  return reuse.build?.facts?.harm ?? "that result may share its state";
}

const alternativeTo = (clone: string | undefined): string =>
  clone === undefined ? "" : `, or \`${clone}()\` it first`;

function whenOf({ built, use, isAcrossCalls }: Reuse): string {
  const place = placeOf(isInvocation(built.at) ? calleeNode(built.at) : built.at, use.at);
  if (isAcrossCalls) return `${place} by an earlier call of this function`;
  return built.at.end >= use.at.end ? `${place} in an earlier iteration` : place;
}

export default createRule({
  name: "no-builder-reuse",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow using a builder after it has been built",
      preset: "recommended",
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          allowTemplates: {
            type: "boolean",
            description: "Whether to allow reuse that cannot harm an earlier product.",
          },
        },
      },
    ],
    defaultOptions: [{ allowTemplates: false }] as Options,
    messages: {
      reused:
        "`{{name}}` was already built {{when}}, and {{consequence}}. Start a new builder{{alternative}}.",
      usedUp:
        "`{{name}}` was already used {{when}}, and {{consequence}}. {{advice}}{{alternative}}.",
      forked:
        "`{{setter}}()` changes `{{name}}` in place, so `{{other}}` is the same query, and each gets the other's clauses. Start a new one{{alternative}}.",
      repeated:
        "`{{setter}}()` changes `{{name}}` in place, so every element is the same query, with the clauses of all. Start a new one for each{{alternative}}.",
      kept: "`{{name}}` outlives this call, and `{{setter}}()` changes it in place, so each call adds to the clauses of the last. Start a new one{{alternative}}.",
      overwritten:
        "After `{{setter}}()`, `{{name}}` overwrites the bytes that `{{other}}` lent {{place}}, which are still held. Copy them with `slice()`.",
      drained:
        "`{{name}}` was emptied by the build {{place}}, so this one has none of its values. Keep what the first build gave.",
      clone: "Call `{{clone}}()` before the first build.",
    },
  },
  create(context, file, [{ allowTemplates }]) {
    const { project, source, esNode } = file;
    return {
      "Program:exit"() {
        const routines = routinesWithBuilders(project, source);
        const leaks = routines.flatMap((routine) => leaksIn(project, routine));
        for (const { problem, life, call, other } of leaks) {
          context.report({
            node: esNode(isInvocation(call.at) ? calleeNode(call.at) : call.at),
            messageId: problem,
            data: {
              name: excerpt(life.mention),
              setter: call.method.name,
              other: other && excerpt(other),
              place: other && placeOf(other, call.at),
              alternative: alternativeTo(soundClone(project, life.builder)),
            },
          });
        }
        // A test builds twice to see that the builder does start afresh.
        const emptyBuilds = allowTemplates
          ? []
          : routines.flatMap((routine) => emptyBuildsIn(project, routine));
        for (const { life, first, again } of emptyBuilds) {
          context.report({
            node: esNode(isInvocation(again.at) ? calleeNode(again.at) : again.at),
            messageId: "drained",
            data: { name: excerpt(life.mention), place: placeOf(first.at, again.at) },
          });
        }
        const leaking = new Set(leaks.map(({ life }) => life));
        const matters = (reuse: Reuse): boolean =>
          !leaking.has(reuse.life) &&
          !((allowTemplates || mayOnlyLook(project, reuse)) && !canHarm(project, reuse)) &&
          !onlyRepeats(project, reuse);
        const reuses = routines.flatMap((routine) => reusesIn(project, routine)).filter(matters);
        for (const reuse of firstOfEachRefill(project, reuses)) {
          const { life, use, built } = reuse;
          const isBuilt =
            !life.builder.known || project.settings.buildMethods.includes(reuse.build?.name ?? "");
          const clone = soundClone(project, life.builder);
          // In a loop, a copy made at the build would still inherit the settings of earlier turns.
          const isEarlier =
            built.kind === "call" && built.at.end < use.at.end && !reuse.isAcrossCalls;
          const fix =
            clone !== undefined && isEarlier
              ? cloneBefore(file, life.builder, built.at, clone)
              : undefined;
          context.report({
            node: esNode(ts.isCallExpression(use.at) ? calleeNode(use.at) : use.at),
            messageId: isBuilt ? "reused" : "usedUp",
            data: {
              name: excerpt(life.mention),
              when: whenOf(reuse),
              consequence: consequenceOf(project, reuse),
              advice: life.builder.known?.some(({ does }) => does === "changes")
                ? "Start a new one"
                : "Keep what the first call gave",
              alternative: alternativeTo(clone),
            },
            suggest: fix ? [{ messageId: "clone", data: { clone }, fix }] : [],
          });
        }
      },
    };
  },
});
