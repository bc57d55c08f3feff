import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { type Life, livesIn } from "../../builders/instances.js";
import { routinesWithBuilders } from "../../builders/prefilter.js";
import { rejectedSetting, trialRun } from "../../builders/trial-runs.js";
import { isValidatedOnceMade } from "../../construction/checks.js";
import { createRule } from "../../create-rule.js";
import { constantAt, type Target } from "../../evaluation/verdicts.js";
import type { Routine } from "../../flow/callbacks.js";
import { spelled } from "../../flow/conditions.js";
import { isOutcomeExpectedToFail } from "../../flow/expectations.js";
import { mayBeMocked, mocksModules } from "../../program/mocks.js";
import { contains } from "../../program/syntax.js";
import { calleeNode, callLabel, excerpt, fileAndLine } from "../../program/wording.js";
import { brokenTag } from "./broken-tags.js";
import { certainFailure, lacksSetter, mayBeReached } from "./certain-failures.js";
import { targetOf } from "./targets.js";

export default createRule({
  name: "no-invalid-construction",
  meta: {
    type: "problem",
    docs: { description: "Disallow constructions that are certain to fail", preset: "recommended" },
    schema: [],
    messages: {
      throws: "`{{call}}` always throws: `{{test}}` ({{place}}).",
      returnsError: "`{{call}}` always returns an error: `{{test}}` ({{place}}).",
      returnsNothing: "`{{call}}` always fails and returns nothing: `{{test}}` ({{place}}).",
      documented: "`{{value}}` breaks `{{tag}}` ({{place}}).",
    },
  },
  create(context, { project, source, isTest, tsNode, esNode }) {
    function inspectBuilder(life: Life, routine: Routine): void {
      const { at, failure } =
        trialRun(project, life, routine, (argument) => constantAt(project, argument)) ??
        rejectedSetting(project, life) ??
        {};
      if (
        !at ||
        !failure?.reason ||
        !mayBeReached(project, at) ||
        lacksSetter(project, life, routine) ||
        isOutcomeExpectedToFail(project, at, failure.how === "throws")
      )
        return;
      const data = {
        call: callLabel(at),
        test: spelled(failure.reason),
        place: fileAndLine(failure.reason.expression),
      };
      context.report({ node: esNode(calleeNode(at)), messageId: failure.how, data });
    }
    /** A mock may replace the guard's module: that of the callee itself, or any that it imports. */
    function mayNotRun(guarding: ts.SourceFile, { factory, owner }: Target): boolean {
      const isImported = guarding !== (factory ?? owner)?.getSourceFile();
      return mayBeMocked(project, guarding, source) || (isImported && mocksModules(source));
    }
    function inspect(node: TSESTree.CallExpression | TSESTree.NewExpression): void {
      const call = tsNode(node);
      const target = targetOf(project, call);
      if (!target) return;
      const failure = certainFailure(project, call, target);
      const broken = failure ? undefined : brokenTag(project, call, target);
      if (
        (!failure && !broken) ||
        (!!failure && mayNotRun(failure.exit.getSourceFile(), target)) ||
        // Such a test is about what the validator makes of a bad value.
        (isTest && !!broken && isValidatedOnceMade(project, call)) ||
        isOutcomeExpectedToFail(project, call, failure?.how === "throws")
      )
        return;
      if (failure?.reason) {
        const data = {
          call: excerpt(call),
          test: spelled(failure.reason),
          place: fileAndLine(failure.reason.expression),
        };
        context.report({ node, messageId: failure.how, data });
      } else if (broken) {
        const data = {
          value: excerpt(broken.value),
          tag: broken.constraint.quote,
          place: fileAndLine(broken.constraint.at),
        };
        context.report({
          node: contains(call, broken.value) ? esNode(broken.value) : node,
          messageId: "documented",
          data,
        });
      }
    }
    return {
      CallExpression: inspect,
      NewExpression: inspect,
      "Program:exit"() {
        for (const routine of routinesWithBuilders(project, source))
          for (const life of livesIn(project, routine)) inspectBuilder(life, routine);
      },
    };
  },
});
