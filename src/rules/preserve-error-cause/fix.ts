// Passes the original error to a new one as its `cause`.
import { AST_NODE_TYPES, type TSESLint } from "@typescript-eslint/utils";
import ts from "typescript";
import { findingsOf } from "../../errors/outcome-tests.js";
import { atomsOf, type Condition, enclosingConditions } from "../../flow/conditions.js";
import { placeOfValue } from "../../flow/places.js";
import { signaturesOf } from "../../program/calls.js";
import type { Project } from "../../program/project.js";
import { lookUp, unusedName } from "../../program/scope.js";
import { pathTo } from "../../program/surroundings.js";
import { isReassigned, variableOf, variablesIn, writesTo } from "../../program/symbols.js";
import {
  type Invocation,
  isAccess,
  isFunction,
  isLookedUp,
  isThis,
  linksOf,
  nameOf,
  rootOf,
  textOfName,
} from "../../program/syntax.js";
import {
  hasMember,
  isNullable,
  isUnknown,
  presentMembers,
  propertyType,
} from "../../program/types.js";
import type { TypedFile } from "../../typed-file.js";
import type { Original } from "./originals.js";

/** Whether the constructor's parameter at `index` is an options object that needs only a `cause`. */
function takesCause(project: Project, made: Invocation, index: number): boolean {
  const { checker } = project;
  return signaturesOf(project, made).some(({ parameters }) => {
    const parameter = parameters[index];
    const options = parameter && checker.getTypeOfSymbol(parameter).getNonNullableType();
    const cause = options && propertyType(project, options, "cause");
    return (
      !!cause &&
      isUnknown(cause) &&
      options
        .getProperties()
        .every(
          ({ name, flags }) =>
            index < (made.arguments?.length ?? 0) ||
            name === "cause" ||
            flags & ts.SymbolFlags.Optional,
        )
    );
  });
}

/** Under `outcome.isErr() || other`, the outcome is not narrowed to its failure. */
function mayBeSuccess(project: Project, made: Invocation, key: string): boolean {
  const showsFailure = (condition: Condition): boolean =>
    findingsOf(project, condition).some((each) => each.key === key && each.side === "failure");
  const guards = enclosingConditions(made).filter((each) => atomsOf(each).some(showsFailure));
  return guards.length > 0 && !guards.some(showsFailure);
}

/** Whether the subject of a guard, written again at `made`, is still the value that was tested. */
function staysTheSame(project: Project, subject: ts.Expression, made: Invocation): boolean {
  const root = rootOf(subject);
  const variable = variableOf(project, root);
  if (!variable) return isThis(root);
  return (
    lookUp(project, root.getText(), made, ts.SymbolFlags.Value)?.valueDeclaration === variable &&
    !writesTo(project, variable).some(({ pos }) => pos >= subject.end && pos < made.pos)
  );
}

/** The compiler follows a test only of a fixed place, and through a flag only if that is a bare constant. */
function isNarrowedByItsTest(project: Project, subject: ts.Expression): boolean {
  const isFixedKey = (key: ts.Expression): boolean => {
    const variable = variableOf(project, key);
    return variable ? !isReassigned(project, variable) : ts.isLiteralExpression(key);
  };
  if (
    !linksOf(subject)
      .filter(isLookedUp)
      .every((link) => isFixedKey(link.argumentExpression))
  )
    return false;
  const flag = pathTo(subject).find(ts.isVariableDeclaration);
  const variable = variableOf(project, subject);
  return (
    !flag ||
    (!flag.type &&
      !!(flag.parent.flags & ts.NodeFlags.Const) &&
      !!variable &&
      !isReassigned(project, variable))
  );
}

/** How to refer to the original at `made`, and the edit that declares that name if it needs one. */
function referenceTo(
  file: TypedFile,
  original: Original,
  made: Invocation,
): { text: string; declare?: (fixer: TSESLint.RuleFixer) => TSESLint.RuleFix } | undefined {
  const { project, sourceCode, esNode } = file;
  if (original.kind === "guard") {
    const { subject, union, key } = original.finding;
    // `const { error } = await save()`
    const parts = ts.isVariableDeclaration(subject.parent) ? variablesIn(subject.parent) : [];
    const part = parts.find(
      ({ name }) =>
        ts.isIdentifier(name) &&
        placeOfValue(project, name).key === `${key}.${union.errorSlot ?? ""}`,
    );
    const name = part && nameOf(part);
    if (name !== undefined)
      return lookUp(project, name, made, ts.SymbolFlags.Value)?.valueDeclaration === part
        ? { text: name }
        : undefined;
    if ((!ts.isIdentifier(subject) && !isAccess(subject)) || !staysTheSame(project, subject, made))
      return undefined;
    if (union.shape === "plain") return { text: subject.getText() };
    const isReadable =
      union.errorSlot !== undefined &&
      union.failures.length > 0 &&
      !isNullable(project.checker.getTypeAtLocation(subject)) &&
      (presentMembers(union.type).every((side) => hasMember(side, union.errorSlot ?? "")) ||
        (isNarrowedByItsTest(project, subject) && !mayBeSuccess(project, made, key)));
    return isReadable
      ? {
          text:
            subject.getText() +
            (union.shape === "tuple" ? `[${union.errorSlot}]` : `.${union.errorSlot}`),
        }
      : undefined;
  }
  if (original.variable) {
    const text = nameOf(original.variable);
    const isVisible =
      text !== undefined &&
      lookUp(project, text, made, ts.SymbolFlags.Value)?.valueDeclaration === original.variable;
    return isVisible ? { text } : undefined;
  }
  // The parameter of a generic callback would get no type from its place.
  if (isFunction(original.scope) && original.scope.typeParameters) return undefined;
  const text = unusedName(project, "cause", original.scope);
  const isCatch = original.kind === "catch";
  const token = sourceCode.getFirstToken(
    esNode(original.scope),
    ({ value }) => value === (isCatch ? "catch" : "("),
  );
  return token
    ? { text, declare: (fixer) => fixer.insertTextAfter(token, isCatch ? ` (${text})` : text) }
    : undefined;
}

export function addCause(
  file: TypedFile,
  original: Original,
  made: Invocation,
): TSESLint.ReportFixFunction | undefined {
  const { project, esNode } = file;
  const [last, reference] = [made.arguments?.at(-1), referenceTo(file, original, made)];
  if (!last || !reference || made.arguments?.some(ts.isSpreadElement)) return undefined;
  const count = made.arguments?.length ?? 0;
  const property = reference.text === "cause" ? "cause" : `cause: ${reference.text}`;
  const node = esNode(last);
  let edit: (fixer: TSESLint.RuleFixer) => TSESLint.RuleFix;
  if (
    ts.isObjectLiteralExpression(last) &&
    node.type === AST_NODE_TYPES.ObjectExpression &&
    takesCause(project, made, count - 1)
  ) {
    if (last.properties.some(({ name }) => textOfName(name) === "cause")) return undefined;
    const previous = node.properties.at(-1);
    edit = (fixer) =>
      previous
        ? fixer.insertTextAfter(previous, `, ${property}`)
        : fixer.replaceTextRange([node.range[1] - 1, node.range[1]], ` ${property} }`);
  } else if (takesCause(project, made, count) && !ts.isParenthesizedExpression(last)) {
    edit = (fixer) => fixer.insertTextAfter(node, `, { ${property} }`);
  } else {
    return undefined;
  }
  return (fixer) => [...(reference.declare ? [reference.declare(fixer)] : []), edit(fixer)];
}
