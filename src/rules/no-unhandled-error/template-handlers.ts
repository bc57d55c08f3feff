// Outcomes that the event handlers of a Vue or Svelte template drop. Neither framework looks at
// what a handler returns.
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { type Outcome, outcomeOfType } from "../../errors/outcomes.js";
import { isDiscardable } from "../../flow/callees.js";
import { functionOf } from "../../program/calls.js";
import { matchesCallee, type Specifier } from "../../program/specifiers.js";
import { hasFlag } from "../../program/types.js";
import type { TypedFile } from "../../typed-file.js";
import { hasDealtWithIt } from "./dealt-with.js";
import { type Meaning, vueScope } from "./vue-scope.js";

export interface LostInTemplate {
  readonly problem: "dropped" | "discarded" | "voidCallback";
  readonly node: TSESTree.Node;
  readonly label: string;
  readonly outcome: Outcome;
}

/** A function whose result is lost. */
interface Loss {
  readonly problem: LostInTemplate["problem"];
  readonly callee: TSESTree.Node;
}

/** The parts of the parsers' trees that are read here. */
interface VueElement {
  readonly name?: string;
  readonly parent?: VueElement;
  readonly children?: readonly VueElement[];
  readonly startTag?: { readonly attributes: readonly VueAttribute[] };
}

interface VueAttribute {
  readonly key: { readonly name: string | { readonly name: string } };
  readonly value: {
    readonly expression?: (TSESTree.Node | { type: "VOnExpression"; body: TSESTree.Node[] }) | null;
    readonly references?: readonly { id: TSESTree.Node; variable: object | null }[];
  } | null;
}

/** The calls in a statement, or in an expression whose value goes nowhere. */
function droppedIn(node: TSESTree.Node | null, problem: Loss["problem"] = "dropped"): Loss[] {
  const within = (...parts: (TSESTree.Node | null)[]): Loss[] =>
    parts.flatMap((part) => droppedIn(part, problem));
  switch (node?.type) {
    case AST_NODE_TYPES.CallExpression:
      return [{ problem, callee: node.callee }];
    case AST_NODE_TYPES.UnaryExpression:
      return node.operator === "void" ? droppedIn(node.argument, "discarded") : [];
    case AST_NODE_TYPES.ExpressionStatement:
    case AST_NODE_TYPES.ChainExpression:
      return within(node.expression);
    case AST_NODE_TYPES.AwaitExpression:
    case AST_NODE_TYPES.ReturnStatement:
      return within(node.argument);
    case AST_NODE_TYPES.LogicalExpression:
      return within(node.right);
    case AST_NODE_TYPES.ConditionalExpression:
    case AST_NODE_TYPES.IfStatement:
      return within(node.consequent, node.alternate);
    case AST_NODE_TYPES.SequenceExpression:
      return within(...node.expressions);
    case AST_NODE_TYPES.BlockStatement:
      return within(...node.body);
    default:
      return [];
  }
}

/** What is lost when the framework calls `handler`. */
function lostBy(handler: TSESTree.Node): Loss[] {
  switch (handler.type) {
    case AST_NODE_TYPES.ArrowFunctionExpression:
    case AST_NODE_TYPES.FunctionExpression:
      return droppedIn(handler.body);
    case AST_NODE_TYPES.ObjectExpression:
      return handler.properties.flatMap((each) => ("value" in each ? lostBy(each.value) : []));
    default:
      return [{ problem: "voidCallback", callee: handler }];
  }
}

/** The outcome that every overload gives, unless it only hands on what it was given. */
function outcomeFrom(
  { project }: TypedFile,
  { type, symbol }: Meaning,
  allowCalls: readonly Specifier[],
): Outcome | undefined {
  const outcomes = type
    .getNonNullableType()
    .getCallSignatures()
    .map((signature) => outcomeOfType(project, signature.getReturnType()));
  const [outcome] = outcomes.includes(undefined) ? [] : outcomes;
  if (!outcome || outcome.errors.some((error) => hasFlag(error, ts.TypeFlags.Instantiable))) {
    return undefined;
  }
  const name = ts.getNameOfDeclaration(symbol?.declarations?.[0]);
  if (!name || !ts.isIdentifier(name)) return outcome;
  const fn = functionOf(project, name);
  const isExempt =
    isDiscardable(project, name) ||
    matchesCallee(project, name, allowCalls) ||
    (!!fn && hasDealtWithIt(project, fn));
  return isExempt ? undefined : outcome;
}

