// Edits that add lines of code, and keep the comments at the end of a line with that line.
import {
  AST_NODE_TYPES,
  AST_TOKEN_TYPES,
  type TSESLint,
  type TSESTree,
} from "@typescript-eslint/utils";
import { isForNextLine } from "../directives.js";
import { stopBefore } from "../statements.js";
import { indentationOf, styleOf } from "../style.js";
import { laidOut, type Line } from "./layout.js";

type SourceCode = Readonly<TSESLint.SourceCode>;

export function insertion(at: number, text: string): TSESLint.RuleFix {
  return { range: [at, at], text };
}

function isComment(token: TSESTree.Token): token is TSESTree.Comment {
  return token.type === AST_TOKEN_TYPES.Line || token.type === AST_TOKEN_TYPES.Block;
}

/** The end of the node's last line, unless more code follows the node on that line. */
function endOfLine(
  sourceCode: SourceCode,
  node: TSESTree.Node | TSESTree.Token,
): number | undefined {
  let last = node;
  for (;;) {
    const next: TSESTree.Token | null = sourceCode.getTokenAfter(last, { includeComments: true });
    const line: number = last.loc.end.line;
    if (next?.loc.start.line !== line) {
      return sourceCode.getIndexFromLoc({ line, column: sourceCode.lines[line - 1]?.length ?? 0 });
    }
    // It speaks of the line that follows it now.
    if (isComment(next) && isForNextLine(next)) return undefined;
    if (next.value !== ";" && !isComment(next)) return undefined;
    last = next;
  }
}

function paragraph(sourceCode: SourceCode, lines: readonly Line[], margin: string): string {
  const style = styleOf(sourceCode);
  return ["", "", ...laidOut(lines, style, margin)].join(style.lineEnd);
}

/** Adds declarations after a statement, with a blank line between. */
export function afterStatement(
  sourceCode: SourceCode,
  statement: TSESTree.Node,
  lines: readonly Line[],
): TSESLint.RuleFix {
  const isExported =
    statement.parent?.type === AST_NODE_TYPES.ExportNamedDeclaration ||
    statement.parent?.type === AST_NODE_TYPES.ExportDefaultDeclaration;
  const whole = (isExported && statement.parent) || statement;
  const margin = indentationOf(sourceCode, whole);
  const text = paragraph(sourceCode, lines, margin);
  const end = endOfLine(sourceCode, whole);
  return end === undefined
    ? insertion(whole.range[1], text + styleOf(sourceCode).lineEnd + margin)
    : insertion(end, text);
}

/** Adds a member after another. In a class that is written on one line, it stays on that line. */
export function afterMember(
  sourceCode: SourceCode,
  member: TSESTree.Node,
  lines: readonly Line[],
): TSESLint.RuleFix {
  const style = styleOf(sourceCode);
  const end = endOfLine(sourceCode, member);
  const outer = indentationOf(sourceCode, member);
  const opensLine = sourceCode.getTokenBefore(member)?.loc.end.line !== member.loc.start.line;
  const text = paragraph(sourceCode, lines, opensLine ? outer : outer + style.indent);
  if (end !== undefined) return insertion(end, text);
  const isCommented = lines.some((line) => typeof line === "object" && "comment" in line);
  if (opensLine || isCommented) return insertion(member.range[1], text + style.lineEnd + outer);
  const code = laidOut(lines, { ...style, indent: "", width: Infinity }, "").join(" ");
  const isClosed =
    member.type === AST_NODE_TYPES.MethodDefinition || sourceCode.getText(member).endsWith(";");
  return insertion(member.range[1], `${isClosed ? "" : ";"} ${code}`);
}

/** Adds lines at the top of a block or a class's body, or in it just after the statement `after`. */
export function atStartOfBlock(
  sourceCode: SourceCode,
  block: TSESTree.Node,
  lines: readonly Line[],
  after?: TSESTree.Node,
): TSESLint.RuleFix {
  const style = styleOf(sourceCode);
  const outer = indentationOf(sourceCode, block);
  const margin = outer + style.indent;
  const code = ["", ...laidOut(lines, style, margin)].join(style.lineEnd);
  const anchor = after ?? sourceCode.getFirstToken(block) ?? block;
  const text = code + stopBefore(code, sourceCode.getTokenAfter(anchor));
  const end = endOfLine(sourceCode, anchor);
  if (end !== undefined) return insertion(end, text);
  // What followed on the same line moves to a line of its own.
  const next = sourceCode.getTokenAfter(anchor, { includeComments: true }) ?? anchor;
  const resumed = next.range[1] === block.range[1] ? outer : margin;
  return { range: [anchor.range[1], next.range[0]], text: text + style.lineEnd + resumed };
}
