import type { TSESTree } from "@typescript-eslint/utils";
import { createRule } from "../../create-rule.js";
import { className } from "../../program/classes.js";
import { isInvocation } from "../../program/syntax.js";
import { calleeNode, callLabel, excerpt } from "../../program/wording.js";
import { objectLiteralOf } from "../../typed-file.js";
import { addCause } from "./fix.js";
import { keepsText } from "./losses.js";
import { isLowRisk } from "./low-risk.js";
import type { Made } from "./originals.js";
import { droppedOriginal } from "./replacements.js";
import { swallowedCauseIn } from "./swallowed-causes.js";

export default createRule({
  name: "preserve-error-cause",
  meta: {
    type: "problem",
    docs: {
      description: "Require an error that replaces another to keep the original",
      preset: "recommended",
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          allowLowRisk: {
            type: "boolean",
            description: "Whether to allow losing an expected failure that the new error names.",
          },
        },
      },
    ],
    defaultOptions: [{ allowLowRisk: false }] as [{ allowLowRisk: boolean }],
    messages: {
      handler:
        "`{{made}}` replaces the error that this callback receives, and {{loss}} is lost. Pass it as the `cause`, or receive it as `_…` to drop it on purpose.",
      catch:
        "`{{made}}` replaces the caught error, and {{loss}} is lost. Pass it as the `cause`, or catch it as `_…` to drop it on purpose.",
      guard:
        "`{{made}}` replaces the error that was just detected, and {{loss}} is lost. Pass it as the `cause`, or return it as it is.",
      swallowed:
        "`{{owner}}` takes a cause in `{{parameter}}`, and neither stores it nor gives it to `super()` in its options, so every cause is lost. Pass it on.",
      addCause: "Pass the original error as `cause`.",
    },
  },
  create(context, file, [{ allowLowRisk }]) {
    function inspect(made: Made): void {
      const original = droppedOriginal(file.project, made);
      if (!original || (allowLowRisk && isLowRisk(file.project, original, made))) return;
      const isCall = isInvocation(made);
      const fix = isCall ? addCause(file, original, made) : undefined;
      context.report({
        node: file.esNode(isCall ? calleeNode(made) : made),
        messageId: original.kind,
        data: {
          made: isCall ? callLabel(made) : excerpt(made),
          loss: keepsText(file.project, original, made)
            ? "all of the original but its text"
            : "the original",
        },
        suggest: fix ? [{ messageId: "addCause", fix }] : [],
      });
    }
    return {
      "CallExpression, NewExpression"(node: TSESTree.CallExpression | TSESTree.NewExpression) {
        inspect(file.tsNode(node));
      },
      ObjectExpression(node) {
        const literal = objectLiteralOf(file, node);
        if (literal) inspect(literal);
      },
      "ClassDeclaration, ClassExpression"(
        node: TSESTree.ClassDeclaration | TSESTree.ClassExpression,
      ) {
        const owner = file.tsNode(node);
        const swallowed = swallowedCauseIn(file.project, owner);
        if (!swallowed) return;
        const data = { owner: className(owner), parameter: excerpt(swallowed.parameter.name) };
        context.report({ node: file.esNode(swallowed.call), messageId: "swallowed", data });
      },
    };
  },
});
