import ts from "typescript";
import type { Builder } from "../../builders/builders.js";
import { livesIn } from "../../builders/instances.js";
import { routinesWithBuilders } from "../../builders/prefilter.js";
import type { Requirement } from "../../builders/requirements.js";
import { setterFor } from "../../builders/setters.js";
import { failsForWantOfSetter } from "../../builders/trial-runs.js";
import { createRule } from "../../create-rule.js";
import { spelled } from "../../flow/conditions.js";
import { isOutcomeExpectedToFail } from "../../flow/expectations.js";
import type { Project } from "../../program/project.js";
import { calleeNode, callLabel, codeList, placeOf } from "../../program/wording.js";
import { unmetNeedsIn } from "./library-needs.js";
import { incompleteBuildsIn } from "./missing-fields.js";

function settersFor(project: Project, builder: Builder, { oneOf }: Requirement): string {
  const names = oneOf
    .map((field) => setterFor(project, builder, field))
    .map((setter, index) => (setter ? `${setter.name}()` : (oneOf[index] ?? "")));
  return codeList([...new Set(names)], "or");
}

export default createRule({
  name: "no-incomplete-build",
  meta: {
    type: "problem",
    docs: {
      description: "Require the setters that a build needs to be called before it",
      preset: "recommended",
    },
    schema: [],
    messages: {
      always: "`{{build}}` rejects this builder {{place}}. Call {{setters}} before building.",
      library: "`{{build}}` throws unless {{setters}} came first. Add that before finishing.",
      rejected:
        "`{{build}}` rejects this builder {{place}}, where `{{test}}`. A setter is missing. Call it before building.",
      sometimes:
        "On some paths to here, `{{build}}` rejects this builder {{place}}. Call {{setters}} on every path.",
    },
  },
  create(context, { project, source, esNode }) {
    return {
      "Program:exit"() {
        const routines = routinesWithBuilders(project, source);
        const incomplete = routines.flatMap((routine) => incompleteBuildsIn(project, routine));
        const explained = new Set<ts.Node>(incomplete.map(({ at }) => at));
        for (const routine of routines) {
          for (const { at, setters } of unmetNeedsIn(project, routine)) {
            if (isOutcomeExpectedToFail(project, at, true)) continue;
            const lists = setters.map((oneOf) =>
              codeList(
                oneOf.map((name) => `${name}()`),
                "or",
              ),
            );
            context.report({
              node: esNode(calleeNode(at)),
              messageId: "library",
              data: { build: callLabel(at), setters: lists.join(" and ") },
            });
          }
          for (const {
            at,
            failure: { how, exit, reason },
          } of livesIn(project, routine).flatMap(
            (life) => failsForWantOfSetter(project, life, routine) ?? [],
          )) {
            if (
              !reason ||
              explained.has(at) ||
              isOutcomeExpectedToFail(project, at, how === "throws")
            )
              continue;
            context.report({
              node: esNode(calleeNode(at)),
              messageId: "rejected",
              data: { build: callLabel(at), place: placeOf(exit, at), test: spelled(reason) },
            });
          }
        }
        for (const { at, builder, missing, isPathDependent } of incomplete) {
          const [first] = missing;
          if (
            !first ||
            !ts.isCallExpression(at) ||
            isOutcomeExpectedToFail(project, at, first.guard.how === "throws")
          )
            continue;
          const setters = [
            ...new Set(missing.map((requirement) => settersFor(project, builder, requirement))),
          ].join(" and ");
          context.report({
            node: esNode(calleeNode(at)),
            messageId: isPathDependent ? "sometimes" : "always",
            data: { build: callLabel(at), setters, place: placeOf(first.guard.exit, at) },
          });
        }
      },
    };
  },
});
