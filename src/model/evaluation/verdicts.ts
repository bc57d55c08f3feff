// Whether a constructor or a factory is certain to reject what it is given.
import ts from "typescript";
import { argumentFor, bodyOfDeclaration, calledFunction } from "../calls.js";
import {
  baseExpression,
  classNamed,
  constructorOf,
  instanceTypeOf,
  isStatic,
  lineageOf,
  type ClassNode,
} from "../classes.js";
import { constructedClass, returnTypeOf, successTypes, yieldsInstance } from "../factories.js";
import { isBrand } from "../guards/brands.js";
import { constraintsOn, type Constraint, type Rule } from "../guards/documented.js";
import { documentersOf, typeOfSlot } from "../guards/evidence.js";
import type { Input } from "../guards/inputs.js";
import { slotsOf, valueFor, type Slot } from "../guards/invariants.js";
import { cached, cachedBySyntax, type Project } from "../project.js";
import { declarationOf } from "../symbols.js";
import {
  calleeName,
  enclosingClass,
  enclosingFunction,
  isAccess,
  isMethodCall,
  isSuper,
  isThis,
  lastName,
  nameOf,
  ownNodes,
  parametersOf,
  rootOf,
  unwrap,
  type FunctionNode,
  type Invocation,
} from "../syntax.js";
import { evaluate, readMember } from "./expressions.js";
import { construct, isNamespaceOfFunctions, runFunction } from "./functions.js";
import { applyOperator } from "./operations.js";
import { matches } from "./patterns.js";
import { Exhausted, Frame, Run, Thrown } from "./run.js";
import { isComposite, isPlain, truthOf, UNKNOWN, type Failure, type Value } from "./values.js";
import { isErrorType } from "../errors/values.js";
import { guardsOf } from "../guards/guards.js";
import { type Condition, conditionsAt } from "../conditions.js";
import { packageOf } from "../libraries.js";
import { isPrimitive, elementTypes } from "../types.js";
import { storesIn } from "../guards/stores.js";
import { someMemberNamed } from "../members.js";

const COMPARISONS = {
  "<": ts.SyntaxKind.LessThanToken,
  "<=": ts.SyntaxKind.LessThanEqualsToken,
  ">": ts.SyntaxKind.GreaterThanToken,
  ">=": ts.SyntaxKind.GreaterThanEqualsToken,
};

/** A class to construct, or a factory to call. */
export interface Target {
  readonly owner: ClassNode | undefined;
  readonly factory: FunctionNode | undefined;
}

/** What a run gives, with a throw as a failure. */
export function settle(action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    if (error instanceof Thrown) return { kind: "failure", failure: error.failure };
    if (error instanceof Exhausted) return UNKNOWN;
    throw error;
  }
}

/** The value of an expression where it stands. One that fails is reported there, and is unknown here. */
function constantAt(project: Project, expression: ts.Expression): Value {
  const inner = unwrap(expression);
  if (ts.isNewExpression(inner) || ts.isFunctionLike(inner) || ts.isAwaitExpression(inner))
    return UNKNOWN;
  const value = settle(() => evaluate(new Frame(new Run(project), UNKNOWN), inner));
  return !isPlain(value) && value.kind === "failure" ? UNKNOWN : value;
}

export function isKnown(project: Project, expression: ts.Expression): boolean {
  const isWhole = (value: Value): boolean =>
    isPlain(value) ||
    (isComposite(value) &&
      !value.isLost &&
      !value.owner &&
      [...value.entries.values()].every(isWhole));
  return isWhole(constantAt(project, expression));
}

function runTarget(project: Project, { owner, factory }: Target, args: readonly Value[]): Value {
  const run = new Run(project);
  if (factory)
    return settle(() =>
      runFunction(run, factory, owner ? { kind: "class", owner } : UNKNOWN, args, true),
    );
  return owner ? settle(() => construct(run, owner, args)) : UNKNOWN;
}

