import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { createRule } from "../../create-rule.js";
import { returnedOutcome } from "../../errors/outcomes.js";
import { isDeclared, isUnchecked, raisesAt, type ThrowsPolicy } from "../../errors/throw-sites.js";
import {
  declaredThrows,
  inheritedThrows,
  namesThrowingAccessor,
  spellingOf,
} from "../../errors/throws-tags.js";
import { errorNames } from "../../errors/values.js";
import { iteratingCall } from "../../flow/callbacks.js";
import { useOf } from "../../flow/uses.js";
import { BUGS } from "../../known/outcome-names.js";
import { type Project, remembered } from "../../program/project.js";
import { SPECIFIER_SCHEMA } from "../../program/specifiers.js";
import { isCaught, pathTo } from "../../program/surroundings.js";
import {
  enclosingFunction,
  type FunctionNode,
  isInvocation,
  lastName,
} from "../../program/syntax.js";
import { calleeNode, callLabel, excerpt, functionLabel } from "../../program/wording.js";
import { isCaughtByEveryCaller, isCaughtByName } from "./awaited-throws.js";
import { tagsWithCallers } from "./callers.js";
import { declaresErrors, isNearDeclaring } from "./declaring.js";
import { functionsLeftBy } from "./escaping-errors.js";
import {
  blamesArguments,
  blamesOwnWork,
  givesVerdict,
  isNamedInTags,
  isOptedInto,
  isOtherFamily,
  marksDeadEnd,
  mayBeCaughtByDecorator,
  showsBug,
  wrapsFaultUnderContract,
} from "./exemptions.js";
import { addThrowsTags } from "./fix.js";
import { returnInstead } from "./return-instead.js";

type Options = [
  ThrowsPolicy & { readonly allowLowRisk: boolean; readonly argumentErrors: boolean },
];

function sourceOf(project: Project, at: ts.Node): { node: ts.Node; source: string } {
  const [callback] = ts.isCallExpression(at) ? at.arguments : [];
  if (callback && lastName(callback) !== undefined && iteratingCall(project, callback))
    return { node: callback, source: `\`${excerpt(callback)}\` can throw` };
  if (isInvocation(at)) return { node: calleeNode(at), source: `\`${callLabel(at)}\` can throw` };
  if (ts.isThrowStatement(at))
    return {
      node: ts.isNewExpression(at.expression) ? at.expression.expression : at.expression,
      source: "This throws",
    };
  return { node: at, source: `\`${excerpt(at)}\` can throw` };
}

/** `try { return load(); } catch …` */
function slipsPastCatch(project: Project, at: ts.Node): boolean {
  const use = ts.isCallExpression(at) && isCaught(pathTo(at)) ? useOf(at) : undefined;
  return (
    use?.kind === "returned" &&
    !use.awaited &&
    raisesAt(project, at).every(({ rejects }) => rejects)
  );
}

