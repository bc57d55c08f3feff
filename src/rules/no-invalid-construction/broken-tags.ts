// Constants that break a JSDoc constraint tag.
import ts from "typescript";
import {
  appliesTo,
  type Constraint,
  constraintsIn,
  type Rule,
} from "../../construction/documented.js";
import {
  documentersOf,
  type Slot,
  slotsOf,
  typeOfSlot,
  valueFor,
} from "../../construction/invariants.js";
import { readMember, startRun } from "../../evaluation/expressions.js";
import { applyOperator } from "../../evaluation/operations.js";
import { matches } from "../../evaluation/patterns.js";
import { Frame } from "../../evaluation/run.js";
import { UNKNOWN, type Value } from "../../evaluation/values.js";
import { constantAt, type Target } from "../../evaluation/verdicts.js";
import { CHECKABLE_TAGS } from "../../known/validation-names.js";
import { argumentFor } from "../../program/calls.js";
import { constructorOf } from "../../program/classes.js";
import { packageOf } from "../../program/packages.js";
import { cached, cachedBySyntax, type Project } from "../../program/project.js";
import { enclosingClass, type Invocation, parametersOf } from "../../program/syntax.js";
import { elementTypes, isPrimitive } from "../../program/types.js";

const COMPARISONS = {
  "<": ts.SyntaxKind.LessThanToken,
  "<=": ts.SyntaxKind.LessThanEqualsToken,
  ">": ts.SyntaxKind.GreaterThanToken,
  ">=": ts.SyntaxKind.GreaterThanEqualsToken,
};

function breaks(project: Project, value: Value, rule: Rule): boolean {
  if (rule.kind === "pattern")
    return typeof value === "string" && matches(rule.source, rule.flags, value) === false;
  if (rule.kind === "integer") return typeof value === "number" && !Number.isInteger(value);
  if (rule.kind !== "bound" || value === null) return false;
  const measure =
    rule.of === "length"
      ? readMember(new Frame(startRun(project), UNKNOWN), value, "length")
      : value;
  return applyOperator(COMPARISONS[rule.rejects], measure, rule.limit) === true;
}

const CONSTRAINT_TAG = new RegExp(String.raw`@(${CHECKABLE_TAGS.join("|")})\s`);

const mentionsConstraintTag = cachedBySyntax((file: ts.SourceFile) =>
  CONSTRAINT_TAG.test(file.text),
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
        tags: constraintsIn(documenters).filter(
          (each) => each.isTag && appliesTo(project, each, typeOfSlot(project, slot)),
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
