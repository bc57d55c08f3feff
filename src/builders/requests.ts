// The `@builder` tag, which asks for a builder whatever the size of its product.
import type ts from "typescript";
import { calledFunction, returnTypeOf } from "../program/calls.js";
import type { Project } from "../program/project.js";
import { type ClassNode, enclosingClass, isInvocation, ownNodes } from "../program/syntax.js";
import { mentionsTag, tagsOf, tagText } from "../program/tags.js";
import { ownBuildMethodsOf } from "./entries.js";

export const BUILDER_STYLES = ["fluent", "typestate", "checked", "options"] as const;

export type BuilderStyle = (typeof BUILDER_STYLES)[number];

export interface Request {
  readonly tag: ts.JSDocTag;
  readonly style: BuilderStyle | undefined;
  /** Whether a product should also give a builder that starts from its own values. */
  readonly toBuilder: boolean;
  /** The first word that means nothing, or contradicts another. */
  readonly mistake: string | undefined;
}

const mentionsBuilderTag = mentionsTag("builder");

/** The tag's words end at the end of its line, or at a dash that starts a remark. */
export function requestOn(declaration: ts.Node): Request | undefined {
  if (!mentionsBuilderTag(declaration.getSourceFile())) return undefined;
  const [tag] = tagsOf(declaration, "builder");
  // `@builder.io/qwik` in a sentence is no tag.
  if (!tag || /[^\s*]/.test(tag.getSourceFile().text.charAt(tag.tagName.end))) return undefined;
  const isOnItsLine = !/^[ \t]*[\r\n]/.test(tag.getText().slice("@builder".length));
  const [line = ""] = isOnItsLine ? tagText(tag).split(/[\r\n]|(?:^|\s)-+\s/) : [];
  const words: string[] = line.match(/[^\s,]+/g) ?? [];
  const style = BUILDER_STYLES.find((each) => words.includes(each));
  const mistake = words.find(
    (word) => word !== style && (word !== "toBuilder" || style === "options"),
  );
  return { tag, style, toBuilder: words.includes("toBuilder"), mistake };
}

/** Whether what a builder makes, or what it calls to make it, carries the tag. */
export function isRequested(project: Project, builder: ClassNode): boolean {
  if (!mentionsBuilderTag(builder.getSourceFile())) return false;
  return ownBuildMethodsOf(project, builder).some((build) => {
    const product = returnTypeOf(project, build);
    const callees = ownNodes(build)
      .filter(isInvocation)
      .flatMap((call) => calledFunction(project, call) ?? []);
    return [
      ...((product.aliasSymbol ?? product.getSymbol())?.declarations ?? []),
      ...callees,
      ...callees.flatMap((fn) => enclosingClass(fn) ?? []),
    ].some(requestOn);
  });
}
