// The places where an error comes into being: `throw`, and the use of anything with `@throws`.
import ts from "typescript";
import { iteratingCall, nodesRunBy } from "../flow/callbacks.js";
import { PROMISE_STEPS } from "../known/language-names.js";
import { calledDeclaration, returnTypeOf, signaturesOf } from "../program/calls.js";
import { declaredTypeOf } from "../program/declared-types.js";
import { isBuiltIn } from "../program/packages.js";
import { cachedRecursive, type Project } from "../program/project.js";
import { promiseRejectedBy } from "../program/promises.js";
import { returnedValues } from "../program/returns.js";
import { lookUp } from "../program/scope.js";
import { matchesType, type Specifier } from "../program/specifiers.js";
import { isCaught, pathTo } from "../program/surroundings.js";
import { declarationOf, isWritten, symbolOf, variableOf } from "../program/symbols.js";
import {
  calleeName,
  type FunctionNode,
  type Invocation,
  isFunction,
  isInvocation,
  lastName,
  nameOf,
} from "../program/syntax.js";
import {
  ancestryOf,
  declaredName,
  descendsFrom,
  isUnknown,
  membersOf,
  promisedType,
} from "../program/types.js";
import { isFailure } from "./failures.js";
import { mayHoldOutcome, returnedOutcome } from "./outcomes.js";
import {
  type DeclaredError,
  declaredThrows,
  hasTypedThrows,
  namesThrowingAccessor,
} from "./throws-tags.js";
import { isErrorType } from "./values.js";

/** Which functions must declare which errors. */
export interface ThrowsPolicy {
  readonly check: "declaring" | "all";
  readonly unchecked: readonly Specifier[];
}

export interface Raise {
  /** Where it is thrown from, or the promise that rejects. */
  readonly at: ts.Node;
  readonly errors: readonly ts.Type[];
  readonly rejects: boolean;
}

/** The arguments of a `new` do not change its class, so they are not checked. */
export function thrownTypesOf(project: Project, value: ts.Expression): readonly ts.Type[] {
  return membersOf(
    isInvocation(value) && !mayHoldOutcome(project, declaredTypeOf(project, value))
      ? declaredTypeOf(project, value)
      : project.checker.getTypeAtLocation(value),
  );
}

function raisedByValue(project: Project, at: ts.Node, value: ts.Expression | undefined): Raise[] {
  const variable = value && variableOf(project, value);
  // A rethrow is traced from where the error began.
  if (!value || (variable && ts.isCatchClause(variable.parent))) return [];
  const errors = thrownTypesOf(project, value).filter(
    (type) =>
      !type.isTypeParameter() && isErrorType(project, type) && declaredName(type) !== undefined,
  );
  return [{ at, errors, rejects: !ts.isThrowStatement(at) }];
}

/** The errors that a function returns and has no way to throw, so that a `@throws` only describes its result. */
const onlyReturnedBy = cachedRecursive<FunctionNode, readonly ts.Type[]>([], (project, fn) => {
  const returned = returnedOutcome(project, fn)?.errors ?? [];
  if (!fn.body || returned.length === 0) return [];
  const exposed = nodesRunBy(project, fn).filter((node) => !isCaught(pathTo(node)));
  const raised = exposed.flatMap((node) => raisesAt(project, node)).flatMap(({ errors }) => errors);
  const isMade = returnedValues(fn).some((value) => isFailure(project, value));
  return isMade && !exposed.some(ts.isThrowStatement)
    ? returned.filter((error) => !raised.some((each) => descendsFrom(project, each, error)))
    : [];
});

function raisedByDeclaration(
  project: Project,
  at: ts.Node,
  declaration: ts.Declaration | undefined,
): Raise[] {
  if (!declaration || isBuiltIn(project, declaration)) return [];
  const tagged = declaredThrows(project, declaration).flatMap(({ type }) => type ?? []);
  const stale =
    tagged.length > 0 && isFunction(declaration) ? onlyReturnedBy(project, declaration) : [];
  const errors = tagged.filter((error) => !stale.includes(error));
  if (errors.length === 0) return [];
  const returned = ts.isFunctionLike(declaration) ? returnTypeOf(project, declaration) : undefined;
  // With a return type that does not resolve, a throw cannot be told from a rejection.
  if (
    returned &&
    isUnknown(returned) &&
    (declaration as ts.SignatureDeclaration).type?.kind === ts.SyntaxKind.TypeReference
  )
    return [];
  const isStep =
    isInvocation(at) && PROMISE_STEPS.has(calleeName(at)) && nameOf(declaration) !== calleeName(at);
  return [{ at, errors, rejects: isStep || (!!returned && !!promisedType(project, returned)) }];
}

function raisedByCall(project: Project, call: Invocation): Raise[] {
  const promise = promiseRejectedBy(project, call);
  if (promise) return raisedByValue(project, promise, call.arguments?.[0]);
  if (!hasTypedThrows(project)) return [];
  const mayThrow = signaturesOf(project, call).some(
    ({ declaration }) =>
      declaration &&
      !isBuiltIn(project, declaration) &&
      declaredThrows(project, declaration).length > 0,
  );
  const named = (call.arguments ?? []).filter((argument) => lastName(argument) !== undefined);
  return [
    ...(mayThrow ? raisedByDeclaration(project, call, calledDeclaration(project, call)) : []),
    // `keys.map(read)` runs `read` here.
    ...named
      .filter((each) => PROMISE_STEPS.has(calleeName(call)) || iteratingCall(project, each))
      .flatMap((each) => raisedByDeclaration(project, call, declarationOf(project, each))),
  ];
}

export function raisesAt(project: Project, node: ts.Node): Raise[] {
  if (ts.isThrowStatement(node)) return raisedByValue(project, node, node.expression);
  if (isInvocation(node)) return raisedByCall(project, node);
  if (!ts.isPropertyAccessExpression(node) || !namesThrowingAccessor(project, node.name.text))
    return [];
  const isAccessor = isWritten(node) ? ts.isSetAccessorDeclaration : ts.isGetAccessorDeclaration;
  return raisedByDeclaration(
    project,
    node,
    symbolOf(project, node)?.declarations?.find((each) => isAccessor(each)),
  );
}

/** A specifier covers subclasses too, except that `Error` stands for a plain `Error` alone. */
export function isUnchecked(
  project: Project,
  error: ts.Type,
  unchecked: readonly Specifier[],
): boolean {
  const bases = [...ancestryOf(project, error)].filter(({ name }) => name !== "Error");
  return [error, ...bases.map((base) => project.checker.getDeclaredTypeOfSymbol(base))].some(
    (type) => matchesType(project, type, unchecked),
  );
}

/** `const NotFound = defineError(…)` makes a class, but gives no type that name. */
function instancesOfValue(project: Project, name: string, tag: ts.JSDocTag): ts.Type[] {
  const symbol = lookUp(project, name, tag.parent.parent, ts.SymbolFlags.Value);
  const signatures = symbol ? project.checker.getTypeOfSymbol(symbol).getConstructSignatures() : [];
  return signatures.map((signature) => signature.getReturnType());
}

export function isDeclared(
  project: Project,
  error: ts.Type,
  declared: readonly DeclaredError[],
): boolean {
  const names = [...ancestryOf(project, error)].map(({ name }) => name);
  return declared.some(({ name, type, tag }) => {
    if (["unknown", "any", "*"].includes(name)) return true;
    if (type) return descendsFrom(project, error, type);
    return (
      names.includes(name.replace(/.*\./, "")) ||
      instancesOfValue(project, name, tag).some((made) => descendsFrom(project, error, made))
    );
  });
}
