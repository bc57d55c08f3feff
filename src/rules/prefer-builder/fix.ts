// Prints a call as a chain on its builder, or with one options object.
import { AST_NODE_TYPES, AST_TOKEN_TYPES, type TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { isIdentifierName } from "../../edits/builder/names.js";
import { directivesOn, isForCompiler } from "../../edits/directives.js";
import { indentationOf, quoted, styleOf } from "../../edits/style.js";
import type { Invocation } from "../../program/syntax.js";
import type { TypedFile } from "../../typed-file.js";
import type { Chain, Link } from "./chains.js";

/** A piece of the new call, with the comments that are about its arguments. */
interface Step {
  readonly text: string;
  readonly args: readonly ts.Expression[];
  readonly above: TSESTree.Comment[];
  readonly after: TSESTree.Comment[];
  /** The line comments on the skipped arguments that follow. */
  readonly skipped: TSESTree.Comment[];
}

function stepOf(text: string, args: readonly ts.Expression[]): Step {
  return { text, args, above: [], after: [], skipped: [] };
}

/** An argument, with the comments that lead up to it on its line. */
function copiedRange(sourceCode: TypedFile["sourceCode"], node: TSESTree.Node): TSESTree.Range {
  const first = sourceCode
    .getCommentsBefore(node)
    .find(({ loc }) => loc.start.line === node.loc.start.line);
  return [(first ?? node).range[0], node.range[1]];
}

/** Hands each comment of the call to a step, unless it moves along inside an argument. */
function placeComments(
  { sourceCode, esNode }: TypedFile,
  call: Invocation,
  steps: readonly Step[],
): void {
  const args = (call.arguments ?? []).map((argument) => ({
    argument,
    node: esNode(argument),
    step: steps.find((step) => step.args.includes(argument)),
  }));
  const copied = [
    ...args.filter(({ step }) => step).map(({ node }) => copiedRange(sourceCode, node)),
    ...(call.typeArguments ?? []).map((each) => esNode(each).range),
  ];
  for (const comment of sourceCode.getCommentsInside(esNode(call))) {
    const [start, end] = comment.range;
    if (copied.some((range) => range[0] <= start && end <= range[1])) continue;
    const before = args.findLast(({ node }) => node.range[0] <= start);
    const after = args.find(({ node }) => node.range[0] >= end);
    const opensLine = sourceCode.getTokenBefore(comment)?.loc.end.line !== comment.loc.start.line;
    const leads =
      !!after &&
      (before?.node.range[1] ?? 0) <= start &&
      (opensLine ||
        (after.node.loc.start.line === comment.loc.end.line &&
          !/^[,)]$/.test(sourceCode.getTokenAfter(comment)?.value ?? "")));
    const own = (leads ? after : before)?.step;
    const isAbove =
      leads && own && own !== steps[0] && after.node.loc.start.line !== comment.loc.end.line;
    // A comment on a skipped argument stays with the step before it.
    const step =
      own ?? args.findLast((each) => each.step && each.node.range[0] <= start)?.step ?? steps[0];
    const isOnSkipped = !own && !!(leads ? after : before) && comment.type === AST_TOKEN_TYPES.Line;
    step?.[isAbove ? "above" : isOnSkipped ? "skipped" : "after"].push(comment);
  }
}

/** The lines of one step. Nothing can follow a `//` comment on its line. */
function linesOf(
  { sourceCode }: TypedFile,
  { text, above, after, skipped }: Step,
  end = "",
): string[] {
  const lines = [...above.map((comment) => sourceCode.getText(comment)), text + end];
  after.forEach((comment, index) => {
    const start = after[index - 1]?.type === AST_TOKEN_TYPES.Line ? "" : `${lines.pop() ?? ""} `;
    lines.push(start + sourceCode.getText(comment));
  });
  // Without the marker, such a comment would seem to be about its neighbour.
  return [...lines, ...skipped.map((comment) => `/* not set */ ${sourceCode.getText(comment)}`)];
}

function argumentsText(
  { sourceCode, esNode }: TypedFile,
  { args, asList }: Pick<Link, "args" | "asList">,
): string {
  const texts = args.map(esNode).map((node) => {
    const text = sourceCode.text.slice(...copiedRange(sourceCode, node));
    return node.type === AST_NODE_TYPES.SequenceExpression ? `(${text})` : text;
  });
  return asList ? `[${texts.join(", ")}]` : texts.join(", ");
}

