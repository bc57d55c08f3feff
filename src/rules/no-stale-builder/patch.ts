// Collects changes to the members, statements and lists of one file, and keeps the comments among them.
import type { TSESLint } from "@typescript-eslint/utils";
import ts from "typescript";
import { merged, replacement } from "../../edits/merge.js";
import { type Style, styleOf } from "../../edits/style.js";
import { remembered } from "../../program/project.js";
import type { TypedFile } from "../../typed-file.js";

/** An item of a list between brackets. It has the comments of the item that it stands for. */
export interface Item {
  readonly text: string;
  readonly old?: ts.Node;
}

type List = ts.NodeArray<ts.Node>;

/** The indentation of the line that a position is on. */
export function marginAt(file: ts.SourceFile, position: number): string {
  const start = position - file.getLineAndCharacterOfPosition(position).character;
  return /^[ \t]*/.exec(file.text.slice(start, position))?.[0] ?? "";
}

export class Patch {
  readonly #file: TypedFile;
  readonly #style: Style;
  readonly #edits: TSESLint.RuleFix[] = [];
  readonly #lists = new Map<List, Item[]>();
  readonly #text: string;
  /** Under the Svelte parser, TypeScript's positions are those of generated code. */
  readonly #shift: number;

  constructor(file: TypedFile, anchor: ts.Node) {
    this.#file = file;
    this.#style = styleOf(file.sourceCode);
    this.#text = file.source.text;
    this.#shift = file.esNode(anchor).range[1] - anchor.end;
  }

  write(start: number, end: number, text: string): void {
    this.#edits.push(replacement([start + this.#shift, end + this.#shift], text));
  }

  /** Its doc comment stays. */
  replace(node: ts.Node, text: string): void {
    this.write(node.getStart(), node.end, text);
  }

  /** Takes out a member or a statement with its doc comment. Other comments stay, each on its line. */
  remove(node: ts.Node): void {
    const margin = this.#style.lineEnd + marginAt(this.#file.source, node.getStart());
    const start = this.#pastComments(node.pos);
    const kept = [
      ...(ts.getLeadingCommentRanges(this.#text, start) ?? []),
      ...(ts.getTrailingCommentRanges(this.#text, node.end) ?? []),
    ]
      .map(({ pos, end }) => this.#text.slice(pos, end))
      .filter((comment) => !comment.startsWith("/**"));
    const end = this.#pastComments(node.end);
    const closing =
      kept.length > 0 && !/^[ \t]*[\r\n]/.test(this.#text.slice(end, end + 200)) ? margin : "";
    this.write(start, end, kept.map((comment) => margin + comment).join("") + closing);
  }

  /** Adds a member or a statement after another. */
  insertAfter(anchor: ts.Node, text: string, isParagraph = false): void {
    const end = this.#pastComments(anchor.end);
    if (/^[ \t]*[^\s]/.test(this.#text.slice(end, end + 200))) {
      const isClosed = /[;,}]$/.test(anchor.getText());
      this.write(end, end, `${isClosed ? "" : ";"} ${text}${/[;}]$/.test(text) ? "" : ";"}`);
      return;
    }
    const { lineEnd } = this.#style;
    this.write(
      end,
      end,
      lineEnd.repeat(isParagraph ? 2 : 1) + marginAt(this.#file.source, anchor.getStart()) + text,
    );
  }

  /** The items of a list, to be changed in place. */
  itemsOf(list: List): Item[] {
    return remembered(this.#lists, list, () => list.map((old) => ({ text: old.getText(), old })));
  }

  edit(): TSESLint.RuleFix {
    for (const [list, items] of this.#lists) {
      const isSame =
        items.length === list.length &&
        items.every(({ text }, index) => text === list[index]?.getText());
      if (!isSame) this.#relist(list, items);
    }
    return merged(this.#file.sourceCode, this.#edits);
  }

  #pastComments(position: number): number {
    return ts.getTrailingCommentRanges(this.#text, position)?.at(-1)?.end ?? position;
  }

  /** Each comment between the brackets that is inside no item, with the item that it is about. */
  #commentsIn(list: List): {
    close: number;
    comments: { text: string; item: ts.Node | undefined; isAfter: boolean }[];
  } {
    const comments: { text: string; item: ts.Node | undefined; isAfter: boolean }[] = [];
    const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, this.#text);
    for (let index = 0; index <= list.length; index += 1) {
      const [before, after] = [list[index - 1], list[index]];
      scanner.resetTokenState(before?.end ?? list.pos);
      let isAfter = !!before;
      for (let kind = scanner.scan(); ; kind = scanner.scan()) {
        if (kind === ts.SyntaxKind.NewLineTrivia) isAfter = false;
        else if (
          kind === ts.SyntaxKind.SingleLineCommentTrivia ||
          kind === ts.SyntaxKind.MultiLineCommentTrivia
        ) {
          const leads =
            !!after &&
            (!isAfter ||
              /^[ \t]*$/.test(this.#text.slice(scanner.getTokenEnd(), after.getStart())));
          comments.push({
            text: scanner.getTokenText(),
            item: leads ? after : before,
            isAfter: !leads,
          });
        } else if (kind !== ts.SyntaxKind.WhitespaceTrivia && kind !== ts.SyntaxKind.CommaToken)
          break;
      }
    }
    return { close: scanner.getTokenStart(), comments };
  }

  #relist(list: List, items: readonly Item[]): void {
    const { lineEnd, indent, width, trailingComma } = this.#style;
    const { close, comments } = this.#commentsIn(list);
    const { source } = this.#file;
    const padding = this.#text[close] === "}" && items.length > 0 ? " " : "";
    const line = padding + items.map(({ text }) => text).join(", ") + padding;
    const rest = /^.*/.exec(this.#text.slice(close, close + width))?.[0] ?? "";
    const fits =
      source.getLineAndCharacterOfPosition(list.pos).character + line.length + rest.length <= width;
    const wasOneLine = !/[\r\n]/.test(this.#text.slice(list.pos, close));
    const sharesLine = rest.includes("}", 1);
    if (comments.length === 0 && (items.length === 0 || (wasOneLine && (fits || sharesLine)))) {
      this.write(list.pos, close, line);
      return;
    }
    const about = (old: ts.Node | undefined, isAfter: boolean): string[] =>
      comments
        .filter((each) => old && each.item === old && each.isAfter === isAfter)
        .map(({ text }) => text);
    const lines = items.flatMap(({ text, old }, index) => {
      const isRestParameter = /^\.\.\.[^:(]+:/.test(text);
      const isBare = index === items.length - 1 && (!trailingComma || isRestParameter);
      const [first = "", ...further] = about(old, true);
      return [...about(old, false), `${text}${isBare ? "" : ","} ${first}`.trimEnd(), ...further];
    });
    const orphans = comments
      .filter(({ item }) => !item || !items.some(({ old }) => old === item))
      .map(({ text }) => text);
    const margin = lineEnd + marginAt(source, list.pos);
    this.write(
      list.pos,
      close,
      [...lines, ...orphans].map((each) => margin + indent + each).join("") + margin,
    );
  }
}