export default createRule({
  name: "no-undeclared-throws",
  meta: {
    type: "problem",
    docs: {
      description: "Require expected errors to be caught, or declared with `@throws`",
      preset: "recommended",
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          check: {
            type: "string",
            enum: ["declaring", "all"],
            description: "Which functions must declare all their errors.",
          },
          allowLowRisk: {
            type: "boolean",
            description:
              "Whether a function that returns its errors may throw one that a `catch` picks out by its class.",
          },
          argumentErrors: {
            type: "boolean",
            description: "Whether a callee's `Invalid…` and `Illegal…` errors must be declared.",
          },
          unchecked: {
            type: "array",
            items: SPECIFIER_SCHEMA,
            description: "The errors that stand for bugs and need no declaration.",
          },
        },
      },
    ],
    defaultOptions: [
      { check: "declaring", allowLowRisk: false, argumentErrors: true, unchecked: BUGS },
    ] as Options,
    messages: {
      undeclared:
        "{{source}} `{{errors}}`, which {{owner}} neither catches nor declares. Catch it, or add a `@throws` tag.",
      notReturned:
        "{{source}} `{{errors}}`, but {{owner}} returns its errors, so its callers do not expect a throw. Return the error instead.",
      notAwaited:
        "{{source}} `{{errors}}`, and the `catch` around it does not see that, because nothing awaits it. Add `await`.",
      returnIt: "Return the error.",
      declare: "Add the `@throws` tag here.",
    },
  },
  create(context, file, [{ check, allowLowRisk, argumentErrors, unchecked }]) {
    const { project, tsNode, esNode } = file;
    const missing = new Map<FunctionNode, Map<ts.Node, ts.Type[]>>();

    const expected = new Map<ts.Type, boolean>();
    const isExpected = (error: ts.Type): boolean =>
      remembered(expected, error, () => !isUnchecked(project, error, unchecked));

    /** The functions that an error leaves, and that should declare it and do not. */
    function obliged(at: ts.Node, error: ts.Type, rejects: boolean): FunctionNode[] {
      if (!argumentErrors && blamesArguments(at, error)) return [];
      return functionsLeftBy(project, at, error, rejects).filter((fn) => {
        if (
          check === "declaring" &&
          (!declaresErrors(project, fn) ||
            givesVerdict(fn) ||
            marksDeadEnd(project, at) ||
            showsBug(error) ||
            isNamedInTags(fn, error) ||
            isOtherFamily(project, fn, error) ||
            blamesOwnWork(project, at, error))
        )
          return false;
        if ((isOptedInto(at) || mayBeCaughtByDecorator(fn)) && returnedOutcome(project, fn))
          return false;
        if (isDeclared(project, error, declaredThrows(project, fn))) return false;
        return (
          !allowLowRisk ||
          !(
            isCaughtByName(project, fn, error) ||
            isCaughtByEveryCaller(project, fn) ||
            wrapsFaultUnderContract(project, fn, at)
          )
        );
      });
    }

    function inspect(node: TSESTree.Node): void {
      const source = tsNode(node);
      if (
        ts.isPropertyAccessExpression(source) &&
        !namesThrowingAccessor(project, source.name.text)
      )
        return;
      if (check === "declaring" && !isNearDeclaring(project, source)) return;
      for (const { at, errors, rejects } of raisesAt(project, source)) {
        for (const error of errors.filter(isExpected)) {
          for (const fn of obliged(at, error, rejects)) {
            remembered(
              remembered(missing, fn, () => new Map<ts.Node, ts.Type[]>()),
              at,
              () => [],
            ).push(error);
          }
        }
      }
    }

    /** One edit declares all of a function's errors. */
    function declaration(
      fn: FunctionNode,
      errors: readonly ts.Type[],
    ): TSESLint.ReportFixFunction | undefined {
      const names = new Set(
        [...new Set(errors)].flatMap((error) => spellingOf(project, error, fn) ?? []),
      );
      return names.size > 0
        ? addThrowsTags(file.sourceCode, esNode(fn), [...names].sort())
        : undefined;
    }

    function reportIn(
      fn: FunctionNode,
      sites: ReadonlyMap<ts.Node, ts.Type[]>,
      withCallers: TSESLint.ReportFixFunction | undefined,
    ): void {
      const returnsErrors = !!returnedOutcome(project, fn);
      const fix = returnsErrors ? undefined : declaration(fn, [...sites.values()].flat());
      // A tag on an implementation would leave its interface untrue, so a person has to decide.
      const isBound = inheritedThrows(project, fn).length > 0;
      for (const [at, errors] of sites) {
        const { node, source } = sourceOf(project, at);
        const returning =
          ts.isThrowStatement(at) && enclosingFunction(at) === fn
            ? returnInstead(file, at)
            : undefined;
        context.report({
          node: esNode(node),
          messageId: slipsPastCatch(project, at)
            ? "notAwaited"
            : returnsErrors
              ? "notReturned"
              : "undeclared",
          data: { source, errors: errorNames(project, errors), owner: functionLabel(fn) },
          fix: isBound ? null : (withCallers ?? fix ?? null),
          suggest: [
            ...(returning ? [{ messageId: "returnIt" as const, fix: returning }] : []),
            ...(fix && isBound ? [{ messageId: "declare" as const, fix }] : []),
          ],
        });
      }
    }

    return {
      ThrowStatement: inspect,
      CallExpression: inspect,
      NewExpression: inspect,
      MemberExpression: inspect,
      "Program:exit"() {
        const shared = tagsWithCallers(file, missing, obliged);
        for (const [fn, sites] of missing) reportIn(fn, sites, shared.get(fn));
      },
    };
  },
});
