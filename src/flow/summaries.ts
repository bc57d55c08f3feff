// What a function does to `this`, or to its closure, with the methods that it calls folded in.
import ts from "typescript";
import { CLEARS, MUTATING_METHODS, ONLY_READS } from "../known/language-names.js";
import { argumentFor, calledFunction, isMerge } from "../program/calls.js";
import { outsideElses } from "../program/jumps.js";
import { mayRun } from "../program/members.js";
import { cached, cachedRecursive, type Project } from "../program/project.js";
import { isReference } from "../program/references.js";
import { functionReturning, returnedValues } from "../program/returns.js";
import { isFinallyBlock } from "../program/surroundings.js";
import {
  constantValueOf,
  isReassigned,
  isUnresolved,
  isWritten,
  symbolOf,
  variableOf,
} from "../program/symbols.js";
import {
  beforeTidying,
  calleeName,
  callTaking,
  contains,
  descendants,
  enclosingFunction,
  type FunctionNode,
  hasModifier,
  hasOperator,
  isAccess,
  isAssignment,
  isBoundElement,
  isLookedUp,
  isMethodCall,
  isSuper,
  isThis,
  methodCallOn,
  nameOf,
  ownNodes,
  rootOf,
  textOfName,
  unwrap,
  wrapped,
} from "../program/syntax.js";
import { isPrimitive } from "../program/types.js";
import { type Field, fieldOf, subfield, usesField } from "./own-state.js";
import { pinnedBy } from "./pinned-writes.js";

export interface Write {
  readonly field: Field;
  /** `extend` makes a new value from the old one. `mutate` changes the old one in place. */
  readonly kind: "assign" | "extend" | "mutate" | "empty";
  readonly value: ts.Expression | undefined;
  readonly at: ts.Node;
  /** Where in the method that was asked about it happens: `at`, or the call that leads there. */
  readonly site: ts.Node;
  /** Whether it happens at every call that returns. */
  readonly isCertain: boolean;
}

export interface Read {
  readonly field: Field;
  readonly at: ts.Expression;
}

export interface Effects {
  readonly writes: readonly Write[];
  readonly reads: readonly Read[];
  /** The object's own methods that it runs, directly or not. */
  readonly callees: ReadonlySet<FunctionNode>;
  /** The object is handed to code that may read or change any of it. */
  readonly isOpaque: boolean;
  /** It calls or changes something besides the object. */
  readonly actsOutside: boolean;
}

const UNKNOWN: Effects = {
  writes: [],
  reads: [],
  callees: new Set(),
  isOpaque: true,
  actsOutside: true,
};

/** Whether an expression in `method` is the object: `this`, or a chain of its own setters. */
function isSelf(project: Project, method: FunctionNode, expression: ts.Expression): boolean {
  const inner = unwrap(expression);
  if (fieldOf(project, method, inner) === "") return true;
  // `const next = this.to(address); return next.subject(text)`
  const named = ts.isIdentifier(inner) ? constantValueOf(project, inner) : undefined;
  const call = named && named.end <= inner.pos && contains(method, named) ? named : inner;
  const callee = ts.isCallExpression(call) ? ownCallee(project, method, call) : undefined;
  return !!callee && returnsSelf(project, callee);
}

/** The object's own method, or function of its closure, that a call runs. */
function ownCallee(
  project: Project,
  method: FunctionNode,
  call: ts.CallExpression,
): FunctionNode | undefined {
  if (isMethodCall(call) && !isSelf(project, method, call.expression.expression)) return undefined;
  const callee = calledFunction(project, call);
  if (!callee || isMethodCall(call) || isSuper(call.expression)) return callee;
  const closure = enclosingFunction(callee);
  return closure && closure !== method && contains(closure, method) ? callee : undefined;
}

export const returnsSelf = cachedRecursive<FunctionNode, boolean>(false, (project, method) => {
  const values = returnedValues(method);
  return values.length > 0 && values.every((value) => isSelf(project, method, value));
});

