// How a file is written, so that code added to it can be written the same way.
import {
  AST_NODE_TYPES,
  AST_TOKEN_TYPES,
  type TSESLint,
  type TSESTree,
} from "@typescript-eslint/utils";
import type ts from "typescript";
import { remembered } from "../program/project.js";
import type { TypedFile } from "../typed-file.js";

type SourceCode = Readonly<TSESLint.SourceCode>;

export interface Style {
  /** One level of indentation. */
  readonly indent: string;
  readonly quote: string;
  readonly semicolon: ";" | "";
  /** What follows the last item of a list that has a line for each. */
  readonly trailingComma: "," | "";
  readonly lineEnd: string;
  /** The column at which to wrap. */
  readonly width: number;
  /** Whether tags are written the TSDoc way: `@throws {@link Absent}` and `@param name - Text`. */
  readonly linksThrownType: boolean;
  readonly hyphenatesParam: boolean;
}

/** This many statements are enough to tell whether a file uses semicolons. */
const SAMPLE_SIZE = 40;
const USUAL_WIDTHS = [80, 100];
const WIDEST = 120;

const TERMINATED = new Set([
  AST_NODE_TYPES.ExpressionStatement,
  AST_NODE_TYPES.ImportDeclaration,
  AST_NODE_TYPES.PropertyDefinition,
  AST_NODE_TYPES.ReturnStatement,
  AST_NODE_TYPES.ThrowStatement,
  AST_NODE_TYPES.TSTypeAliasDeclaration,
  AST_NODE_TYPES.VariableDeclaration,
]);

function commonest<Vote extends string>(votes: readonly Vote[], otherwise: Vote): Vote {
  const counts = new Map([[otherwise, 0]]);
  for (const vote of votes) counts.set(vote, (counts.get(vote) ?? 0) + 1);
  return [...counts].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}

/** The white space that starts the line on which a node or token starts. */
export function indentationOf(
  sourceCode: SourceCode,
  { loc }: TSESTree.Node | TSESTree.Token,
): string {
  return /^[ \t]*/.exec(sourceCode.lines[loc.start.line - 1] ?? "")?.[0] ?? "";
}

function semicolonsIn({ ast, text, visitorKeys }: SourceCode): Style["semicolon"][] {
  const votes: Style["semicolon"][] = [];
  const pending: TSESTree.Node[] = [ast];
  for (let node = pending.pop(); node && votes.length < SAMPLE_SIZE; node = pending.pop()) {
    if (TERMINATED.has(node.type)) votes.push(text[node.range[1] - 1] === ";" ? ";" : "");
    // The declaration in a loop's head has no semicolon of its own.
    const keys = node.type.startsWith("For") ? ["body"] : (visitorKeys[node.type] ?? []);
    const children = node as unknown as Record<string, TSESTree.Node | TSESTree.Node[] | null>;
    for (const child of keys.flatMap((key) => children[key])) if (child) pending.push(child);
  }
  return votes;
}

function detect(sourceCode: SourceCode): Style {
  const { tokens } = sourceCode.ast;
  const indents: string[] = [];
  const quotes: string[] = [];
  const commas: Style["trailingComma"][] = [];
  tokens.forEach((token, index) => {
    if (token.type === AST_TOKEN_TYPES.String) quotes.push(token.value.charAt(0));
    const previous = tokens[index - 1];
    if (!previous || previous.loc.end.line === token.loc.start.line) return;
    if (token.value === ")" || token.value === "]") commas.push(previous.value === "," ? "," : "");
    if (previous.value !== "{") return;
    const outer = indentationOf(sourceCode, previous);
    const inner = indentationOf(sourceCode, token);
    if (inner.length > outer.length) indents.push(inner.slice(outer.length));
  });
  // A stray long line, such as a URL, does not widen the file.
  const fits = (width: number): boolean =>
    sourceCode.lines.filter((line) => line.length > width).length <= sourceCode.lines.length / 100;
  const count = (pattern: RegExp): number => sourceCode.text.match(pattern)?.length ?? 0;
  const outnumbers = (one: RegExp, other: RegExp): boolean => count(one) > count(other);
  return {
    indent: commonest(indents, "  "),
    quote: commonest(quotes, '"'),
    semicolon: commonest(semicolonsIn(sourceCode), ";"),
    trailingComma: commonest(commas, ","),
    lineEnd: commonest(sourceCode.text.match(/\r\n?|\n/g) ?? [], "\n"),
    linksThrownType: outnumbers(/@throws\s+\{@link/g, /@throws\s+\{(?!@)/g),
    hyphenatesParam: outnumbers(/@param\s+[\w$]+\s+-\s/g, /@param\s+[\w$]+ +[^\s-]/g),
    width: USUAL_WIDTHS.find(fits) ?? WIDEST,
  };
}

const styles = new WeakMap<SourceCode, Style>();

export function styleOf(sourceCode: SourceCode): Style {
  return remembered(styles, sourceCode, () => detect(sourceCode));
}

/** A string literal that holds exactly `text`. */
export function quoted({ quote }: Style, text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
  if (quote === '"') return `"${escaped}"`;
  return `'${escaped.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

/** Whether TypeScript syntax may be written at a node: not in JavaScript, nor in a plain `<script>`. */
export function allowsTypes({ tsNode, sourceCode }: TypedFile, node: TSESTree.Node): boolean {
  // The nodes of a Vue or Svelte template have no TypeScript node.
  const fileName = (tsNode(node) as ts.Node | undefined)?.getSourceFile().fileName ?? "";
  if (/\.[cm]?[jt]sx?$/i.test(fileName)) return /\.[cm]?tsx?$/i.test(fileName);
  const before = sourceCode.text.slice(0, node.range[0]);
  const tag = before.match(/<script\b(?:"[^"]*"|'[^']*'|[^"'>])*>/g)?.at(-1) ?? "";
  return /\slang\s*=\s*["']?(tsx?|typescript)\b/.test(tag);
}
