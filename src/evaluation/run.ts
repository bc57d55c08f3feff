// The state of one abstract run: its budget, and the variables of the function that it is in.
import type ts from "typescript";
import type { Condition } from "../flow/conditions.js";
import { declaredTypeOf } from "../program/declared-types.js";
import type { Project } from "../program/project.js";
import { isReference } from "../program/references.js";
import { isWritten, type Variable, variableOf } from "../program/symbols.js";
import {
  descendants,
  type FunctionNode,
  isAccess,
  isSuper,
  isThis,
  methodCallOn,
  wrapped,
} from "../program/syntax.js";
import { isPrimitive } from "../program/types.js";
import { type Failure, isPlain, lose, UNKNOWN, type Value } from "./values.js";

const MAX_STEPS = 5000;
const MAX_NESTING = 200;

/** Unwinds a run whose code throws. */
export class Thrown extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super("the code under analysis throws");
    this.failure = failure;
  }
}

/** Unwinds a run that is out of budget. */
class Exhausted extends Error {}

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

/** Expressions hold calls, whose statements hold expressions. A run carries the way back up. */
interface Expressions {
  readonly evaluate: (frame: Frame, expression: ts.Expression) => Value;
  readonly readMember: (frame: Frame, object: Value, name: string) => Value;
}

export class Run {
  readonly project: Project;
  readonly expressions: Expressions;
  /** Stands in for a call, where the result is defined. */
  readonly intercept: ((fn: FunctionNode, args: readonly Value[]) => Value) | undefined;
  /** Whether every step so far was followed. */
  isExact = true;
  /** The test that was decided last. */
  reason: Condition | undefined;
  #steps = 0;
  #nesting = 0;

  constructor(project: Project, expressions: Expressions, intercept?: Run["intercept"]) {
    this.project = project;
    this.expressions = expressions;
    this.intercept = intercept;
  }

  unknown(): Value {
    this.isExact = false;
    return UNKNOWN;
  }

  step<Result>(action: () => Result): Result {
    this.#steps += 1;
    if (this.#steps > MAX_STEPS || this.#nesting > MAX_NESTING) throw new Exhausted();
    this.#nesting += 1;
    try {
      return action();
    } finally {
      this.#nesting -= 1;
    }
  }
}

export class Frame {
  readonly run: Run;
  readonly self: Value;
  /** Whether this is the function under test, for which returning an error or nothing is failing. */
  readonly mayReject: boolean;
  readonly #variables = new Map<Variable, Value>();
  /** Variables that a closure may write at any time. */
  readonly #volatile = new Set<Variable>();

  constructor(run: Run, self: Value, mayReject = false) {
    this.mayReject = mayReject;
    this.run = run;
    this.self = self;
  }

  evaluate(expression: ts.Expression): Value {
    return this.run.expressions.evaluate(this, expression);
  }

  read(object: Value, name: string): Value {
    return this.run.expressions.readMember(this, object, name);
  }

  has(variable: Variable): boolean {
    return this.#variables.has(variable);
  }

  holdsFailure(): boolean {
    return [...this.#variables.values()].some(
      (value) => !isPlain(value) && value.kind === "failure",
    );
  }

  get(variable: Variable): Value {
    return this.#volatile.has(variable) ? this.run.unknown() : this.#variables.get(variable);
  }

  set(variable: Variable, value: Value): void {
    if (this.#volatile.has(variable)) lose(value);
    this.#variables.set(variable, value);
  }

  /** Passes over code without running it, and forgets all that it could change, now or later. */
  skip(code: ts.Node): Value {
    const { project } = this.run;
    for (const node of descendants(code)) {
      const variable = isReference(node) ? variableOf(project, node) : undefined;
      if (!variable && !isThis(node) && !isSuper(node)) continue;
      const mention = node as ts.Expression;
      const { parent } = wrapped(mention);
      const readsScalar =
        isAccess(parent) &&
        !isWritten(parent) &&
        !methodCallOn(mention) &&
        isPrimitive(declaredTypeOf(project, parent));
      if (readsScalar) continue;
      lose(variable ? this.#variables.get(variable) : this.self);
      if (variable && (isWritten(mention) || !this.#variables.has(variable)))
        this.#volatile.add(variable);
    }
    return this.run.unknown();
  }
}
