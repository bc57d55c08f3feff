// Which of a function's inputs a piece of its code depends on.
import ts from "typescript";
import { nodesRunBy } from "../flow/callbacks.js";
import { below, type Place, placeOfValue, THIS } from "../flow/places.js";
import { isPresenceTest, presenceTest } from "../flow/predicates.js";
import { handedBackArgument } from "../flow/summaries.js";
import { SIZES } from "../known/language-names.js";
import {
  PARSED_SLOTS,
  ROUNDINGS,
  SCHEMA_PARSES,
  TEXT_PARSERS,
  TIDIES,
} from "../known/validation-names.js";
import { signaturesOf } from "../program/calls.js";
import { classOfType } from "../program/classes.js";
import { declaredTypeOf } from "../program/declared-types.js";
import { isBuiltIn } from "../program/packages.js";
import { cached, type Project } from "../program/project.js";
import { isReference } from "../program/references.js";
import {
  constantValueOf,
  declarationOf,
  isUnresolvedType,
  isVariable,
  isWritten,
  referencesTo,
  resolved,
  type Variable,
  wholeDeclarationOf,
} from "../program/symbols.js";
import {
  accessedName,
  calleeName,
  contains,
  enclosingFunction,
  hasOperator,
  isAccess,
  isAssignment,
  isLookedUp,
  isMethodCall,
  isThis,
  methodCallOn,
  qualifiedName,
  unwrap,
  wrapped,
} from "../program/syntax.js";
import { isPrimitive } from "../program/types.js";
import { boundArgument, type Guard } from "./guards.js";

/** The code that gives a local variable its values. */
export const sourcesOf = cached((project, variable: Variable): readonly ts.Node[] => {
  const declaration = wholeDeclarationOf(variable);
  const loop = declaration.parent.parent;
  const origin =
    ts.isForOfStatement(loop) || ts.isForInStatement(loop)
      ? loop.expression
      : declaration.initializer;
  const changes = referencesTo(project, variable).flatMap((name): ts.Node[] => {
    const target = isAccess(name.parent) && name.parent.expression === name ? name.parent : name;
    const change = isWritten(target) ? ts.findAncestor(name, isAssignment) : methodCallOn(name);
    const statement = change && wrapped(change).parent;
    if (!statement || !ts.isExpressionStatement(statement)) return [];
    // `if (x < 0) problems.push("…")` makes `problems` depend on `x`.
    const branch = ts.isBlock(statement.parent) ? statement.parent.parent : statement.parent;
    return ts.isIfStatement(branch) ? [statement, branch.expression] : [statement];
  });
  return [...(origin ? [origin] : []), ...changes];
});

/** The whole of a chain of member reads, stopping short of a method or a primitive's own members. */
export function isValueRead(
  project: Project,
  node: ts.Node,
): node is ts.Expression & { readonly isValueRead?: true } {
  if (!isReference(node) && !isThis(node) && !isAccess(node)) return false;
  const stopsHere = (value: ts.Expression): boolean => {
    const { parent } = wrapped(value);
    if (!isAccess(parent) || parent.expression !== wrapped(value) || methodCallOn(value))
      return true;
    return (
      isLookedUp(parent) ||
      (!isThis(value) && isPrimitive(declaredTypeOf(project, value))) ||
      (SIZES.has(accessedName(parent)) &&
        isBuiltIn(project, declarationOf(project, parent) ?? parent))
    );
  };
  return stopsHere(node as ts.Expression) && !(isAccess(node) && stopsHere(node.expression));
}