/** The new call on one line, and as the lines that it takes if that is too long. */
interface Layouts {
  readonly steps: readonly Step[];
  readonly line: string;
  readonly lines: readonly string[];
}

function chainLayouts(file: TypedFile, call: Invocation, chain: Chain, opening: string): Layouts {
  const { indent, trailingComma } = styleOf(file.sourceCode);
  const first = chain.start.flatMap(({ args }) => args);
  const textOf = (args: readonly ts.Expression[]): string =>
    argumentsText(file, { args, asList: false });
  // Each argument keeps a line of its own, if a comment at the end of one is about it alone.
  const listed = first.slice(0, -1).some((each) => endsInComment(file, each))
    ? first.map((each) => stepOf(textOf([each]), [each]))
    : [];
  const head =
    listed.length > 0 ? stepOf(`${opening}(`, []) : stepOf(`${opening}(${textOf(first)})`, first);
  const links = [
    ...chain.links.map((link) => stepOf(`.${link.name}(${argumentsText(file, link)})`, link.args)),
    stepOf(`.${chain.build?.name ?? ""}()`, []),
  ];
  const steps = [head, ...listed, ...links];
  placeComments(file, call, steps);
  const [start = "", ...notes] = linesOf(file, head);
  const args = listed.flatMap((each) =>
    linesOf(file, each, each === listed.at(-1) ? trailingComma : ","),
  );
  const calls = links.flatMap((step) => linesOf(file, step));
  const indented = (lines: readonly string[]): string[] => lines.map((line) => indent + line);
  const closing = listed.length > 0 ? [")"] : [];
  return {
    steps,
    line: [start, ...notes, ...calls].join(""),
    lines: [start, ...indented([...notes, ...args]), ...closing, ...indented(calls)],
  };
}

function endsInComment({ sourceCode, esNode }: TypedFile, argument: ts.Expression): boolean {
  const comma = sourceCode.getTokenAfter(esNode(argument));
  return (
    comma?.value === "," &&
    sourceCode.getCommentsAfter(comma).some(({ type }) => type === AST_TOKEN_TYPES.Line)
  );
}

function optionsLayouts(file: TypedFile, call: Invocation, chain: Chain, opening: string): Layouts {
  const style = styleOf(file.sourceCode);
  const head = stepOf(`${opening}({`, []);
  const entries = chain.links.map((link) => {
    const value = argumentsText(file, link);
    const key = isIdentifierName(link.name) ? link.name : quoted(style, link.name);
    const isShorthand = value === key && link.args.every(ts.isIdentifier);
    return stepOf(isShorthand ? key : `${key}: ${value}`, link.args);
  });
  const steps = [head, ...entries];
  placeComments(file, call, steps);
  const listed = entries.flatMap((entry) => linesOf(file, entry)).join(", ");
  const ended = entries.flatMap((entry) =>
    linesOf(file, entry, entry === entries.at(-1) ? style.trailingComma : ","),
  );
  const [first = "", ...notes] = linesOf(file, head);
  return {
    steps,
    line: `${first} ${listed} })`,
    lines: [first, ...[...notes, ...ended].map((line) => style.indent + line), "})"],
  };
}

/** `opening` is the text before the first parenthesis. Absent if a directive would lose its line. */
export function printChain(
  file: TypedFile,
  call: Invocation,
  chain: Chain,
  opening: string,
): string | undefined {
  const { sourceCode, esNode } = file;
  const node = esNode(call);
  const { steps, line, lines } = (chain.build ? chainLayouts : optionsLayouts)(
    file,
    call,
    chain,
    opening,
  );
  const needsLines = steps.some(
    ({ above, after, skipped }) =>
      above.length + skipped.length > 0 || after.some(({ type }) => type === AST_TOKEN_TYPES.Line),
  );
  const directives = directivesOn(sourceCode, node.loc);
  // What the compiler was told to overlook may be in the arguments, whose types are not proved then.
  if (directives.length > 0)
    return node.loc.start.line === node.loc.end.line && !directives.some(isForCompiler)
      ? line
      : undefined;
  const { lineEnd, width } = styleOf(sourceCode);
  const fits = !needsLines && node.loc.start.column + line.length < width;
  return fits ? line : lines.join(lineEnd + indentationOf(sourceCode, node));
}
