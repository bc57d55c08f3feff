import ts from "typescript";
import { cached, cachedBySyntax } from "./project.js";

/** The JSDoc tags of a declaration that have one of the names. */
export function tagsOf(declaration: ts.Node, ...names: string[]): ts.JSDocTag[] {
  return ts.getJSDocTags(declaration).filter(({ tagName }) => names.includes(tagName.text));
}

export function isDeprecated(declaration: ts.Node): boolean {
  return tagsOf(declaration, "deprecated").length > 0;
}

export function hasTag(symbol: ts.Symbol | undefined, name: string): boolean {
  return symbol?.declarations?.some((each) => tagsOf(each, name).length > 0) ?? false;
}

export function tagText(tag: ts.JSDocTag): string {
  return ts.getTextOfJSDocComment(tag.comment)?.trim() ?? "";
}

/** The JSDoc comments that apply to a declaration. */
export function commentsOf(declaration: ts.Node): ts.JSDoc[] {
  const comments = ts
    .getJSDocCommentsAndTags(declaration)
    .map((each) => (ts.isJSDoc(each) ? each : each.parent))
    .filter(ts.isJSDoc);
  return [...new Set(comments)];
}

/** A declaration's description. A parameter's is the text of its `@param`. */
export function descriptionOf(declaration: ts.Node): string {
  return ts
    .getJSDocCommentsAndTags(declaration)
    .filter((each) => ts.isJSDoc(each) || ts.isJSDocParameterTag(each))
    .map(({ comment }) => ts.getTextOfJSDocComment(comment) ?? "")
    .join("\n")
    .replace(/^\s*-\s+/, "")
    .trim();
}

/** The comments right above the statement in which a node stands, and at the end of its line. */
export function commentsAround(node: ts.Node): string {
  const statement = ts.findAncestor(node, ts.isStatement) ?? node;
  const { text } = node.getSourceFile();
  const ranges = [
    ...(ts.getLeadingCommentRanges(text, statement.pos) ?? []),
    ...(ts.getTrailingCommentRanges(text, statement.end) ?? []),
  ];
  return ranges.map(({ pos, end }) => text.slice(pos, end)).join(" ");
}

/** A cheap test that spares most files a search for `@name`. */
export function mentionsTag(name: string): (file: ts.SourceFile) => boolean {
  return cachedBySyntax((file: ts.SourceFile) => file.text.includes(`@${name}`));
}

const mentionsMustUse = mentionsTag("mustUse");

export const usesMustUse = cached((_, program: ts.Program): boolean =>
  program.getSourceFiles().some(mentionsMustUse),
);

/** A function type's name and tags stand on the alias or the member that it is the type of. */
export function namingDeclarationOf(declaration: ts.Declaration): ts.Declaration {
  return ts.isFunctionTypeNode(declaration) ? (declaration.parent as ts.Declaration) : declaration;
}