function handlersUnder(root: VueElement): NonNullable<VueAttribute["value"]>[] {
  const elements = [root];
  for (const { children = [] } of elements) elements.push(...children);
  return elements
    .flatMap(({ startTag }) => startTag?.attributes ?? [])
    .flatMap(({ key: { name }, value }) =>
      typeof name === "object" && name.name === "on" && value ? [value] : [],
    );
}

const isSetupScript = ({ name, startTag }: VueElement): boolean =>
  name === "script" && !!startTag?.attributes.some(({ key }) => key.name === "setup");

/** The listeners that pass each such outcome to `onLost`. */
export function templateHandlers(
  file: TypedFile,
  allowCalls: readonly Specifier[],
  onLost: (lost: LostInTemplate) => void,
): TSESLint.RuleListener {
  const { project, sourceCode, tsNode } = file;

  function judge(losses: Loss[], meaningOf: (node: TSESTree.Node) => Meaning | undefined): void {
    for (const { problem, callee } of losses) {
      const inner = callee.type === AST_NODE_TYPES.ChainExpression ? callee.expression : callee;
      const isMember = inner.type === AST_NODE_TYPES.MemberExpression;
      // A method of an outcome makes no new one.
      const owner = isMember ? meaningOf(inner.object) : undefined;
      if (owner && outcomeOfType(project, owner.type)) continue;
      const meaning = meaningOf(inner);
      const outcome = meaning && outcomeFrom(file, meaning, allowCalls);
      const node = isMember ? inner.property : inner;
      if (outcome) onLost({ problem, node, label: `${sourceCode.getText(node)}()`, outcome });
    }
  }

  function inVue({ templateBody }: { templateBody: VueElement }): void {
    const handlers = handlersUnder(templateBody);
    const fromScript = new Set(
      handlers
        .flatMap(({ references = [] }) => references)
        .flatMap(({ id, variable }) => (variable ? [] : [id])),
    );
    const losses = handlers.flatMap(({ expression }) => {
      if (!expression) return [];
      return expression.type === "VOnExpression"
        ? expression.body.flatMap((statement) => droppedIn(statement))
        : lostBy(expression);
    });
    const isSetup = !!templateBody.parent?.children?.some(isSetupScript);
    judge(
      losses,
      vueScope(file, isSetup, (name) => !fromScript.has(name)),
    );
  }

  /** TypeScript does see a Svelte template, so the rule finds what a statement in one drops. */
  function inSvelte(handler: TSESTree.Node): void {
    const isReturned = ({ callee, problem }: Loss): boolean => {
      let holder: TSESTree.Node | undefined = callee;
      while (holder && holder !== handler && !holder.type.endsWith("Statement"))
        holder = holder.parent;
      return problem !== "discarded" && holder?.type !== AST_NODE_TYPES.ExpressionStatement;
    };
    judge(lostBy(handler).filter(isReturned), (node) => {
      const typed = tsNode(node) as ts.Node | undefined;
      const { checker } = project;
      return (
        typed && {
          type: checker.getTypeAtLocation(typed),
          symbol: checker.getSymbolAtLocation(typed),
        }
      );
    });
  }

  const onElement = "SvelteElement[kind!='component'] > SvelteStartTag >";
  return {
    "Program[templateBody]": inVue,
    [`${onElement} SvelteAttribute[key.name=/^on[a-z]+$/] > SvelteMustacheTag > .expression`]:
      inSvelte,
    "SvelteDirective[kind='EventHandler'] > .expression": inSvelte,
  };
}
