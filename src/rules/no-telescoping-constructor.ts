import type { TSESTree } from "@typescript-eslint/utils";
import { createRule } from "../create-rule.js";
import { className } from "../model/classes.js";
import { factoryLabel } from "../model/factories.js";
import { telescopesOf, type Limits } from "../model/telescoping.js";

type Options = [Limits];

const limit = (description: string) => ({ type: "integer", minimum: 0, description }) as const;

export default createRule({
  name: "no-telescoping-constructor",
  meta: {
    type: "suggestion",
    docs: {
      description:
        "Disallow constructors and factories with long, optional or boolean parameter lists",
      preset: "recommended",
    },
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          maxParams: limit("The most parameters allowed."),
          maxOptional: limit("The most optional parameters allowed."),
          maxBooleans: limit("The most boolean parameters allowed."),
        },
      },
    ],
    defaultOptions: [{ maxParams: 4, maxOptional: 3, maxBooleans: 2 }] as Options,
    messages: {
      parameters:
        "`{{name}}` takes {{count}} parameters (the limit is {{limit}}), so its calls are hard to read and easy to get wrong. Add a builder, or take an options object.",
      optional:
        "`{{name}}` takes {{count}} optional parameters (the limit is {{limit}}), so callers must pass `undefined` to reach the later ones. Add a builder, or take an options object.",
      booleans:
        "`{{name}}` takes {{count}} booleans (the limit is {{limit}}), which a call cannot tell apart. Add a builder, or take an options object.",
      overloads:
        "`{{name}}` has {{count}} overloads that each add parameters to the one before. Add a builder, or take an options object.",
      factories:
        "{{count}} factories each add parameters to the one before, up to `{{name}}`. Add a builder, or take an options object.",
    },
  },
  create(context, { project, tsNode, esNode }, [options]) {
    return {
      "ClassDeclaration, ClassExpression"(
        node: TSESTree.ClassDeclaration | TSESTree.ClassExpression,
      ) {
        for (const { creator, at, excess, count, limit } of telescopesOf(
          project,
          tsNode(node),
          options,
        )) {
          const member = esNode(at);
          const name = creator.factory
            ? factoryLabel(creator.factory)
            : `new ${className(creator.owner)}()`;
          context.report({
            node: "key" in member ? member.key : member,
            messageId: excess,
            data: { name, count, limit },
          });
        }
      },
    };
  },
});
