// Values that are joined into text, by a template or by `+`.
import ts from "typescript";
import { hasOperator, textOfName, unwrap, wrapped } from "./syntax.js";

/** Whether a value is turned into text: in a template, by `+` or by `String()`. */
export function isStringified(expression: ts.Expression): boolean {
  const { parent } = wrapped(expression);
  if (ts.isTemplateSpan(parent)) return !ts.isTaggedTemplateExpression(parent.parent.parent);
  return (
    hasOperator(parent, ts.SyntaxKind.PlusToken) ||
    (ts.isCallExpression(parent) && textOfName(parent.expression) === "String")
  );
}

/** The literal texts and the values that a template, or `+`, joins. Any other value is its only part. */
export function textPartsOf(value: ts.Expression): (string | ts.Expression)[] {
  const parts: (string | ts.Expression)[] = [];
  const pending = [value];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const part = unwrap(next);
    if (hasOperator(part, ts.SyntaxKind.PlusToken)) pending.push(part.right, part.left);
    else if (!ts.isTemplateExpression(part))
      parts.push(ts.isStringLiteralLike(part) ? part.text : part);
    else
      parts.push(
        part.head.text,
        ...part.templateSpans.flatMap(({ expression, literal }) => [expression, literal.text]),
      );
  }
  return parts;
}

/** Joined text that has more than its values and spaces in it. */
export function hasFixedText(value: ts.Expression): boolean {
  const parts = textPartsOf(value);
  return parts.length > 1 && parts.some((part) => typeof part === "string" && part.trim() !== "");
}