function failureIn(value: Value): Failure | undefined {
  return !isPlain(value) && value.kind === "failure" && value.failure.reason
    ? value.failure
    : undefined;
}

const isFactoryFunction = cached((project, fn: FunctionNode): boolean => {
  const isNamed = /^(create|make|new)($|[A-Z])/.test(nameOf(fn) ?? "");
  if (!isNamed && !fn.type && !/^(to|as|parse|[A-Z])/.test(nameOf(fn) ?? "")) return false;
  const products = successTypes(project, returnTypeOf(project, fn));
  // For a maker of errors, returning one is no failure.
  if (products.some((type) => isErrorType(project, type.getConstraint() ?? type))) return false;
  return (
    isNamed ||
    products.some(
      (type) =>
        isBrand(type) ||
        (type.getSymbol()?.valueDeclaration?.getSourceFile() === fn.getSourceFile() &&
          !!(type.symbol.flags & ts.SymbolFlags.Class)),
    )
  );
});

const mayNameFactory = someMemberNamed(
  (_, member) =>
    !member.getSourceFile().isDeclarationFile &&
    (isStatic(member) || !ts.isClassLike(member.parent)) &&
    !ts.isPropertySignature(member) &&
    !ts.isMethodSignature(member),
);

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
  // Without a name that suggests a factory, only a literal argument is worth a look at the callee.
  const spelling = isAccess(callee)
    ? `${lastName(callee.expression) ?? ""} ${calleeName(call)}`
    : calleeName(call);
  if (isAccess(callee) && !mayNameFactory(project, calleeName(call))) return undefined;
  const hasLiteral =
    !isAccess(callee) &&
    call.arguments.some((each) => ts.isLiteralExpression(each) || ts.isPrefixUnaryExpression(each));
  if (!hasLiteral && !/^[A-Z]|(^| )(create|make|new|to|as|parse)($|[A-Z])/.test(spelling))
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
  return factory && !enclosingFunction(factory) && isFactoryFunction(project, factory)
    ? { owner: undefined, factory }
    : undefined;
}

function mayBeConstant(project: Project, argument: ts.Expression): boolean {
  const root = rootOf(argument);
  if (
    isThis(root) ||
    ts.isFunctionLike(root) ||
    ts.isNewExpression(root) ||
    ts.isAwaitExpression(root)
  )
    return false;
  return !ts.isIdentifier(root) || constantAt(project, argument) !== UNKNOWN;
}

const mayReject = cached((project, target: FunctionNode | ClassNode | undefined): boolean => {
  const fn =
    target && ts.isClassLike(target)
      ? lineageOf(project, target)
          .map(constructorOf)
          .find((each) => each)
      : target;
  if (!fn || fn.parameters.length === 0) return false;
  const setsThroughAccessor =
    ts.isClassLike(fn.parent) &&
    fn.parent.members.some(
      (member) =>
        ts.isSetAccessor(member) && storesIn(fn).some(({ field }) => field === nameOf(member)),
    );
  return (
    setsThroughAccessor ||
    guardsOf(project, fn).length > 0 ||
    ownNodes(fn).some(
      (node) =>
        isMethodCall(node) &&
        isThis(node.expression.expression) &&
        /valid|check|assert|ensure/i.test(calleeName(node)),
    )
  );
});

/** The guard that a call is certain to fail. */
export function certainFailure(
  project: Project,
  call: Invocation,
  target: Target,
): Failure | undefined {
  if (call.arguments?.some(ts.isSpreadElement)) return undefined;
  if (!mayReject(project, target.factory ?? target.owner)) return undefined;
  if (
    call.arguments?.length &&
    !call.arguments.some((argument) => mayBeConstant(project, argument))
  )
    return undefined;
  const args = (call.arguments ?? []).map((argument) => constantAt(project, argument));
  const failure =
    args.length === 0 || args.some((each) => each !== UNKNOWN)
      ? failureIn(runTarget(project, target, args))
      : undefined;
  // The same constant may keep the call from running at all.
  const isRuledOut = ({ expression, holds }: Condition): boolean =>
    truthOf(constantAt(project, expression)) === !holds;
  return failure && !conditionsAt(project, call).some(isRuledOut) ? failure : undefined;
}

