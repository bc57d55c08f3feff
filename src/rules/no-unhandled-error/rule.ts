import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { createRule } from "../../create-rule.js";
import type { Outcome } from "../../errors/outcomes.js";
import { errorNames } from "../../errors/values.js";
import { factsOfType } from "../../flow/callees.js";
import { stepOf } from "../../flow/step-names.js";
import { leavesUnrun, unrunBy } from "../../flow/unrun-work.js";
import { useOf } from "../../flow/uses.js";
import { FAILURE_MAKERS } from "../../known/outcome-names.js";
import type { Project } from "../../program/project.js";
import { returnedValues } from "../../program/returns.js";
import { matchesCallee, type Specifier, SPECIFIER_SCHEMA } from "../../program/specifiers.js";
import { isFunction, nameOf, unwrapAwait } from "../../program/syntax.js";
import { tagText } from "../../program/tags.js";
import { elementTypes } from "../../program/types.js";
import { calleeNode, callLabel, codeList, excerpt, placeOf } from "../../program/wording.js";
import { isBestEffort } from "./best-effort.js";
import {
  isCheckedByHelper,
  isExpectedToThrow,
  isFiredAndForgotten,
  isOftenIgnored,
  isTestStep,
} from "./exemptions.js";
import { discard, propagation } from "./fix.js";
import { lostByCall, lostByOption, type LostInCallback } from "./lost-in-callbacks.js";
import { dutyAt, type Source } from "./must-handle.js";
import { isNamedAsCheck, isOptionalWork } from "./optional-work.js";
import { failingCallOf, originOf } from "./origins.js";
import { fateOf, isJudgedFurtherOn } from "./outcome-use.js";
import { mayBeNeglected } from "./prefilter.js";
import { mustUseTagOn } from "./stated-outcomes.js";
import { templateHandlers } from "./template-handlers.js";
import { type Store, unreadOutcomes } from "./unread-outcomes.js";

type Options = [
  {
    ignoreVoid: boolean;
    allowCalls: Specifier[];
    allowLowRisk: boolean;
    allowTestSteps: boolean;
    checkStatus: boolean;
  },
];

function claim(project: Project, label: string, { errors, union, reason }: Outcome): string {
  const tag = mustUseTagOn(project, union.type);
  const why = (reason ?? (tag && tagText(tag)))?.replace(/^-\s*|\.$/g, "").replace(/\s+/g, " ");
  const because = why ? ` (${why})` : "";
  if (FAILURE_MAKERS.has(label.replace("()", ""))) return `\`${label}\` makes a failure`;
  if (union.verdicts)
    return `\`${label}\` does not throw when it fails, but shows it in ${elementTypes(project, union.type) ? "the list that it gives" : codeList(union.verdicts, "or")}`;
  if (errors.length > 0)
    return `\`${label}\` can fail with \`${errorNames(project, errors)}\`${because}`;
  return union.shape === "opaque"
    ? `The result of \`${label}\` must be used${because}`
    : `\`${label}\` can fail${because}`;
}

/** What to underline, and what to call it. */
function nameOfSource(project: Project, source: Source): { node: ts.Node; label: string } {
  if (ts.isTaggedTemplateExpression(source))
    return { node: source.tag, label: excerpt(source.tag) };
  if (ts.isYieldExpression(source))
    return { node: source.expression ?? source, label: excerpt(source.expression ?? source) };
  const origin = ts.isCallExpression(source) ? originOf(project, source) : source;
  const failing = ts.isCallExpression(origin) ? failingCallOf(project, origin) : origin;
  return { node: calleeNode(origin), label: callLabel(failing) };
}

function nameOfCallback(callback: ts.Node): string {
  if (isFunction(callback)) return nameOf(callback) ?? "callback";
  if (!ts.isCallExpression(callback)) return excerpt(callback);
  const option = ts.isPropertyAssignment(callback.parent) ? nameOf(callback.parent) : undefined;
  return option ?? "callback";
}

