import type { TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { createRule } from "../../create-rule.js";
import { errorDeclarationsOf, repeatsCallee } from "./vagueness.js";

type Options = [{ maxInline: number }];

const SIGNATURES =
  ":function, TSDeclareFunction, TSEmptyBodyFunctionExpression, TSMethodSignature, TSCallSignatureDeclaration, TSPropertySignature > TSTypeAnnotation > TSFunctionType, TSTypeAliasDeclaration > TSFunctionType";

export default createRule({
  name: "specific-error-types",
  meta: {
    type: "suggestion",
    docs: {
      description: "Require declared errors to have specific, named types",
      preset: "strict",
    },
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          maxInline: {
            type: "integer",
            minimum: 1,
            description: "The most errors that a union may spell out in a signature.",
          },
        },
      },
    ],
    defaultOptions: [{ maxInline: 4 }] as Options,
    messages: {
      vague:
        "`{{errors}}` tells the caller nothing about what can go wrong. Declare specific error classes or literal codes.",
      inline:
        "This signature spells out {{count}} errors (the limit is {{limit}}). Give the union a name.",
    },
  },
  create(context, { project, tsNode, esNode, tagLocation }, [{ maxInline }]) {
    return {
      [SIGNATURES](node: TSESTree.Node) {
        const fn = tsNode(node);
        if (!ts.isFunctionLike(fn)) return;
        for (const { at, vague, inline } of errorDeclarationsOf(project, fn)) {
          if (repeatsCallee(project, fn, at)) continue;
          const loc = ts.isTypeNode(at) ? esNode(at).loc : tagLocation(at);
          if (vague.length > 0) {
            context.report({
              node,
              loc,
              messageId: "vague",
              data: { errors: vague.toSorted().join(" | ") },
            });
          } else if (inline > maxInline) {
            context.report({
              node,
              loc,
              messageId: "inline",
              data: { count: inline, limit: maxInline },
            });
          }
        }
      },
    };
  },
});
