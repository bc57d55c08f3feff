// Classes that wrap one value, be it bare or as the only member of a `props` object.
import ts from "typescript";
import { type Slot, slotsOf, storesOfBase } from "../../construction/invariants.js";
import { classOfType } from "../../program/classes.js";
import type { Project } from "../../program/project.js";
import { variableOf } from "../../program/symbols.js";
import {
  beforeTidying,
  type ClassNode,
  type FunctionNode,
  isHidden,
  isPlainType,
  isStatic,
  nameOf,
  valueOfProperty,
} from "../../program/syntax.js";
import { hasFlag } from "../../program/types.js";

export function onlyKeyOf(
  { checker }: Project,
  parameter: ts.ParameterDeclaration,
): string | undefined {
  const type =
    parameter.type && !isPlainType(parameter.type)
      ? checker.getTypeAtLocation(parameter)
      : undefined;
  const [only, ...others] =
    type && hasFlag(type, ts.TypeFlags.Object) && !classOfType(type) ? type.getProperties() : [];
  return others.length === 0 ? only?.name : undefined;
}

/** The `value` of `constructor(props: { value: string })`, or of `super({ value })`. */
export function boxedSlotsOf(project: Project, constructor: FunctionNode): Slot[] {
  const [parameter, ...others] = constructor.parameters;
  if (!parameter || others.length > 0) return [];
  const stored = slotsOf(project, constructor);
  const key = stored.some((slot) => slot.key === undefined)
    ? onlyKeyOf(project, parameter)
    : undefined;
  if (key !== undefined) return [{ parameter, key, field: key }];
  return storesOfBase(project, constructor).flatMap(({ value }) => {
    const [member, ...rest] = ts.isObjectLiteralExpression(value) ? value.properties : [];
    const given = member && rest.length === 0 ? valueOfProperty(member) : undefined;
    return member && given && variableOf(project, beforeTidying(given)) === parameter
      ? [{ parameter, key: undefined, field: nameOf(member) }]
      : [];
  });
}

/** Whether a slot is all that its class takes and shows. */
export function isWrapped(
  project: Project,
  owner: ClassNode,
  { parameter, key, field }: Slot,
): boolean {
  const isOtherField = (member: ts.ClassElement): boolean =>
    ts.isPropertyDeclaration(member) &&
    !isStatic(member) &&
    nameOf(member) !== field &&
    !isHidden(member);
  return (
    parameter.parent.parameters.length === 1 &&
    (key === undefined || key === onlyKeyOf(project, parameter)) &&
    !owner.members.some(isOtherField)
  );
}