/** Whether a validator is certain to refuse a constant that is given for one of its inputs. */
export function rejectsConstant(
  project: Project,
  fn: FunctionNode,
  input: Input,
  constant: ts.Expression,
): boolean {
  if (input.path.length > 0) return false;
  const args = parametersOf(fn).map((parameter) =>
    parameter === input.root ? constantAt(project, constant) : UNKNOWN,
  );
  const result = runTarget(
    project,
    { owner: enclosingClass(fn), factory: ts.isConstructorDeclaration(fn) ? undefined : fn },
    args,
  );
  return result === false || !!failureIn(result);
}

function breaks(project: Project, value: Value, rule: Rule): boolean {
  if (rule.kind === "pattern")
    return typeof value === "string" && matches(rule.source, rule.flags, value) === false;
  if (rule.kind === "integer") return typeof value === "number" && !Number.isInteger(value);
  if (rule.kind !== "bound" || value === null) return false;
  const measure =
    rule.of === "length"
      ? readMember(new Frame(new Run(project), UNKNOWN), value, "length")
      : value;
  return applyOperator(COMPARISONS[rule.rejects], measure, rule.limit) === true;
}

const mentionsConstraintTag = cachedBySyntax((file: ts.SourceFile) =>
  /@(min(imum|Length|Items)?|max(imum|Length|Items)?|exclusiveM\w+|pattern|integer|isInt)\s/.test(
    file.text,
  ),
);
const usesConstraintTags = cached((project, program: ts.Program) =>
  program.getSourceFiles().some((file) => !packageOf(project, file) && mentionsConstraintTag(file)),
);

const taggedSlotsOf = cached(
  (project, fn: ts.SignatureDeclaration): { slot: Slot; tags: Constraint[] }[] => {
    if (!usesConstraintTags(project, project.program)) return [];
    const owner = enclosingClass(fn);
    const stored = ts.isConstructorDeclaration(fn) ? slotsOf(project, fn) : [];
    const bare = parametersOf(fn)
      .filter((parameter) => !stored.some((slot) => slot.parameter === parameter))
      .map((parameter) => ({ parameter, key: undefined, field: undefined }));
    const whole = [...stored, ...bare];
    const keyed = whole
      .filter(({ key }) => key === undefined)
      .flatMap(({ parameter }) => {
        const type = project.checker.getTypeAtLocation(parameter).getNonNullableType();
        const members =
          isPrimitive(type) || elementTypes(project, type) ? [] : type.getProperties();
        return members.map(({ name: key }) => ({ parameter, key, field: undefined }));
      });
    return [...whole, ...keyed].map((slot) => {
      const documenters = documentersOf(project, owner, slot);
      return {
        slot,
        tags: constraintsOn(project, documenters, typeOfSlot(project, slot)).filter(
          ({ isTag }) => isTag,
        ),
      };
    });
  },
);

/** The JSDoc constraint tag that one of a call's constants breaks. */
export function brokenTag(
  project: Project,
  call: Invocation,
  { owner, factory }: Target,
): { value: ts.Expression; constraint: Constraint } | undefined {
  const fn =
    factory ?? (owner && (constructorOf(owner) ?? owner.members.find(ts.isConstructorDeclaration)));
  for (const { slot, tags } of fn ? taggedSlotsOf(project, fn) : []) {
    const given = tags.length > 0 ? valueFor(project, call, slot) : undefined;
    // For a property, only its own value says anything.
    const value =
      slot.key !== undefined && given === argumentFor(call, slot.parameter) ? undefined : given;
    const constraint =
      value &&
      tags.find(({ rules }) =>
        rules.some((rule) => breaks(project, constantAt(project, value), rule)),
      );
    if (value && constraint) return { value, constraint };
  }
  return undefined;
}
