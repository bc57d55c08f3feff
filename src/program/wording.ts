// How code, places and lists are spelled in messages.
import path from "node:path";
import ts from "typescript";
import { NEEDS_HOLDER } from "../known/language-names.js";
import {
  calleeName,
  type FunctionNode,
  type Invocation,
  isAccess,
  isMethodCall,
  isSuper,
  lastName,
  nameOf,
  unwrap,
} from "./syntax.js";

const MAX_EXCERPT = 60;

export function shortened(text: string): string {
  const line = text.replace(/\s*\n\s*(?=\??\.)/g, "").replace(/\s+/g, " ");
  return line.length > MAX_EXCERPT ? `${line.slice(0, MAX_EXCERPT - 1)}…` : line;
}

/** A node's text, on one line. */
export function excerpt(node: ts.Node): string {
  return shortened(node.getText());
}

function lineOf(node: ts.Node): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;
}

/** "port.ts:4" */
export function fileAndLine(node: ts.Node): string {
  return `${path.basename(node.getSourceFile().fileName)}:${lineOf(node)}`;
}

/** "on line 4", or "at port.ts:4" for a reader who is in another file. */
export function placeOf(node: ts.Node, reader: ts.Node): string {
  return node.getSourceFile() === reader.getSourceFile()
    ? `on line ${lineOf(node)}`
    : `at ${fileAndLine(node)}`;
}

/** "save()" or "new Port()" */
export function callLabel(call: Invocation): string {
  if (isSuper(call.expression)) return "super()";
  // A curried call is quoted only if it reads well as it stands.
  const maker = ts.isCallExpression(call.expression) ? call.expression : undefined;
  if (maker && (!call.arguments?.length || excerpt(maker) !== maker.getText()))
    return callLabel(maker);

  if (isMethodCall(call) && NEEDS_HOLDER.has(calleeName(call))) {
    const holder = lastName(call.expression.expression) ?? "";
    if (/^[A-Z]/.test(holder)) return `${holder}.${calleeName(call)}()`;
  }
  const isIndexed =
    ts.isElementAccessExpression(call.expression) &&
    !ts.isStringLiteralLike(call.expression.argumentExpression);
  const name =
    (!isIndexed && calleeName(call)) ||
    (ts.isFunctionLike(unwrap(call.expression)) ? "(…)" : excerpt(call.expression));
  return `${ts.isNewExpression(call) ? "new " : ""}${name}()`;
}

/** "`save()`", "the constructor" or "this callback" */
export function functionLabel(fn: FunctionNode): string {
  if (ts.isConstructorDeclaration(fn)) return "the constructor";
  const name = nameOf(fn);
  if (name === undefined) return ts.isExpression(fn) ? "this callback" : "this function";
  return ts.isAccessor(fn) ? `\`${name}\`` : `\`${name}()\``;
}

/** The part of a call that tells it from the rest of its chain. */
export function calleeNode(call: Invocation): ts.Node {
  const callee = unwrap(call.expression);
  if (!isAccess(callee)) return callee;
  return ts.isPropertyAccessExpression(callee) ? callee.name : callee.argumentExpression;
}

/** "`a`, `b` and `c`" */
export function codeList(names: readonly string[], conjunction: "and" | "or" = "and"): string {
  const quoted = names.map((name) => `\`${name}\``);
  const last = quoted.pop() ?? "";
  return quoted.length > 0 ? `${quoted.join(", ")} ${conjunction} ${last}` : last;
}

export function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