/** The statement that a node is sure to run with, or the method if it is an arrow's body. */
function statementRunning(node: ts.Node): ts.Node {
  const isUnconditional = (parent: ts.Node): boolean =>
    isAccess(parent) ||
    ts.isCallExpression(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isVariableDeclaration(parent) ||
    ts.isVariableDeclarationList(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isNewExpression(parent);
  return isUnconditional(node.parent) ? statementRunning(node.parent) : node.parent;
}

function isCertain(method: FunctionNode, node: ts.Node): boolean {
  const statement = statementRunning(node);
  if (statement === method) return true;
  const block = outsideElses(statement).parent;
  if (isFinallyBlock(block)) return block.parent.parent === method.body;
  // Returning an empty result early, as in `if (!this.rows.length) return []`, leaves nothing to do.
  const skipsIt = (each: ts.Node): boolean =>
    ts.isReturnStatement(each) &&
    each.end <= node.pos &&
    !/^(\[\]|""|''|null|undefined)$/.test(each.expression?.getText() ?? "");
  return block === method.body && !ts.isIfStatement(statement) && !ownNodes(method).some(skipsIt);
}

class EffectFinder {
  readonly writes: Write[] = [];
  readonly reads: Read[] = [];
  readonly callees = new Set<FunctionNode>();
  isOpaque = false;
  actsOutside = false;
  readonly #project: Project;
  readonly #method: FunctionNode;

  constructor(project: Project, method: FunctionNode) {
    this.#project = project;
    this.#method = method;
    for (const node of descendants(method)) {
      if (ts.isParameter(node) && ts.isParameterPropertyDeclaration(node, method))
        this.#write(node, nameOf(node) ?? "", "assign", node.name);
      else if (ts.isCallExpression(node)) this.#call(node);
      else if (isReference(node) || isAccess(node) || isThis(node))
        this.#mention(node as ts.Expression);
    }
  }

  #fieldOf(expression: ts.Expression): Field | undefined {
    return fieldOf(this.#project, this.#method, expression);
  }

  #write(at: ts.Node, field: Field, kind: Write["kind"], value?: ts.Expression): void {
    this.writes.push({ field, kind, value, at, site: at, isCertain: isCertain(this.#method, at) });
  }

  #include(at: ts.Node, callee: FunctionNode): void {
    const { writes, reads, callees, isOpaque, actsOutside } = effectsOf(this.#project, callee);
    for (const each of [callee, ...callees]) this.callees.add(each);
    const isSure = isCertain(this.#method, at);
    const known = new Set<ts.Node>([...this.writes, ...this.reads].map((each) => each.at));
    const isNew = ({ at: place, field, value }: Write): boolean =>
      !known.has(place) ||
      !this.writes.some(
        (each) => each.at === place && each.field === field && each.value === value,
      );
    this.writes.push(
      ...writes
        .flatMap((each) => pinnedBy(this.#project, at, callee, each))
        .filter(isNew)
        .map((each) => ({ ...each, site: at, isCertain: each.isCertain && isSure })),
    );
    this.reads.push(...reads.filter((each) => !known.has(each.at)));
    this.isOpaque ||= isOpaque;
    this.actsOutside ||= actsOutside;
  }

  #call(call: ts.CallExpression): void {
    const callee = ownCallee(this.#project, this.#method, call);
    if (callee) {
      this.#include(call, callee);
      return;
    }
    const isStatement = ts.isExpressionStatement(wrapped(call).parent);
    const receiver = isMethodCall(call) ? this.#fieldOf(call.expression.expression) : undefined;
    const name = calleeName(call);
    if (receiver === "") {
      this.isOpaque = true;
    } else if (receiver !== undefined) {
      const empties =
        CLEARS.has(name) ||
        (name === "splice" && call.arguments[0]?.getText() === "0" && call.arguments.length < 3);
      if (empties) this.#write(call, receiver, "empty");
      else if (MUTATING_METHODS.has(name) || (isStatement && name !== "forEach"))
        this.#write(call, receiver, "mutate");
      this.actsOutside ||= isStatement && !MUTATING_METHODS.has(name);
    } else if (isStatement || isMerge(call)) {
      for (const argument of isMerge(call) ? call.arguments.slice(0, 1) : call.arguments) {
        const field = this.#fieldOf(argument);
        const isObject =
          field !== undefined && !isPrimitive(this.#project.checker.getTypeAtLocation(argument));
        // A function that does not resolve may be a merge too.
        const isRenewal =
          field === "" &&
          call.arguments.some(ts.isNewExpression) &&
          (isMerge(call) || isUnresolved(this.#project, call.expression));
        if (isObject) this.#write(call, field, isRenewal ? "assign" : "mutate");
      }
      const fillsLocal =
        MUTATING_METHODS.has(name) && isLocal(this.#project, this.#method, call.expression);
      this.actsOutside ||= !isMerge(call) && !ONLY_READS.has(name) && !fillsLocal;
    }
  }

  #mention(node: ts.Expression): void {
    const outer = wrapped(node);
    const { parent } = outer;
    const field = this.#fieldOf(node);
    if (field === undefined) {
      const owner =
        isWritten(node) && isAccess(node) ? this.#fieldOf(rootOfComputed(node)) : undefined;
      if (owner !== undefined) this.#write(parent, owner, "mutate");
      else this.actsOutside ||= isWritten(node) && !isLocal(this.#project, this.#method, node);
      return;
    }
    if (ts.isCallExpression(parent) && parent.expression === outer && isAccess(node)) {
      // A function that is kept in a field is read by calling it.
      if (!field.includes(".") && !calledFunction(this.#project, parent))
        this.reads.push({ field, at: node });
      return;
    }
    const accessor =
      isAccess(node) && !field.includes(".")
        ? symbolOf(this.#project, node)?.declarations?.find((each) =>
            isWritten(node) ? ts.isSetAccessor(each) : ts.isGetAccessor(each),
          )
        : undefined;
    if (accessor && ts.isAccessor(accessor) && accessor.body) this.#include(node, accessor);
    else if (isWritten(node)) this.#assignment(field, parent);
    else if (
      !isAccess(parent) ||
      parent.expression !== outer ||
      this.#fieldOf(parent) === undefined ||
      methodCallOn(node)
    )
      this.#read(field, node);
  }

  #read(field: Field, at: ts.Expression): void {
    const { parent } = wrapped(at);
    const call = methodCallOn(at);
    // The names that a pattern or an alias introduces are followed where they are used.
    const isTakenApart =
      ts.isVariableDeclaration(parent) &&
      (ts.isIdentifier(parent.name)
        ? field === ""
        : parent.name.elements.every(
            (each) => isBoundElement(each) && !each.dotDotDotToken && !each.initializer,
          ));
    const isChanged =
      (!!call && MUTATING_METHODS.has(calleeName(call)) && ts.isExpressionStatement(call.parent)) ||
      (ts.isElementAccessExpression(parent) && isWritten(parent));
    if (isTakenApart || isChanged || (field === "" && (call || functionReturning(at)))) return;
    const taker = callTaking(at);
    if (taker && isMerge(taker) && taker.arguments?.[0] === wrapped(at)) return;
    this.reads.push({ field, at });
    this.isOpaque ||= field === "" && !ts.isSpreadAssignment(parent) && !(taker && isMerge(taker));
  }

  #assignment(field: Field, change: ts.Node): void {
    if (field.endsWith(".length")) {
      this.#write(change, field.slice(0, -".length".length), "empty");
      return;
    }
    if (ts.isArrayLiteralExpression(change) || ts.isPropertyAssignment(change)) {
      this.#write(ts.findAncestor(change, isAssignment) ?? change, field, "assign");
      return;
    }
    if (!hasOperator(change, ts.SyntaxKind.EqualsToken)) {
      this.#write(
        change,
        field,
        ts.isDeleteExpression(change) ? "assign" : "extend",
        isAssignment(change) ? change.right : undefined,
      );
      return;
    }
    const value = unwrap(change.right);
    const [first, ...rest] = ts.isObjectLiteralExpression(value) ? value.properties : [];
    const isPatch =
      first &&
      ts.isSpreadAssignment(first) &&
      this.#fieldOf(first.expression) === field &&
      rest.every(({ name }) => textOfName(name) !== undefined);
    if (!isPatch) {
      this.#writeValue(change, field, change.right);
      return;
    }
    for (const property of rest) {
      const given = ts.isPropertyAssignment(property)
        ? property.initializer
        : (property.name as ts.Expression);
      this.#writeValue(change, subfield(field, textOfName(property.name) ?? ""), given);
    }
  }

  #writeValue(at: ts.Node, field: Field, value: ts.Expression): void {
    const usesOld = usesField(this.#project, this.#method, value, field);
    this.#write(at, field, usesOld ? "extend" : "assign", value);
  }
}

/** The `a.b` of `a.b[key].c`: the deepest part that has a name. */
function rootOfComputed(access: ts.Expression): ts.Expression {
  let named = access;
  for (let part = unwrap(access); isAccess(part); part = unwrap(part.expression)) {
    if (isLookedUp(part)) named = part.expression;
  }
  return named;
}

function isLocal(project: Project, method: FunctionNode, target: ts.Expression): boolean {
  const variable = variableOf(project, rootOf(target));
  return (
    !!variable && contains(method, variable) && (!ts.isParameter(variable) || !isAccess(target))
  );
}

export const effectsOf = cachedRecursive<FunctionNode, Effects>(
  UNKNOWN,
  (project, method) => new EffectFinder(project, method),
);

/** Whether a function returns nothing but a parameter, or a field that it does not itself fill. */
export const handsBack = cached((project, fn: FunctionNode): boolean => {
  const isGiven = (value: ts.Expression): boolean => {
    const root = rootOf(value);
    return isThis(root)
      ? !ownNodes(fn).some(isAssignment)
      : root === value && variableOf(project, root)?.parent === fn;
  };
  return returnedValues(fn).length > 0 && returnedValues(fn).every(isGiven);
});

/** The parameter that a function returns on every path, at most tidied, as one that only checks it does. */
export function returnedParameter(
  project: Project,
  fn: FunctionNode,
): ts.ParameterDeclaration | undefined {
  const [only, ...others] = new Set(
    returnedValues(fn).map((value) => variableOf(project, beforeTidying(value))),
  );
  return only &&
    others.length === 0 &&
    ts.isParameter(only) &&
    only.parent === fn &&
    !isReassigned(project, only)
    ? only
    : undefined;
}

const returnsParameter = (project: Project, fn: FunctionNode): boolean =>
  !!returnedParameter(project, fn);

/** The argument that a call gives back as it is, or tidied. */
export function handedBackArgument(
  project: Project,
  call: ts.CallExpression,
): ts.Expression | undefined {
  const fn = mayRun(project, call, returnsParameter) ? calledFunction(project, call) : undefined;
  const parameter =
    fn && !hasModifier(fn, ts.ModifierFlags.Async) ? returnedParameter(project, fn) : undefined;
  return parameter && argumentFor(call, parameter);
}
