// What a builder has been given by the time that a constructor, a preset or a factory returns it.
import ts from "typescript";
import { routineOf } from "../flow/callbacks.js";
import { type Field, overlap } from "../flow/own-state.js";
import { calledFunction } from "../program/calls.js";
import { cachedRecursive, type Project } from "../program/project.js";
import { returnedValues } from "../program/returns.js";
import { resolved } from "../program/symbols.js";
import {
  contains,
  type Invocation,
  isInvocation,
  isMethodCall,
  isPrivate,
  isStatic,
  isThis,
  ownerOf,
  unwrap,
} from "../program/syntax.js";
import { type Builder, builderDefinedBy, type Method } from "./builders.js";
import { fieldsGivenTo } from "./initial-state.js";
import { isLocal, type Life, livesIn } from "./instances.js";
import { type Requirement, satisfies } from "./requirements.js";

interface Preset {
  readonly fields: readonly Field[];
  readonly methods: readonly Method[];
}

function presetOfLife(project: Project, { uses, builder }: Life): Preset | undefined {
  const [create, ...others] = uses.filter(({ kind }) => kind === "create");
  const isKnown = uses.every(
    ({ kind }) => kind !== "escape" && kind !== "helper" && kind !== "replace",
  );
  const start =
    create && others.length === 0 && isKnown && isInvocation(create.at)
      ? presetOf(project, create.at, builder)
      : undefined;
  const called = uses.flatMap((use) => (use.kind === "call" ? use.method : []));
  return start && { fields: start.fields, methods: [...start.methods, ...called] };
}

/** What a function returns, if that is a new builder whose whole past is there to read. */
const presetReturnedBy = cachedRecursive<ts.FunctionLikeDeclaration, Preset | undefined>(
  undefined,
  (project, fn) => {
    const [value, ...others] = returnedValues(fn);
    if (!value || others.length > 0) return undefined;
    const literal = resolved(project, value);
    if (ts.isObjectLiteralExpression(literal) && contains(fn, literal)) {
      // A closure starts blank unless the function goes on to fill it.
      const isPlain =
        !fn.body ||
        !ts.isBlock(fn.body) ||
        !fn.body.statements.some(
          (each) => ts.isExpressionStatement(each) || ts.isIfStatement(each),
        );
      return isPlain ? { fields: [], methods: [] } : undefined;
    }
    const routine = routineOf(project, value);
    const life = livesIn(project, routine).find(({ uses }) =>
      uses.some(({ at }) => contains(value, at) || contains(at, value)),
    );
    return life && isLocal(project, life, routine) ? presetOfLife(project, life) : undefined;
  },
);

/** `undefined` if the call may return a builder that already has a past. */
export function presetOf(project: Project, call: Invocation, builder: Builder): Preset | undefined {
  if (ts.isNewExpression(call))
    return { fields: fieldsGivenTo(project, builder, call), methods: [] };
  const fn = calledFunction(project, call);
  const receiver = isMethodCall(call) ? unwrap(call.expression.expression) : undefined;
  const owner = fn && receiver && ownerOf(fn);
  // A subclass may override what its base calls on `this`, and a builder's own method may copy from its object.
  const isVirtual =
    !!fn &&
    !!owner &&
    !isStatic(fn) &&
    ((!isPrivate(fn) && isThis(receiver)) || !!builderDefinedBy(project, owner));
  return fn && !isVirtual ? presetReturnedBy(project, fn) : undefined;
}

export function meets(
  project: Project,
  preset: Preset | undefined,
  requirement: Requirement,
): boolean {
  return (
    !!preset &&
    (preset.fields.some((given) => requirement.oneOf.some((field) => overlap(given, field))) ||
      satisfies(project, preset.methods, requirement))
  );
}
