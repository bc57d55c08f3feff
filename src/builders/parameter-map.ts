// Which setter of a builder, or which key of an options object, feeds which parameter of the
// constructor or factory behind it.
import ts from "typescript";
import { constructedClass } from "../construction/factories.js";
import { type Field, fieldOf, isWithin } from "../flow/own-state.js";
import { placeOfValue } from "../flow/places.js";
import { calledFunction } from "../program/calls.js";
import { constructorOf } from "../program/classes.js";
import type { Project } from "../program/project.js";
import { constantValueOf } from "../program/symbols.js";
import {
  contains,
  descendants,
  type FunctionNode,
  type Invocation,
  isAccess,
  isInvocation,
  isMethodCall,
  parametersOf,
} from "../program/syntax.js";
import type { Builder, Method } from "./builders.js";
import { namesake, namesSetOnCopy, spelling } from "./setters.js";

/** What turns named values into a positional call: a build method, or a `fromOptions`. */
export interface Assembler {
  readonly fn: FunctionNode;
  /** Absent where the values are the keys of the function's one parameter. */
  readonly builder: Builder | undefined;
}

/** Where the value of one argument comes from. */
export interface Supply {
  /** The builder's state, or the options, that it reads. Empty for a value of the builder's own. */
  readonly fields: readonly Field[];
  /** The setters of one value that assign those fields, their namesakes first. */
  readonly setters: readonly Method[];
}

/** How an assembler fills one parameter. */
export interface Feed extends Supply {
  readonly parameter: ts.ParameterDeclaration;
  /** Absent if the call stops short of the parameter. */
  readonly argument: ts.Expression | undefined;
}

/** The body that a call runs. A cast of the class, to reach past its overloads, does not hide it. */
export function targetOfCall(project: Project, call: Invocation): FunctionNode | undefined {
  const owner = ts.isNewExpression(call) ? constructedClass(project, call) : undefined;
  return (owner && constructorOf(owner)) ?? calledFunction(project, call);
}

/** The places where `fn` calls `target`. */
export function callsTo(
  project: Project,
  fn: FunctionNode,
  target: FunctionNode | undefined,
): Invocation[] {
  const calls = target ? descendants(fn).filter(isInvocation) : [];
  return calls.filter((call) => targetOfCall(project, call) === target);
}

export function singleValueSetters({ methods }: Builder): Method[] {
  return methods.filter(
    ({ role, source }) =>
      (role === "set" || role === "copy") && !!source && parametersOf(source.fn).length === 1,
  );
}

/** The key behind `options.port`, or behind a `port` that was destructured from the options. */
function optionOf(project: Project, fn: FunctionNode, node: ts.Expression): Field | undefined {
  const { root, path } = placeOfValue(project, node);
  return root === parametersOf(fn)[0] && path.length === 1 ? path[0] : undefined;
}

function fieldsReadBy(project: Project, { fn, builder }: Assembler, code: ts.Expression): Field[] {
  const fields = new Set<Field>();
  const parts = new Set<ts.Node>([code]);
  function isSearched(node: ts.Node): boolean {
    const isCallee = isMethodCall(node.parent) && node.parent.expression === node;
    if (isCallee || !(isAccess(node) || ts.isIdentifier(node))) return true;
    const field = (builder ? fieldOf : optionOf)(project, fn, node);
    if (field) fields.add(field);
    const held = field ? undefined : constantValueOf(project, node);
    if (held && contains(fn, held)) parts.add(held);
    return !field;
  }
  for (const part of parts) if (isSearched(part)) descendants(part, isSearched);
  return [...fields];
}

export function supplyOf(project: Project, assembler: Assembler, code: ts.Expression): Supply {
  const setters = assembler.builder ? singleValueSetters(assembler.builder) : [];
  const assigned = ({ source }: Method): Field[] =>
    source?.effects.writes.filter(({ kind }) => kind === "assign").map(({ field }) => field) ?? [];
  // `this.#port.value` is a part of what a setter assigns as a whole.
  const wholes = setters.flatMap(assigned);
  const read = fieldsReadBy(project, assembler, code).map((field) =>
    wholes.includes(field)
      ? field
      : (wholes.find((each) => each && isWithin(field, each)) ?? field),
  );
  const names = read.map(spelling);
  const fills = (method: Method): boolean =>
    method.role === "copy" && method.source
      ? namesSetOnCopy(project, method.source.fn).some((name) => names.includes(spelling(name))) &&
        !method.source.effects.reads.some(({ field }) => read.includes(field))
      : assigned(method).some((field) => read.includes(field));
  const isNamesake = ({ name }: Method): number =>
    Number(names.includes(spelling(name)) || names.includes(namesake(name)));
  return {
    fields: [...new Set(read)],
    setters: setters.filter(fills).sort((a, b) => isNamesake(b) - isNamesake(a)),
  };
}

/** One feed for each parameter of `signature`, as `call` in the assembler fills it. */
export function parameterMapOf(
  project: Project,
  assembler: Assembler,
  signature: ts.SignatureDeclaration,
  call: Invocation | undefined,
): Feed[] {
  return parametersOf(signature).map((parameter, index) => {
    const argument = call?.arguments?.[index];
    const supply = argument ? supplyOf(project, assembler, argument) : { fields: [], setters: [] };
    return { parameter, argument, ...supply };
  });
}
