// Tests that pick some members out of a union of errors.
import ts from "typescript";
import { predicateOf } from "../flow/predicates.js";
import { signaturesOf } from "../program/calls.js";
import { cached, type Project, type Question } from "../program/project.js";
import { resolved } from "../program/symbols.js";
import { accessedName, isAccess, unwrap } from "../program/syntax.js";
import { descendsFrom, hasFlag, membersOf, propertyType } from "../program/types.js";

/** `subject instanceof A`, `isA(subject)`, `subject === "a"` or `subject.tag === "a"`. */
export interface Discrimination {
  /** What is tested: for `e.kind === "a"` it is `e.kind`, whether or not `e` is the error. */
  readonly operand: ts.Expression;
  /** The class, guarded type or literal that it is compared with. */
  readonly against: ts.Expression | ts.CallExpression;
  readonly kind: "class" | "guard" | "literal";
  /** False for `!==`. */
  readonly matchesWhen: boolean;
}

/** What `===` or a `case` asks. Of `error.constructor`, that is the error's class. */
export function comparisonOf(
  value: ts.Expression,
  against: ts.Expression,
  matchesWhen: boolean,
): Discrimination {
  return isAccess(value) && accessedName(value) === "constructor"
    ? { operand: value.expression, against, kind: "class", matchesWhen }
    : { operand: value, against, kind: "literal", matchesWhen };
}

export function discriminationOf(test: ts.Expression): Discrimination | undefined {
  const predicate = predicateOf({ expression: test, holds: true });
  const { subject: operand, holds: matchesWhen } = predicate;
  if (predicate.kind === "call")
    return predicate.call.arguments.length === 1
      ? { operand, against: predicate.call, kind: "guard", matchesWhen }
      : undefined;
  if (predicate.kind === "instance")
    return { operand, against: predicate.other, kind: "class", matchesWhen };
  return predicate.kind === "equals"
    ? comparisonOf(operand, predicate.other, matchesWhen)
    : undefined;
}

const isOpen = (type: ts.Type): boolean => hasFlag(type, ts.TypeFlags.Instantiable);

function typeGuardedBy(project: Project, call: ts.CallExpression): ts.Type | undefined {
  const { checker } = project;
  const guardedBy = ([signature]: readonly ts.Signature[]): ts.Type | undefined =>
    signature && checker.getTypePredicateOfSignature(signature)?.type;
  const declared = guardedBy(signaturesOf(project, call));
  // A guard that a generic function has made, as `Schema.is(Missing)` does, needs inference.
  return declared && isOpen(declared)
    ? guardedBy(checker.getTypeAtLocation(call.expression).getCallSignatures())
    : declared;
}

const typesPickedBy = (
  kind: Discrimination["kind"],
): Question<ts.Expression, readonly ts.Type[] | undefined> =>
  cached((project, against) => {
    const { checker } = project;
    if (kind === "guard") {
      const guarded = ts.isCallExpression(against) ? typeGuardedBy(project, against) : undefined;
      return guarded && !isOpen(guarded) ? membersOf(guarded) : undefined;
    }
    const type = checker.getTypeAtLocation(against);
    if (kind === "literal") return hasFlag(type, ts.TypeFlags.Unit) ? [type] : undefined;
    const instance = propertyType(project, type, "prototype");
    return instance?.getSymbol() ? [instance] : undefined;
  });

const PICKERS = {
  class: typesPickedBy("class"),
  guard: typesPickedBy("guard"),
  literal: typesPickedBy("literal"),
};

/** The types that a test picks out. `undefined` if that is not known. */
export function pickedTypes(
  project: Project,
  { against, kind }: Discrimination,
): readonly ts.Type[] | undefined {
  return PICKERS[kind](project, against);
}

/** One value for a literal type, however it was written. */
export function literalValue({ checker }: Project, type: ts.Type): unknown {
  return type.isLiteral() && typeof type.value !== "object"
    ? type.value
    : checker.typeToString(type);
}

/** The `e` and the `kind` of `e.kind`, also after `const { kind } = e`. */
export function taggedOperand(
  project: Project,
  operand: ts.Expression,
): { owner: ts.Expression; tag: string } | undefined {
  const access = resolved(project, operand);
  const tag = isAccess(access) ? accessedName(access) : undefined;
  return isAccess(access) && tag !== undefined
    ? { owner: unwrap(access.expression), tag }
    : undefined;
}

/** Whether an error of `type` passes a test on it or on its `tag`. `undefined` if it may or may not. */
export function passes(
  project: Project,
  type: ts.Type,
  test: Discrimination,
  tag?: string,
): boolean | undefined {
  const picked = pickedTypes(project, test);
  const tested = tag === undefined ? type : propertyType(project, type, tag);
  if (!picked || !tested) return undefined;
  if (test.kind === "literal") {
    if (!hasFlag(tested, ts.TypeFlags.Unit)) return undefined;
    return (
      picked.some((each) => literalValue(project, each) === literalValue(project, tested)) ===
      test.matchesWhen
    );
  }
  return picked.some((each) => descendsFrom(project, tested, each));
}
