// What a builder's fields hold before any setter is called.
import ts from "typescript";
import { type Field, isWithin, overlap, subfield } from "../flow/own-state.js";
import { effectsOf, type Write } from "../flow/summaries.js";
import { COLLECTIONS } from "../known/language-names.js";
import { argumentFor, calledFunction } from "../program/calls.js";
import { classOfType, constructorOf, lineageOf } from "../program/classes.js";
import { cached, type Project } from "../program/project.js";
import { variableOf } from "../program/symbols.js";
import {
  calleeName,
  type ClassNode,
  contains,
  descendants,
  enclosingFunction,
  type FunctionNode,
  isNullish,
  isUndefined,
  nameOf,
  textOfName,
  unwrap,
} from "../program/syntax.js";
import type { Builder } from "./builders.js";

const Kind = ts.SyntaxKind;

export type Blank = "undefined" | "null" | "emptyText" | "falsy" | "emptyList";

function blankOf(value: ts.Expression | undefined): Blank | undefined {
  if (!value || isUndefined(value)) return "undefined";
  if (isNullish(value)) return "null";
  if (ts.isStringLiteralLike(value)) return value.text === "" ? "emptyText" : undefined;
  if (ts.isArrayLiteralExpression(value))
    return value.elements.length === 0 ? "emptyList" : undefined;
  if (ts.isNewExpression(value))
    return COLLECTIONS.has(calleeName(value)) && !value.arguments?.length ? "emptyList" : undefined;
  return /^(0|false)$/.test(value.getText()) ? "falsy" : undefined;
}

/** What the constructors write, or `undefined` if they may write anything. */
export const initialWrites = cached((project, { type }: Builder): readonly Write[] | undefined => {
  const owner = classOfType(type);
  const effects = (owner ? lineageOf(project, owner) : [])
    .flatMap((each) => constructorOf(each) ?? [])
    .map((fn) => effectsOf(project, fn));
  return effects.some(({ isOpaque }) => isOpaque)
    ? undefined
    : effects.flatMap(({ writes }) => writes);
});

const fieldsOf = cached((project, owner: ClassNode) => {
  const members = lineageOf(project, owner).flatMap((each) => each.members);
  return new Map(members.toReversed().map((member) => [nameOf(member), member]));
});

function declarationOfField(
  project: Project,
  builder: Builder,
  build: FunctionNode,
  name: string,
): ts.Node | undefined {
  const owner = classOfType(builder.type);
  const member = owner && fieldsOf(project, owner).get(name);
  if (member) return member;
  const closure = enclosingFunction(build);
  return (
    closure &&
    descendants(closure).find(
      (node) =>
        (ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node)) &&
        nameOf(node) === name &&
        !contains(build, node),
    )
  );
}

/** The kind of blank that a field holds in a builder made with no arguments, if it is blank. */
export function initialBlank(
  project: Project,
  builder: Builder,
  build: FunctionNode,
  field: Field,
): Blank | undefined {
  const writes = initialWrites(project, builder)?.filter((each) => overlap(each.field, field));
  const [write, ...others] = writes ?? [];
  if (
    !writes ||
    others.length > 0 ||
    (write && (write.kind !== "assign" || !isWithin(field, write.field)))
  )
    return undefined;
  const [name = ""] = field.split(".");
  const declaration = declarationOfField(project, builder, build, name);
  const holder =
    declaration &&
    (ts.isPropertyDeclaration(declaration) ||
      ts.isVariableDeclaration(declaration) ||
      ts.isPropertyAssignment(declaration))
      ? declaration
      : undefined;
  if (
    !write &&
    (!holder ||
      (ts.isPropertyDeclaration(holder) &&
        holder.modifiers?.some(
          ({ kind }) => kind === Kind.AbstractKeyword || kind === Kind.Decorator,
        )))
  )
    return undefined;

  const parameter = write?.value && variableOf(project, write.value);
  let value =
    parameter && ts.isParameter(parameter)
      ? parameter.initializer
      : (write?.value ?? holder?.initializer);
  for (const key of field.split(".").slice((write?.field ?? name).split(".").length)) {
    const object = value && unwrap(value);
    if (
      !object ||
      !ts.isObjectLiteralExpression(object) ||
      !object.properties.every(ts.isPropertyAssignment)
    )
      return undefined;
    value = object.properties
      .filter(ts.isPropertyAssignment)
      .find((each) => textOfName(each.name) === key)?.initializer;
  }
  return blankOf(value && unwrap(value));
}

/** The fields that `new Builder(…)` fills from its arguments. */
export function fieldsGivenTo(project: Project, builder: Builder, call: ts.NewExpression): Field[] {
  return (initialWrites(project, builder) ?? []).flatMap(({ field, value }) => {
    const parameter = value && variableOf(project, value);
    if (!parameter || !ts.isParameter(parameter)) return [];
    if (
      parameter.parent !== calledFunction(project, call) ||
      call.arguments?.some(ts.isSpreadElement)
    )
      return field;
    const argument = argumentFor(call, parameter);
    if (!argument || isUndefined(argument)) return [];
    const keys = ts.isObjectLiteralExpression(argument)
      ? argument.properties.map(({ name }) => textOfName(name))
      : [undefined];
    return keys.map((key) => (key === undefined ? field : subfield(field, key)));
  });
}