export default createRule({
  name: "no-unhandled-error",
  meta: {
    type: "problem",
    docs: {
      description: "Require a look at every outcome that can be an error",
      preset: "recommended",
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          ignoreVoid: {
            type: "boolean",
            description: "Whether `void` discards an outcome on purpose.",
          },
          allowCalls: {
            type: "array",
            items: SPECIFIER_SCHEMA,
            description: "Functions whose outcome may be dropped.",
          },
          allowLowRisk: {
            type: "boolean",
            description: "Whether to allow a call of which the code shows that it may fail.",
          },
          allowTestSteps: {
            type: "boolean",
            description: "Whether a step of a test may go unchecked if an assertion follows it.",
          },
          checkStatus: {
            type: "boolean",
            description:
              "Whether the status of `fetch`, and `Promise.allSettled` in a `try`, must be looked at.",
          },
        },
      },
    ],
    defaultOptions: [
      {
        ignoreVoid: true,
        allowCalls: [],
        allowLowRisk: false,
        allowTestSteps: false,
        checkStatus: false,
      },
    ] as Options,
    messages: {
      dropped: "{{claim}}, and nothing looks at the outcome. {{advice}}",
      discarded: "{{claim}}, and `void` discards the outcome. {{advice}}",
      voidCallback:
        "{{claim}}, and the outcome is lost, because whatever calls this callback ignores what it returns. Handle it inside the callback.",
      neverRead: "{{claim}}, and the outcome is stored but never looked at. {{advice}}",
      overwritten:
        "{{claim}}, and the outcome can be overwritten {{place}} before anything looks at it. Check it first.",
      somePaths: "{{claim}}, and only some paths look at the outcome. Check it on all of them.",
      oneCode:
        "{{claim}}, and only some codes are tested, so any other failure passes for a success. Handle the rest too.",
      truthiness:
        "{{claim}}, and the outcome is only tested for truthiness, which a failure passes too. Test for the error.",
      valueOnly: "{{claim}}, and only its value is used. Check for the error first.",
      castAway: "{{claim}}, and a cast passes the error off as the value. Check for it first.",
      fallback:
        "{{claim}}, and the fallback never replaces an error, which is neither falsy nor nullish. Test for the error.",
      serialised:
        "{{claim}}, and is serialised unchecked, which turns an error into an empty object. Check for it first.",
      nested:
        "{{claim}}, and `map` puts that outcome inside another, where nothing looks at it. Chain the step, as with `andThen`.",
      rejectionsOnly:
        "{{claim}}. Its caller sees a failure only as a rejection, and takes this one for a success. Throw the error.",
      propagate: "Return the error to the caller.",
      discard: "Discard the outcome with `void`.",
    },
  },
  create(context, file, [{ ignoreVoid, allowCalls, allowLowRisk, allowTestSteps, checkStatus }]) {
    const { project, tsNode, esNode, enabledRules } = file;
    const isAllowedStep = (node: ts.Node): boolean => allowTestSteps && isTestStep(node);
    const isLeftToLazyRule = (source: Source): boolean =>
      enabledRules.has("no-floating-lazy") && leavesUnrun(project, source);
    const advice = ignoreVoid
      ? "Handle it, return it, or discard it with `void`."
      : "Handle it, or return it.";
    const stores: Store[] = [];

    function suggestionsFor(
      dropped: ts.Expression,
      canDiscard: boolean,
    ): TSESLint.ReportSuggestionArray<"propagate" | "discard"> {
      const fix = propagation(file, dropped);
      const isStatement = ts.isExpressionStatement(dropped.parent);
      return [
        ...(fix ? [{ messageId: "propagate" as const, fix }] : []),
        ...(canDiscard && isStatement
          ? [{ messageId: "discard" as const, fix: discard(file, dropped) }]
          : []),
      ];
    }

    function describe(
      source: Source,
      outcome: Outcome,
      isUnrun = false,
    ): { node: TSESTree.Node; data: Record<string, string> } {
      const { node, label } = nameOfSource(project, source);
      return {
        node: esNode(node),
        data: {
          claim: claim(project, label, outcome),
          advice: isUnrun ? "Run it and handle the outcome, or return it." : advice,
        },
      };
    }

    function reportLost({ problem, callback, outcome }: LostInCallback): void {
      if (
        isAllowedStep(callback) ||
        (ts.isExpression(callback) && matchesCallee(project, callback, allowCalls))
      )
        return;
      const [returned] = isFunction(callback)
        ? returnedValues(callback).map(unwrapAwait).filter(ts.isCallExpression)
        : [];
      const { node, label } = returned
        ? nameOfSource(project, returned)
        : { node: callback, label: `${nameOfCallback(callback)}()` };
      context.report({
        node: esNode(node),
        messageId: problem,
        data: { claim: claim(project, label, outcome) },
      });
    }

    function isExempt(source: Source): boolean {
      if (!ts.isCallExpression(source)) return false;
      const isListed =
        allowCalls.length > 0 &&
        [source, originOf(project, source)].some((each) =>
          matchesCallee(project, each.expression, allowCalls),
        );
      return (
        isListed ||
        isLeftToLazyRule(source) ||
        isExpectedToThrow(source) ||
        (allowTestSteps && isCheckedByHelper(project, source)) ||
        isBestEffort(project, source) ||
        (allowLowRisk && isOptionalWork(project, source)) ||
        isOftenIgnored(project, source, checkStatus)
      );
    }

    function inspect(
      node:
        | TSESTree.CallExpression
        | TSESTree.NewExpression
        | TSESTree.TaggedTemplateExpression
        | TSESTree.YieldExpression,
    ): void {
      const source = tsNode(node);
      if (isAllowedStep(source)) return;
      const lost = ts.isCallExpression(source) ? lostByCall(project, source) : [];
      for (const each of lost)
        if (each.problem !== "nested" || !isLeftToLazyRule(source)) reportLost(each);
      // What such a caller hands on is the very outcome that was reported.
      if (lost.some(({ problem }) => problem === "rejectionsOnly")) return;
      const use = useOf(source);
      const outcome =
        !isJudgedFurtherOn(project, use) && mayBeNeglected(project, use)
          ? dutyAt(project, source)
          : undefined;
      if (!outcome || (!checkStatus && isFiredAndForgotten(project, source, outcome))) return;
      const fate = fateOf(project, source, outcome);
      if (fate.kind === "stored") {
        // A failure that the code makes itself, to return later, is no news to it.
        if (ts.isCallExpression(source) && stepOf(project, source) === "fails") return;
        stores.push(...fate.holdings.map((holding) => ({ call: source, at: fate.at, holding })));
        return;
      }
      if (fate.kind === "handled" || isExempt(source)) return;
      // `void` would not even start what is lazy.
      const isUnrun =
        (ts.isCallExpression(source) && !!unrunBy(project, source)) ||
        (outcome.wrapper === "array" && !!factsOfType(project, outcome.union.type).lazy);
      if (fate.kind === "discarded" && ignoreVoid && !isUnrun) return;
      const suggest =
        fate.kind === "dropped" ? suggestionsFor(fate.at, ignoreVoid && !isUnrun) : [];
      context.report({ ...describe(source, outcome, isUnrun), messageId: fate.kind, suggest });
    }

    return {
      ...templateHandlers(file, allowCalls, ({ problem, node, label, outcome }) => {
        if (problem === "discarded" && ignoreVoid) return;
        const data = { claim: claim(project, label, outcome), advice };
        context.report({ node, messageId: problem, data });
      }),
      CallExpression: inspect,
      NewExpression: inspect,
      TaggedTemplateExpression: inspect,
      YieldExpression: inspect,
      Property(node) {
        const option = tsNode(node);
        const lost = ts.isObjectLiteralElementLike(option)
          ? lostByOption(project, option)
          : undefined;
        if (lost) reportLost(lost);
      },
      "Program:exit"() {
        const reported = new Set<ts.Node>();
        for (const { call, holding, problem, by } of unreadOutcomes(project, stores)) {
          if (
            reported.has(call) ||
            isExempt(call) ||
            (allowLowRisk && problem === "somePaths" && isNamedAsCheck(call))
          )
            continue;
          reported.add(call);
          const { node, data } = describe(call, holding.outcome);
          context.report({
            node,
            messageId: problem,
            data: { ...data, place: by ? placeOf(by, call) : "" },
          });
        }
      },
    };
  },
});
