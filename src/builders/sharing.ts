// The state that a product keeps in common with its builder.
import ts from "typescript";
import { conditionsAt, consequences } from "../flow/conditions.js";
import { storesIn } from "../flow/field-writes.js";
import { type Field, isWithin, subfield } from "../flow/own-state.js";
import { predicateOf } from "../flow/predicates.js";
import { useOf, variableFilledBy } from "../flow/uses.js";
import { DEEP_COPIES, SHALLOW_COPIES } from "../known/language-names.js";
import { calledFunction, parameterFor } from "../program/calls.js";
import { cached, cachedRecursive, type Project } from "../program/project.js";
import { readsOf, referencesTo, variableOf } from "../program/symbols.js";
import {
  accessedName,
  calleeName,
  callTaking,
  contains,
  enclosingFunction,
  isAccess,
  isAssignment,
  isFunction,
  textOfName,
} from "../program/syntax.js";
import type { Builder, Method } from "./builders.js";

interface HandOver {
  readonly field: Field;
  readonly how: "itself" | "shallow";
  /** The members of a shallow copy that are given anew: `{ ...this.draft, rows: [...] }`. */
  readonly replaced: readonly Field[];
}

/** A helper that treats lists or other objects apart passes on only what is left, which may be no object. */
function isLeftOver(project: Project, use: ts.Identifier): boolean {
  return conditionsAt(project, use)
    .flatMap(consequences)
    .map(predicateOf)
    .some(
      (test) =>
        !test.holds &&
        (test.kind === "instance" ||
          (test.kind === "call" && calleeName(test.call) === "isArray")) &&
        variableOf(project, test.subject) === variableOf(project, use),
    );
}

const isOnlyDeepCopied = cached((project, literal: ts.Expression): boolean => {
  let own = useOf(literal);
  while (own.kind === "contained") own = useOf(own.whole);
  const variable = variableFilledBy(project, own);
  const uses = variable ? readsOf(project, variable).map(useOf) : [own];
  return (
    uses.length > 0 &&
    uses.every((use) => use.kind === "passed" && DEEP_COPIES.has(calleeName(use.call)))
  );
});

/** Whether an object is handed on itself, as a shallow copy, or not at all. */
function handOver(project: Project, value: ts.Expression): "itself" | "shallow" | undefined {
  const use = useOf(value);
  if (use.kind === "spread") return "shallow";
  if (use.kind === "contained") return isOnlyDeepCopied(project, use.whole) ? undefined : "itself";
  if (use.kind !== "passed")
    return use.kind === "returned" || (use.kind === "stored" && ts.isBinaryExpression(use.at))
      ? "itself"
      : undefined;
  const { call } = use;
  if (SHALLOW_COPIES.has(calleeName(call))) return "shallow";
  if (calleeName(call) === "freeze") return handOver(project, call);
  const callee = calledFunction(project, call);
  const parameter = callee && parameterFor(call, callee, use.value);
  const isKept = parameter
    ? keepsArgument(project, parameter)
    : ts.isNewExpression(call) && !callee;
  return isKept ? "itself" : undefined;
}

const keepsArgument = cachedRecursive(
  false,
  (project, parameter: ts.ParameterDeclaration): boolean =>
    (isFunction(parameter.parent) &&
      storesIn(parameter.parent).some((store) => variableOf(project, store.value) === parameter)) ||
    referencesTo(project, parameter).some(
      (name) => handOver(project, name) === "itself" && !isLeftOver(project, name),
    ),
);

/** The objects in the builder's state that a method changes in place. */
export function mutatedBy({ source }: Method): Field[] {
  return (source?.effects.writes ?? []).flatMap(({ field, kind, at }) => {
    if (kind === "mutate" || kind === "empty") return field;
    // `this.draft = { ...this.draft, name }` leaves the old draft alone.
    const isPatch =
      isAssignment(at) &&
      ts.isObjectLiteralExpression(at.right) &&
      at.right.properties.some(ts.isSpreadAssignment);
    return field.includes(".") && !isPatch ? field.slice(0, field.lastIndexOf(".")) : [];
  });
}

/** The objects that a method's result shares with the builder, and that setters change in place. */
export function sharedBy(
  project: Project,
  builder: Pick<Builder, "methods">,
  method: Method,
): Field[] {
  const mutated = builder.methods.filter(({ role }) => role === "set").flatMap(mutatedBy);
  const shared = handedOverBy(project, method).flatMap(({ field, how, replaced }) =>
    mutated.filter(
      (each) =>
        isWithin(each, field) &&
        (how === "itself" || each !== field) &&
        !replaced.some((own) => isWithin(each, own)),
    ),
  );
  return [...new Set(shared)];
}

/** The fields that `new Product(this)` keeps, by what its constructor does with `builder.field`. */
function takenByConstructor(project: Project, self: ts.Expression): Field[] {
  const call = callTaking(self);
  const callee = call && calledFunction(project, call);
  const parameter = callee && parameterFor(call, callee, self);
  return (parameter ? referencesTo(project, parameter) : []).flatMap(({ parent }) =>
    isAccess(parent) && handOver(project, parent) === "itself" ? (accessedName(parent) ?? []) : [],
  );
}

const handedOverBy = cached((project, { source }: Method): HandOver[] => {
  const renewed =
    source?.effects.writes.filter(({ kind, isCertain }) => kind === "assign" && isCertain) ?? [];
  const found = (source?.effects.reads ?? []).flatMap(({ field, at }): HandOver[] => {
    if (field === "" && callTaking(at))
      return takenByConstructor(project, at).map((name) => ({
        field: name,
        how: "itself",
        replaced: [],
      }));
    const closure = enclosingFunction(at);
    const how =
      closure &&
      ts.isExpression(closure) &&
      !callTaking(closure) &&
      closure !== source?.fn &&
      contains(source?.fn ?? at, closure)
        ? "itself"
        : handOver(project, at);
    const later = ts.isSpreadAssignment(at.parent)
      ? at.parent.parent.properties.filter(({ pos }) => pos > at.pos)
      : [];
    return how
      ? [{ field, how, replaced: later.map(({ name }) => subfield(field, textOfName(name) ?? "")) }]
      : [];
  });
  return found.filter(({ field }) => !renewed.some((write) => isWithin(field, write.field)));
});

/** Whether some build puts a field's own object in its product. */
export function isHandedOver(project: Project, { methods }: Builder, field: Field): boolean {
  return methods.some(
    (method) =>
      method.role === "build" &&
      handedOverBy(project, method).some((each) => each.how === "itself" && each.field === field),
  );
}
