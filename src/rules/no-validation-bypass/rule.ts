import type { TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { rejectedBy } from "../../construction/guards.js";
import { createRule } from "../../create-rule.js";
import { isStored } from "../../evaluation/database-rows.js";
import { useOf } from "../../flow/uses.js";
import { isAccess, unwrap } from "../../program/syntax.js";
import { placeOf } from "../../program/wording.js";
import { objectLiteralOf } from "../../typed-file.js";
import { type Bypass, bypassByCast, bypassByConstruction, bypassByWrite } from "./bypasses.js";
import { callValidator } from "./fix.js";
import { isLowRisk } from "./low-risk.js";
import { bypassByPatch } from "./patches.js";
import { bypassByLiteral, bypassByMerge, bypassByParsing } from "./stand-ins.js";

export default createRule({
  name: "no-validation-bypass",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow going round the validator of a class or a branded type",
      preset: "recommended",
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          allowStored: {
            type: "boolean",
            description: "Whether a value that is read from a database row is trusted.",
          },
          allowLowRisk: {
            type: "boolean",
            description: "Whether to allow a cast of a value that did not come from outside.",
          },
        },
      },
    ],
    defaultOptions: [{ allowStored: false, allowLowRisk: false }] as [
      Readonly<Record<"allowStored" | "allowLowRisk", boolean>>,
    ],
    messages: {
      construction:
        "This skips `{{validator}}`, which rejects {{test}} {{place}}. Create the value through it.",
      store:
        "This stores `{{subject}}` unchecked, but `{{validator}}` rejects {{test}} {{place}}. Check it here too.",
      write:
        "This writes `{{subject}}` unchecked, but `{{validator}}` rejects {{test}} {{place}}. Make a new value, and make the field `readonly`.",
      cast: "This cast to `{{subject}}` skips its validator, `{{validator}}` {{place}}. Go through that instead.",
      literal:
        "This object is taken for an instance, and its `{{subject}}` skips `{{validator}}`, which rejects {{test}} {{place}}. Create the value through it.",
      callValidator: "Call `{{validator}}`.",
    },
  },
  create(context, file, [{ allowStored, allowLowRisk }]) {
    const { project, tsNode, esNode } = file;

    function report(bypass: Bypass | undefined): void {
      if (!bypass || (allowStored && isStored(project, bypass.value))) return;
      if (allowLowRisk && isLowRisk(project, bypass)) return;
      const { kind, at, subject, validator, guard } = bypass;
      const data = {
        subject,
        validator: validator.label,
        test: guard && rejectedBy(guard),
        place: placeOf(guard?.via[0] ?? guard?.exit ?? validator.at, at),
      };
      const fix = callValidator(file, bypass);
      context.report({
        node: esNode(ts.isNewExpression(at) ? at.expression : at),
        messageId: kind,
        data,
        suggest: fix ? [{ messageId: "callValidator", data, fix }] : [],
      });
    }

    return {
      CallExpression(node) {
        const call = tsNode(node);
        report(
          bypassByMerge(project, call) ??
            bypassByPatch(project, call) ??
            bypassByParsing(project, call),
        );
      },
      ObjectExpression(node) {
        const literal = objectLiteralOf(file, node);
        if (literal) report(bypassByLiteral(project, literal));
      },
      NewExpression(node) {
        report(bypassByConstruction(project, tsNode(node)));
      },
      "AssignmentExpression, UpdateExpression"(
        node: TSESTree.AssignmentExpression | TSESTree.UpdateExpression,
      ) {
        const change = tsNode(node);
        const target = ts.isBinaryExpression(change) ? change.left : change.operand;
        if (isAccess(target))
          report(bypassByWrite(project, change, target) ?? bypassByPatch(project, change));
      },
      "TSAsExpression, TSTypeAssertion"(node: TSESTree.TSAsExpression | TSESTree.TSTypeAssertion) {
        const cast = tsNode(node);
        const value = unwrap(cast.expression);
        const isLastOnMember = isAccess(value) && useOf(value).cast === cast;
        report(
          bypassByCast(project, cast) ??
            (isLastOnMember ? bypassByParsing(project, value) : undefined),
        );
      },
    };
  },
});