/** The variables and fields that flow into some code, through local variables and a guard's helpers. */
export function inputsIn(project: Project, nodes: readonly ts.Node[], guard?: Guard): Place[] {
  const inputs: Place[] = [];

  const seen = new Set<ts.Node>();
  const pending = nodes.map((node): [ts.Node, readonly string[]] => [node, []]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [code, suffix] = next;
    for (const read of nodesRunBy(project, code).filter((node) => isValueRead(project, node))) {
      const place = below(placeOfValue(project, read), read === code ? suffix : []);
      const { root, path } = place;
      if (root === THIS && (path.length > 0 || !methodCallOn(read))) inputs.push(place);
      // `const allowed = table[key]` stands for its table and its key.
      if (ts.isElementAccessExpression(root) && !contains(read, root) && !seen.has(root)) {
        seen.add(root);
        pending.push([root, []]);
      }
      if (!isVariable(root) || !enclosingFunction(root) || seen.has(read)) continue;
      seen.add(read);
      inputs.push(place);
      const argument =
        guard && ts.isParameter(root) ? boundArgument(project, guard, root) : undefined;
      if (argument && !ts.isNewExpression(argument)) pending.push([argument, path]);
      if (seen.has(root)) continue;
      seen.add(root);
      pending.push(...sourcesOf(project, root).map((source): [ts.Node, string[]] => [source, []]));
    }
  }
  return inputs;
}

/** A parser that makes an instance out of text converts, where a schema only checks. */
function converts(project: Project, parse: ts.CallExpression): boolean {
  return signaturesOf(project, parse)
    .map((each) => each.getReturnType())
    .some((made) => !!classOfType(made) || isUnresolvedType(project, made));
}

/** `text` for `text.trim()`, `[...text]` and `schema.parse(text)`: the value that is only tidied or copied. */
function tidiedValue(project: Project, value: ts.Expression): ts.Expression | undefined {
  if (
    isMethodCall(value) &&
    SCHEMA_PARSES.has(calleeName(value)) &&
    !TEXT_PARSERS.has(value.expression.expression.getText()) &&
    !converts(project, value)
  )
    return value.arguments.at(-1);
  if (isAccess(value) && PARSED_SLOTS.has(accessedName(value))) {
    const source = resolved(project, value.expression);
    return isMethodCall(source) && calleeName(source) === "safeParse" ? source : undefined;
  }
  if (isMethodCall(value) && ROUNDINGS.has(qualifiedName(value.expression)))
    return value.arguments[0];
  // `header.slice(7)` is another value, where `name.slice(0, 80)` is the same one.
  const losesStart =
    isMethodCall(value) &&
    calleeName(value) === "slice" &&
    (value.arguments[0]?.getText() ?? "0") !== "0";
  if (isMethodCall(value) && TIDIES.has(calleeName(value)))
    return losesStart ? undefined : value.expression.expression;
  if (ts.isCallExpression(value)) return handedBackArgument(project, value);
  const [first] =
    ts.isArrayLiteralExpression(value) && value.elements.length === 1 ? value.elements : [];
  if (first && ts.isSpreadElement(first)) return first.expression;
  const [entry] =
    ts.isObjectLiteralExpression(value) && value.properties.length === 1 ? value.properties : [];
  if (entry && ts.isSpreadAssignment(entry)) return entry.expression;
  if (ts.isConditionalExpression(value) && isPresenceTest(value.condition))
    return presenceTest(value.condition).holds ? value.whenTrue : value.whenFalse;
  return hasOperator(value, ts.SyntaxKind.QuestionQuestionToken) ? value.left : undefined;
}

/** The inputs that an expression is, as they are or tidied. Empty for a computed value. */
export function identitiesOf(project: Project, expression: ts.Expression): Place[] {
  const inputs: Place[] = [];
  const seen = new Set<ts.Node>();
  for (let value: ts.Expression | undefined = unwrap(expression); value && !seen.has(value);) {
    seen.add(value);
    const place = placeOfValue(project, value);
    if (place.root === THIS || isVariable(place.root)) inputs.push(place);
    const next: ts.Expression | undefined =
      tidiedValue(project, value) ?? constantValueOf(project, value);
    value = next && unwrap(next);
  }
  return inputs;
}
