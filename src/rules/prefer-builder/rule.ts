import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { createRule } from "../../create-rule.js";
import { suppressionsOf } from "../../edits/directives.js";
import { merged } from "../../edits/merge.js";
import { isExpectedToFail } from "../../flow/expectations.js";
import { className } from "../../program/classes.js";
import { isGenerated } from "../../program/generated.js";
import { nameOf } from "../../program/syntax.js";
import { calleeNode, callLabel, excerpt } from "../../program/wording.js";
import { type Candidate, candidateAt, type Limits, type Route } from "./candidates.js";
import { Imports } from "./imports.js";
import { type Move, moveOf } from "./moves.js";
import { OBSTACLES } from "./obstacles.js";

const LIMITS: Limits = { maxParams: 4, maxOptional: 3 };

type Rewrite = NonNullable<Move["rewrite"]>;

function labelOf(route: Route): string {
  if (route.kind === "class") return `new ${className(route.builder)}()`;
  const entry = route.kind === "options" ? route.fn : route.member;
  const owner = ts.isClassLike(entry.parent) ? `${className(entry.parent)}.` : "";
  return `${owner}${nameOf(entry) ?? ""}()`;
}

export default createRule({
  name: "prefer-builder",
  meta: {
    type: "suggestion",
    docs: {
      description:
        "Require the builder or options object for calls whose arguments are hard to read",
      preset: "recommended",
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      skips:
        "`{{call}}` skips parameters with `undefined`. Name the values through `{{entry}}`.{{unfixed}}",
      long: "`{{call}}` passes {{count}} values by position. Name them through `{{entry}}`.{{unfixed}}",
      flags:
        "`{{call}}` passes booleans that only their position tells apart. Name them through `{{entry}}`.{{unfixed}}",
      rewrite: "Use `{{entry}}`, although {{reason}}.",
    },
  },
  create(context, file) {
    const { project, sourceCode, tsNode, esNode } = file;
    const candidates: Candidate[] = [];
    let limits: Limits | undefined;

    /** Where constructors are held to lower limits, their calls are too. */
    function readLimits(): Limits {
      const set = (file.enabledRules.get("no-telescoping-constructor") ?? {}) as Partial<Limits>;
      return {
        maxParams: Math.min(LIMITS.maxParams, set.maxParams ?? Infinity),
        maxOptional: Math.min(LIMITS.maxOptional, set.maxOptional ?? Infinity),
      };
    }

    function inspect(node: TSESTree.CallExpression | TSESTree.NewExpression): void {
      if (node.arguments.length < 2) return;
      // The nodes of a Vue or Svelte template have no TypeScript node.
      const call = tsNode(node) as Candidate["call"] | undefined;
      const candidate = call && candidateAt(project, call, (limits ??= readLimits()));
      if (candidate && !isExpectedToFail(call)) candidates.push(candidate);
    }

    function editOf(imports: Imports, rewrites: readonly Rewrite[]): TSESLint.RuleFix {
      const importEdits = imports.editsFor(rewrites.map(({ name }) => name));
      return merged(sourceCode, [...importEdits, ...rewrites.map(({ edit }) => edit)]);
    }

    /** Edits that reach up to the imports all overlap, and a pass takes one. So they go as one. */
    function batchOf(
      imports: Imports,
      moves: readonly (Move | undefined)[],
    ): Map<Move, TSESLint.RuleFix> {
      const isSuppressed = suppressionsOf(sourceCode, "prefer-builder");
      const batch = new Map<Move, Rewrite>();
      let end = 0;
      for (const [index, { call }] of candidates.entries()) {
        const move = moves[index];
        const rewrite = move?.obstacle ? undefined : move?.rewrite;
        if (!move || !rewrite?.name.freed || rewrite.edit.range[0] < end) continue;
        if (isSuppressed(esNode(calleeNode(call)).loc.start.line)) continue;
        batch.set(move, rewrite);
        end = rewrite.edit.range[1];
      }
      const rewrites = [...batch.values()];
      if (imports.editsFor(rewrites.map(({ name }) => name)).length === 0) return new Map();
      const edit = editOf(imports, rewrites);
      return new Map([...batch.keys()].map((move) => [move, edit]));
    }

    function reportAll(): void {
      if (candidates.length === 0 || isGenerated(file.source)) return;
      const imports = new Imports(file);
      const moves = candidates.map((candidate) => moveOf(file, imports, candidate));
      const batch = batchOf(imports, moves);
      for (const [index, { call, problem }] of candidates.entries()) {
        const move = moves[index];
        if (!move) continue;
        const { route, obstacle, rewrite } = move;
        const fix = rewrite && (() => batch.get(move) ?? editOf(imports, [rewrite]));
        const entry = labelOf(route);
        context.report({
          node: esNode(calleeNode(call)),
          messageId: problem === "optional" ? "long" : problem,
          data: {
            call: ts.isNewExpression(call) ? callLabel(call) : `${excerpt(call.expression)}()`,
            count: call.arguments?.length,
            entry,
            unfixed: obstacle ? ` There is no fix, because ${OBSTACLES[obstacle]}.` : "",
          },
          fix: obstacle ? null : (fix ?? null),
          suggest:
            obstacle && fix
              ? [{ messageId: "rewrite", data: { entry, reason: OBSTACLES[obstacle] }, fix }]
              : [],
        });
      }
    }

    return { CallExpression: inspect, NewExpression: inspect, "Program:exit": reportAll };
  },
});
