// How a function can hand an error to its caller as a value.
import ts from "typescript";
import { type ErrorUnion, errorUnionOf } from "../errors/unions.js";
import {
  FAILURE_TESTS,
  SUCCESS_TESTS,
  TAG_SLOTS,
  USUAL_FAILURE_MAKERS,
} from "../known/outcome-names.js";
import { returnTypeOf } from "../program/calls.js";
import type { Project } from "../program/project.js";
import { exportedValue, isValueInScope, lookUp } from "../program/scope.js";
import { type FunctionNode, hasModifier, isFunction } from "../program/syntax.js";
import {
  ancestryOf,
  awaitedType,
  descendsFrom,
  isCallable,
  propertyType,
} from "../program/types.js";

/** The error union that a `return` in the function must give, if its annotation says so. */
export function returnedUnion(project: Project, fn: FunctionNode): ErrorUnion | undefined {
  if (!fn.type || fn.asteriskToken) return undefined;
  const type = returnTypeOf(project, fn);
  return errorUnionOf(
    project,
    hasModifier(fn, ts.ModifierFlags.Async) ? awaitedType(project, type) : type,
  );
}

function accepts(project: Project, union: ErrorUnion, errors: readonly ts.Type[]): boolean {
  const covers = (declared: ts.Type, error: ts.Type): boolean =>
    project.checker.isTypeAssignableTo(error, declared) &&
    (!declared.isClass() || descendsFrom(project, error, declared));
  return (
    errors.length > 0 &&
    errors.every((error) => union.errors.some((declared) => covers(declared, error)))
  );
}

/** A function that wraps an error in a failure. */
export interface Maker {
  readonly name: string;
  /** The import whose module exports it, if it is not in scope yet. */
  readonly from?: ts.ImportDeclaration;
}

function makesFailureOf(
  project: Project,
  symbol: ts.Symbol | undefined,
  union: ErrorUnion,
  errors: readonly ts.Type[],
): boolean {
  const { checker } = project;
  const takesErrors = (parameter: ts.Symbol): boolean => {
    const type = checker.getTypeOfSymbol(parameter);
    const bound = type.isTypeParameter() ? type.getConstraint() : type;
    return !bound || errors.every((error) => checker.isTypeAssignableTo(error, bound));
  };
  const signatures = symbol ? checker.getTypeOfSymbol(symbol).getCallSignatures() : [];
  return signatures.some((signature) => {
    if (signature.parameters.length !== 1 || !signature.typeParameters) return false;
    if (!signature.parameters.every(takesErrors)) return false;
    const made = signature.getReturnType();
    const isOwnAlias = !!made.aliasSymbol && made.aliasSymbol === union.type.aliasSymbol;
    return isOwnAlias || union.failures.some((failure) => failure.getSymbol() === made.getSymbol());
  });
}

function makerFor(
  project: Project,
  union: ErrorUnion,
  errors: readonly ts.Type[],
  location: ts.Node,
): Maker | undefined {
  const { checker } = project;
  const inScope = USUAL_FAILURE_MAKERS.find(
    (name) =>
      isValueInScope(project, name.replace(/\..*/, ""), location) &&
      makesFailureOf(project, lookUp(project, name, location, ts.SymbolFlags.Value), union, errors),
  );
  if (inScope) return { name: inScope };
  const free = USUAL_FAILURE_MAKERS.filter(
    (name) => !checker.resolveName(name, location, ts.SymbolFlags.All, false),
  );
  for (const from of location.getSourceFile().statements.filter(ts.isImportDeclaration)) {
    const name = free.find((each) =>
      makesFailureOf(project, exportedValue(project, from.moduleSpecifier, each), union, errors),
    );
    if (name) return { name, from };
  }
  return undefined;
}

/** `{ ok: false, error: … }`, where the failure is plain data with nothing else to fill in. */
function literalFor(
  project: Project,
  { failures, errorSlot }: ErrorUnion,
  error: string,
): string | undefined {
  const [failure, ...others] = failures;
  if (!failure || others.length > 0 || failure.isClass() || errorSlot === undefined)
    return undefined;
  const required = failure
    .getProperties()
    .filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
  const entries = required.map(({ name }) => {
    const type = propertyType(project, failure, name);
    if (name === errorSlot) return name === error ? name : `${name}: ${error}`;
    const isFixed =
      type &&
      type.flags & ts.TypeFlags.Unit &&
      !(type.flags & ts.TypeFlags.EnumLike) &&
      /^\w+$/.test(name);
    return isFixed ? `${name}: ${project.checker.typeToString(type)}` : undefined;
  });
  return entries.includes(undefined) ? undefined : `{ ${entries.join(", ")} }`;
}

/** An expression to return, and the function that it needs. */
export interface FailureText {
  readonly text: string;
  readonly maker?: Maker;
}

/** What the function around `location` can return for `error`, whose type has the members `errors`. */
export function failureText(
  project: Project,
  location: ts.Node,
  error: string,
  errors: readonly ts.Type[],
): FailureText | undefined {
  const fn = ts.findAncestor(location.parent, (node) => isFunction(node) || ts.isClassLike(node));
  const union = fn && isFunction(fn) ? returnedUnion(project, fn) : undefined;
  if (!union || !accepts(project, union, errors)) return undefined;
  if (union.shape === "plain") return { text: error };
  if (union.shape !== "result") return undefined;
  const maker = makerFor(project, union, errors, location);
  if (maker) return { text: `${maker.name}(${error})`, maker };
  const text = literalFor(project, union, error);
  return text === undefined ? undefined : { text };
}

/** A condition that is true when `name` holds a failure, and that narrows its type. */
export function failureTest(project: Project, union: ErrorUnion, name: string): string | undefined {
  const [failure] = union.failures;
  if (!failure || union.type.getNonNullableType() !== union.type) return undefined;
  const isError = (type: ts.Type): boolean =>
    [...ancestryOf(project, type)].some((base) => base.name === "Error");
  if (union.shape === "plain")
    return union.errors.every(isError) ? `${name} instanceof Error` : undefined;
  if (union.shape !== "result") return undefined;
  for (const test of [...FAILURE_TESTS, ...SUCCESS_TESTS]) {
    const type = union.type.getProperty(test) && propertyType(project, failure, test);
    if (!type) continue;
    const signature = type.getCallSignatures()[0];
    const narrows = signature
      ? !!project.checker.getTypePredicateOfSignature(signature)
      : !!(type.flags & ts.TypeFlags.BooleanLiteral);
    if (narrows)
      return `${SUCCESS_TESTS.includes(test) ? "!" : ""}${name}.${test}${isCallable(type) ? "()" : ""}`;
  }
  for (const slot of union.failures.length === 1 ? TAG_SLOTS : []) {
    const tag = union.type.getProperty(slot) && propertyType(project, failure, slot);
    if (tag?.isStringLiteral() && !(tag.flags & ts.TypeFlags.EnumLike))
      return `${name}.${slot} === ${JSON.stringify(tag.value)}`;
  }
  return undefined;
}
