// The calls that construct something: `new`, `super`, static factories and factory functions.
import ts from "typescript";
import { isBrand } from "../../construction/brands.js";
import { constructedClass, successTypes, yieldsInstance } from "../../construction/factories.js";
import { isFailure } from "../../errors/failures.js";
import { isErrorType } from "../../errors/values.js";
import { isNamespaceOfFunctions } from "../../evaluation/functions.js";
import type { Target } from "../../evaluation/verdicts.js";
import { CREATORS } from "../../known/validation-names.js";
import { bodyOfDeclaration, calledFunction, returnTypeOf } from "../../program/calls.js";
import { classNamed } from "../../program/classes.js";
import { mayRun } from "../../program/members.js";
import { cached, cachedBySyntax, type Project } from "../../program/project.js";
import { returnedValues } from "../../program/returns.js";
import { declarationOf } from "../../program/symbols.js";
import {
  baseExpression,
  type ClassNode,
  enclosingClass,
  enclosingFunction,
  type FunctionNode,
  type Invocation,
  isAccess,
  isInvocation,
  isPlainType,
  isStatic,
  isSuper,
  nameOf,
  unwrap,
} from "../../program/syntax.js";
import { instanceTypeOf, isUnknown } from "../../program/types.js";
import { mayPassConstant } from "./certain-failures.js";

/** What the syntax can tell of `isFactoryFunction`. */
const mayBeFactory = cachedBySyntax((fn: FunctionNode): boolean => {
  if (fn.parameters.length === 0 || enclosingFunction(fn)) return false;
  if (CREATORS.has(nameOf(fn))) return true;
  return fn.type
    ? !isPlainType(fn.type)
    : returnedValues(fn).some(
        (value) => isInvocation(value) || ts.isAssertionExpression(value.parent),
      );
});

const isFactoryFunction = cached((project, fn: FunctionNode): boolean => {
  const products = successTypes(project, returnTypeOf(project, fn));
  // A function that returns nothing but errors is there to make them, and a type that does not resolve may be one.
  if (
    products.some((type) => isUnknown(type) || isErrorType(project, type.getConstraint() ?? type))
  )
    return false;
  const makesProduct =
    CREATORS.has(nameOf(fn)) ||
    products.some(
      (type) =>
        isBrand(type) ||
        (type.getSymbol()?.valueDeclaration?.getSourceFile() === fn.getSourceFile() &&
          !!(type.symbol.flags & ts.SymbolFlags.Class)),
    );
  return makesProduct && !returnedValues(fn).every((value) => isFailure(project, value));
});

/** What a call constructs with, if it is a `new`, a `super`, a static factory or a factory function. */
export function targetOf(project: Project, call: Invocation): Target | undefined {
  const callee = unwrap(call.expression);
  if (ts.isNewExpression(call) || isSuper(callee)) {
    const base = isSuper(callee) ? enclosingClass(call) : undefined;
    const named = base && baseExpression(base);
    const owner = ts.isNewExpression(call)
      ? constructedClass(project, call)
      : named && classNamed(project, named);
    return owner && { owner, factory: undefined };
  }

  if (
    isAccess(callee) &&
    !(ts.isIdentifier(callee.expression) && mayRun(project, call, isStaticOrFree))
  )
    return undefined;
  const holder =
    isAccess(callee) && ts.isIdentifier(callee.expression)
      ? declarationOf(project, callee.expression)
      : undefined;
  if (holder && ts.isClassLike(holder)) {
    if (isErrorType(project, instanceTypeOf(project, holder))) return undefined;
    const member = declarationOf(project, callee);
    const factory =
      member && isStatic(member)
        ? (bodyOfDeclaration(member) ?? calledFunction(project, call))
        : undefined;
    return factory &&
      ts.isClassLike(member?.parent ?? holder) &&
      yieldsInstance(
        project,
        returnTypeOf(project, factory),
        (member?.parent ?? holder) as ClassNode,
      )
      ? { owner: holder, factory }
      : undefined;
  }
  const isFree = ts.isIdentifier(callee) || (!!holder && isNamespaceOfFunctions(holder));
  const factory = isFree ? calledFunction(project, call) : undefined;
  return factory &&
    mayBeFactory(factory) &&
    mayPassConstant(project, call) &&
    isFactoryFunction(project, factory)
    ? { owner: undefined, factory }
    : undefined;
}

function isStaticOrFree(_: Project, fn: FunctionNode): boolean {
  const member = ts.isPropertyDeclaration(fn.parent) ? fn.parent : fn;
  return isStatic(member) || !ts.isClassLike(member.parent);
}
