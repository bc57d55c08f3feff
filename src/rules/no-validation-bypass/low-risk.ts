// Casts that their author has thought about: the value is the program's own work, and not its input.
import ts from "typescript";
import { isBrand } from "../../construction/brands.js";
import { isOutsideData, looksParsed } from "../../construction/outside-data.js";
import { isKnown } from "../../evaluation/verdicts.js";
import { listBehind } from "../../flow/lists.js";
import { placeOfValue } from "../../flow/places.js";
import { useOf } from "../../flow/uses.js";
import { ONLY_NON_EMPTY, SENT_VALUES } from "../../known/validation-names.js";
import { declaredTypeOf } from "../../program/declared-types.js";
import { cached, type Project } from "../../program/project.js";
import {
  readsOf,
  resolved,
  resolvedAwait,
  type Variable,
  variableOf,
  wholeDeclarationOf,
} from "../../program/symbols.js";
import {
  accessedName,
  beforeTidying,
  calleeName,
  callTaking,
  isAccess,
  isInvocation,
  nameOf,
  rootOf,
  unwrapAwait,
} from "../../program/syntax.js";
import { hasFixedText } from "../../program/texts.js";
import type { Bypass } from "./bypasses.js";

const readsByMember = cached((project, holder: Variable) => {
  const counts = new Map<string | undefined, number>();
  for (const { parent } of readsOf(project, holder)) {
    const name = isAccess(parent) ? accessedName(parent) : undefined;
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return counts;
});

/** `body.ids`, where no other code reads that list, and so none has checked it. */
function isSentAndUnseen(project: Project, list: ts.Expression): boolean {
  const holder = isAccess(list) ? variableOf(project, rootOf(list)) : undefined;
  const [member] = placeOfValue(project, list).path;
  return (
    !!holder && SENT_VALUES.has(nameOf(holder)) && readsByMember(project, holder).get(member) === 1
  );
}

function comesFromOutside(project: Project, expression: ts.Expression): boolean {
  const value = resolvedAwait(project, beforeTidying(resolved(project, expression)));
  // The `JSON` of `JSON.stringify` is text that the program writes, not text that it was sent.
  if (ts.isCallExpression(value) && calleeName(value) === "stringify") return false;
  const variable = variableOf(project, rootOf(value));
  const list = variable && listBehind(project, variable);
  if (list && ts.isIdentifier(value) && isSentAndUnseen(project, list)) return true;
  const parameter = variable && wholeDeclarationOf(variable);
  // `const { email } = request.body`
  const whole = parameter !== variable ? parameter?.initializer : undefined;
  // What an inline callback is given comes from the code around it.
  const isGiven =
    !!parameter &&
    ts.isParameter(parameter) &&
    !(ts.isExpression(parameter.parent) && callTaking(parameter.parent));
  return (
    (isGiven && !isAccess(value)) ||
    (!!whole && !isInvocation(unwrapAwait(whole)) && SENT_VALUES.has(whole.getText())) ||
    (!!whole && looksParsed(unwrapAwait(whole))) ||
    isOutsideData(project, value)
  );
}

export function isLowRisk(project: Project, { kind, value }: Bypass): boolean {
  if (kind !== "cast" || isKnown(project, value)) return false;
  // A library's guard cannot be read, but its name may say all that it asks.
  const isFilled =
    hasFixedText(resolved(project, value)) && ONLY_NON_EMPTY.has(useOf(value).cast?.type.getText());
  // What has a brand has passed a check, and the cast says that this one is enough.
  return isFilled || isBrand(declaredTypeOf(project, value)) || !comesFromOutside(project, value);
}
