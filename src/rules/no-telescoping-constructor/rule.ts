import type { JSONSchema, TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { BUILDER_STYLES } from "../../builders/requests.js";
import { createRule } from "../../create-rule.js";
import type { Obstacle } from "../../edits/builder/builder-plan.js";
import { holderOf, type Producer } from "../../edits/builder/subjects.js";
import { className } from "../../program/classes.js";
import { declarationOfFunction, isFunction, nameOf, wrapped } from "../../program/syntax.js";
import { telescopeOfFunction } from "./factory-functions.js";
import { type FixOptions, generalProducers, offersIn } from "./fix.js";
import { isLowRisk } from "./low-risk.js";
import { requestedAt } from "./requested.js";
import { type Limits, type Telescope, telescopesOf } from "./telescoping.js";

type Options = [Limits & FixOptions & { readonly allowLowRisk: boolean }];

const limit = (description: string) => ({ type: "integer", minimum: 0, description }) as const;
const choice = (description: string, ...values: string[]): JSONSchema.JSONSchema4 => ({
  type: "string",
  enum: values,
  description,
});

function labelOf({ owner, fn }: Producer): string {
  if (owner && ts.isConstructorDeclaration(fn)) return `new ${className(owner)}()`;
  const holder = holderOf(fn);
  const named = holder && ts.isObjectLiteralExpression(holder) ? wrapped(holder).parent : holder;
  const path = [
    named && (ts.isVariableDeclaration(named) || ts.isClassLike(named)) ? named : undefined,
    declarationOfFunction(fn),
  ].flatMap((each) => (each && nameOf(each)) ?? []);
  return `${path.join(".")}()`;
}

function adviceFor(obstacle: Obstacle | undefined): string {
  return obstacle
    ? `Take an options object. No builder is offered, because ${obstacle}.`
    : "Add a builder, or take an options object.";
}

export default createRule({
  name: "no-telescoping-constructor",
  meta: {
    type: "suggestion",
    docs: {
      description:
        "Disallow constructors and factories with long, optional or boolean parameter lists",
      preset: "recommended",
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          maxParams: limit("The most parameters allowed."),
          maxOptional: limit("The most optional parameters allowed."),
          maxBooleans: limit("The most boolean parameters allowed."),
          minServices: limit("How many services excuse one or two values of different types."),
          allowLowRisk: {
            type: "boolean",
            description:
              "Whether to allow lists that no call can get wrong, or that are not their author's to change.",
          },
          fix: choice(
            "Whether `--fix` adds the builder, or only the editor offers it.",
            "autofix",
            "suggestion",
          ),
          style: choice(
            "How the builder takes the required parameters, or `options` for `fromOptions()` in its place.",
            ...BUILDER_STYLES,
          ),
          setterPrefix: choice("What the name of each setter starts with.", "", "with", "set"),
        },
      },
    ],
    defaultOptions: [
      {
        maxParams: 4,
        maxOptional: 3,
        maxBooleans: 2,
        minServices: 6,
        allowLowRisk: false,
        fix: "autofix",
        style: "fluent",
        setterPrefix: "",
      },
    ] as Options,
    messages: {
      parameters:
        "`{{name}}` takes {{count}} parameters (the limit is {{limit}}), so its calls are hard to read and easy to get wrong. {{advice}}",
      optional:
        "`{{name}}` takes {{count}} optional parameters (the limit is {{limit}}), so callers must pass `undefined` to reach the later ones. {{advice}}",
      booleans:
        "`{{name}}` takes {{count}} booleans (the limit is {{limit}}), which a call cannot tell apart. {{advice}}",
      overloads:
        "`{{name}}` has {{count}} overloads that each add parameters to the one before. {{advice}}",
      factories:
        "{{count}} factories each add parameters to the one before, up to `{{name}}`. {{advice}}",
      requested: "`@builder` asks for a builder, and there is none yet. Add `{{name}}`.",
      unbuildable: "`@builder` asks for a builder, but none can be written, because {{obstacle}}.",
      unknownWord:
        "`@builder` cannot take `{{word}}` here. It takes one of `fluent`, `typestate`, `checked` and `options`, and `toBuilder` with the first three.",
      addBuilder: "Add `{{name}}`.",
      takeOptions: "Take one `{{name}}` object, and rewrite the calls.",
    },
  },
  create(context, file, [options]) {
    const { project } = file;
    const offerFor = offersIn(file);

    /** Whether a tag on the declaration is still waiting for its builder. */
    function checkRequest(node: ts.Node): boolean {
      const requested = requestedAt(project, node);
      if (!requested) return false;
      const { request, subject } = requested;
      const loc = file.tagLocation(request.tag);
      if (request.mistake) {
        context.report({ loc, messageId: "unknownWord", data: { word: request.mistake } });
        return true;
      }
      const { obstacle, name, ...edits } = offerFor(subject ? [subject] : [], {
        ...options,
        request,
      });
      const messageId = obstacle ? "unbuildable" : "requested";
      context.report({ loc, messageId, data: { obstacle, name }, ...edits });
      return true;
    }

    function report(telescopes: readonly Telescope[]): void {
      // A test's fakes are not worth a builder.
      if (options.allowLowRisk && file.isTest) return;
      const reported = telescopes.filter(
        (telescope) => !options.allowLowRisk || !isLowRisk(project, telescope, options),
      );
      if (reported.length === 0) return;
      // One builder for the class settles every report on it, so they all offer the same one.
      const general = generalProducers(
        project,
        reported.map(({ creator }) => creator),
      );
      for (const { creator, at, excess, count, limit } of reported) {
        const member = file.esNode(at);
        const { obstacle, fix, suggest } = offerFor(
          general.length > 0 ? general : [creator],
          options,
          creator,
        );
        context.report({
          node: "key" in member ? member.key : at.name ? file.esNode(at.name) : member,
          messageId: excess,
          data: { name: labelOf(creator), count, limit, advice: adviceFor(obstacle) },
          fix,
          suggest,
        });
      }
    }

    return {
      "ClassDeclaration, ClassExpression"(
        node: TSESTree.ClassDeclaration | TSESTree.ClassExpression,
      ) {
        const owner = file.tsNode(node);
        if (checkRequest(owner)) return;
        // A tag on a constructor or a factory is reported there.
        const isRequested = ({ creator }: Telescope): boolean => !!requestedAt(project, creator.fn);
        const telescopes = telescopesOf(project, owner, options);
        if (!telescopes.some(isRequested)) report(telescopes);
      },
      "FunctionDeclaration, FunctionExpression, ArrowFunctionExpression"(
        node: TSESTree.FunctionLike,
      ) {
        // The nodes of a Vue or Svelte template have no TypeScript node.
        const fn = file.tsNode(node) as ts.Node | undefined;
        if (fn && isFunction(fn) && !checkRequest(fn) && !file.isTest)
          report(telescopeOfFunction(project, fn, options));
      },
      "TSInterfaceDeclaration, TSTypeAliasDeclaration, TSEnumDeclaration"(node: TSESTree.Node) {
        checkRequest(file.tsNode(node));
      },
    };
  },
});
