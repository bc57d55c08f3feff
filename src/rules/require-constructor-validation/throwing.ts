// Whether code can keep the promise of a `@throws` tag.
import ts from "typescript";
import { NEVER_THROWS, THROWS_BY_ITSELF } from "../../known/validation-names.js";
import { isBuiltIn } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { declarationOf } from "../../program/symbols.js";
import { calleeName, isInvocation, lastName, qualifiedName, rootOf } from "../../program/syntax.js";

/** A `throw`, or any call but one of the language's own that refuses nothing or is given nothing, such as `trim()`. */
export function mayThrow(project: Project, node: ts.Node): boolean {
  if (!isInvocation(node)) return ts.isThrowStatement(node);
  const isHarmless =
    !node.arguments?.length ||
    lastName(rootOf(node.expression)) === "Math" ||
    NEVER_THROWS.has(qualifiedName(node.expression));
  const declaration = isHarmless ? declarationOf(project, node.expression) : undefined;
  // What the browser adds to the language may refuse for reasons of its own.
  const isOfLanguage =
    !!declaration &&
    isBuiltIn(project, declaration) &&
    !/lib\.(dom|webworker)/.test(declaration.getSourceFile().fileName);
  return !isOfLanguage || THROWS_BY_ITSELF.has(calleeName(node));
}
