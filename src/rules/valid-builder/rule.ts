import { AST_NODE_TYPES, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import { builderDefinedBy } from "../../builders/builders.js";
import { createRule } from "../../create-rule.js";
import { insertAtStart } from "../../edits/statements.js";
import { quoted, styleOf } from "../../edits/style.js";
import { plainName } from "../../flow/own-state.js";
import { globalName } from "../../program/scope.js";
import { contains, type FunctionNode } from "../../program/syntax.js";
import { codeList } from "../../program/wording.js";
import { objectLiteralOf } from "../../typed-file.js";
import { type Assumption, assumptionsOf } from "./assumptions.js";
import { setterDefectsOf } from "./defects.js";

export default createRule({
  name: "valid-builder",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow setters that lose their value, and builds that assume missing state",
      preset: "recommended",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      ignoredArgument:
        "`{{setter}}()` does nothing with `{{subject}}`, so the caller's value is lost. Store it.",
      wrongField:
        "`{{setter}}()` writes `{{subject}}`, which has a setter of its own, and leaves `{{expected}}` alone. Write `{{expected}}`.",
      neverRead:
        "`{{setter}}()` stores `{{subject}}`, but the build never reads it. Use it in the product, or remove the setter.",
      assumed:
        "`{{build}}()` passes off {{fields}} as set, but nothing checks that. Throw when a value is missing, or give it a default.",
      addGuard: "Throw when it is missing.",
    },
  },
  create(context, file) {
    const { project, sourceCode, tsNode, esNode } = file;
    function guardsFor(
      build: FunctionNode,
      assumptions: readonly Assumption[],
    ): TSESLint.ReportFixFunction | undefined {
      const body = build.body && esNode(build.body);
      const guards = new Set(
        assumptions.map(
          ({ text, field, blank }) =>
            text &&
            `if (${text} === ${blank}) throw new ${globalName(project, "Error", build)}(${quoted(styleOf(sourceCode), `${plainName(field)} is required`)})`,
        ),
      );
      if (body?.type !== AST_NODE_TYPES.BlockStatement || guards.has(undefined)) return undefined;
      return (fixer) => insertAtStart(fixer, sourceCode, body, [...guards].map(String));
    }

    return {
      "ClassDeclaration, ClassExpression, ObjectExpression"(
        node: TSESTree.ClassDeclaration | TSESTree.ClassExpression | TSESTree.ObjectExpression,
      ) {
        const definition =
          node.type === AST_NODE_TYPES.ObjectExpression
            ? objectLiteralOf(file, node)
            : tsNode(node);
        const builder = definition && builderDefinedBy(project, definition);
        if (!definition || !builder) return;
        for (const { kind, at, ...data } of setterDefectsOf(project, definition, builder)) {
          context.report({ node: esNode(at), messageId: kind, data });
        }
        for (const build of builder.methods) {
          if (build.role !== "build" || !build.source || !contains(definition, build.source.fn))
            continue;
          const assumptions = assumptionsOf(project, builder, build);
          if (!assumptions[0]) continue;
          const fix = guardsFor(build.source.fn, assumptions);
          context.report({
            node: esNode(assumptions[0].at),
            messageId: "assumed",
            data: {
              build: build.name,
              fields: codeList([...new Set(assumptions.map(({ field }) => field))]),
            },
            suggest: fix ? [{ messageId: "addGuard", fix }] : [],
          });
        }
      },
    };
  },
});
