// The variables that an outcome is stored in, whole or taken apart.
import ts from "typescript";
import { type Outcome, outcomeOfType } from "../../errors/outcomes.js";
import type { ErrorUnion } from "../../errors/unions.js";
import type { Project } from "../../program/project.js";
import { type Variable, variableOf, variablesIn } from "../../program/symbols.js";
import {
  destructuredKey,
  isBoundElement,
  textOfName,
  unwrap,
  valueOfProperty,
} from "../../program/syntax.js";
import { elementTypes, hasFlag, propertyType } from "../../program/types.js";

/** A declaration, or the left side of an assignment. */
export type Target = Variable | ts.Expression;

/** One outcome, and where its parts went. */
export interface Holding {
  readonly outcome: Outcome;
  readonly whole?: Variable;
  /** Variables with the error or the tag. */
  readonly verdicts: readonly Variable[];
  readonly values: readonly Variable[];
  /** Its place in the list that was taken apart. */
  readonly position?: number;
}

interface Part {
  /** Absent for a rest element or a computed key. */
  readonly key: string | undefined;
  readonly target: Target;
}

/** Whether a member of an outcome is part of its value, and says nothing of a failure. */
export function holdsValue(
  project: Project,
  { shape, valueSlot, errorSlot, verdicts, failures }: ErrorUnion,
  name: string,
): boolean {
  if (verdicts) return !verdicts.includes(name);
  if (shape === "plain") return name !== "message" && name !== "error";
  // A second value, such as a `count`, which a failure leaves empty.
  const isEmptyIn = (failure: ts.Type): boolean => {
    const type = propertyType(project, failure, name);
    return !!type && hasFlag(type, ts.TypeFlags.Null);
  };
  return (
    name !== errorSlot && (name === valueSlot || (failures.length > 0 && failures.every(isEmptyIn)))
  );
}

function partsOf(target: Target): Part[] | undefined {
  if (!ts.isExpression(target)) {
    if (ts.isIdentifier(target.name)) return undefined;
    const elements = [...target.name.elements].filter(isBoundElement);
    return elements.map((element) => ({ key: destructuredKey(element), target: element }));
  }
  const pattern = unwrap(target);
  if (ts.isArrayLiteralExpression(pattern)) {
    const parts = pattern.elements.map((element, index) => ({
      key: String(index),
      target: element,
    }));
    return parts.filter((part) => !ts.isOmittedExpression(part.target));
  }
  if (!ts.isObjectLiteralExpression(pattern)) return undefined;
  return pattern.properties.map((property) => ({
    key: textOfName(property.name),
    target: valueOfProperty(property) ?? pattern,
  }));
}

/** The variables in a target. `undefined` if it also writes a field, or gives a default. */
function variablesOf(project: Project, target: Target): Variable[] | undefined {
  if (!ts.isExpression(target)) {
    return ts.isBindingElement(target) && target.initializer ? undefined : variablesIn(target);
  }
  const variable = variableOf(project, target);
  return variable && [variable];
}

function holdingsOfElements(project: Project, parts: readonly Part[], type: ts.Type): Holding[] {
  if (parts.some(({ key }) => key === undefined || Number.isNaN(Number(key)))) return [];
  const elements = elementTypes(project, type) ?? [];
  const isTuple = project.checker.isTupleType(type);
  const keys = isTuple ? elements.map((_, index) => String(index)) : parts.map(({ key }) => key);
  return keys.flatMap((key) => {
    const element = elements[isTuple ? Number(key) : 0];
    const outcome = element && outcomeOfType(project, element);
    if (!outcome) return [];
    const part = parts.find((each) => each.key === key);
    const holdings = part
      ? holdingsOf(project, part.target, outcome, element)
      : [{ outcome, verdicts: [], values: [] }];
    return holdings.map((holding) => ({ ...holding, position: Number(key) }));
  });
}

/** The outcomes that a target receives. One that is stored beyond local variables is left out. */
export function holdingsOf(
  project: Project,
  target: Target,
  outcome: Outcome,
  type: ts.Type,
): Holding[] {
  const parts = partsOf(target);
  if (!parts) {
    const [whole] = variablesOf(project, target) ?? [];
    return whole ? [{ outcome, whole, verdicts: [], values: [] }] : [];
  }
  if (outcome.wrapper === "array") return holdingsOfElements(project, parts, type);
  if (
    outcome.union.shape === "opaque" ||
    (outcome.union.shape === "reply" && elementTypes(project, type))
  )
    return [];
  const verdicts: Variable[] = [];
  const values: Variable[] = [];
  for (const { key, target: inner } of parts) {
    const variables = variablesOf(project, inner);
    if (!variables) return [];
    (key !== undefined && holdsValue(project, outcome.union, key) ? values : verdicts).push(
      ...variables,
    );
  }
  return [{ outcome, verdicts, values }];
}
