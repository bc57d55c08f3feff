// Drops an outcome that the code handles.
import ts from "typescript";
import {
  chainOf,
  contains,
  erase,
  findAll,
  insertBefore,
  lastName,
  oneLine,
  scopeOf,
  usesOf,
} from "../syntax.mjs";

const FAILURE_TESTS = ["isErr", "isLeft", "isFailure", "isFail"];
// These only wrap what they are given.
const WRAPPERS = /^(ok|err|okAsync|errAsync|left|right|fail|success|failure|resolve|reject)$/;

const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const isError = (type) => ["name", "message", "stack"].every((name) => type.getProperty(name));

function canFail(call, checker) {
  if (!ts.isCallExpression(call) || WRAPPERS.test(lastName(call.expression) ?? "")) return false;
  const type = checker.getAwaitedType(checker.getTypeAtLocation(call));
  const members = type ? membersOf(type) : [];
  const slots = members.flatMap((member) => {
    const slot = member.getProperty("error");
    return slot ? [checker.getTypeOfSymbol(slot)] : [];
  });
  if (slots.length > 0 && slots.every(({ flags }) => flags & ts.TypeFlags.Never)) return false;
  const allHave = (name) => members.length > 0 && members.every((one) => one.getProperty(name));
  if (FAILURE_TESTS.some(allHave)) return true;
  if (members.length < 2) return false;
  if (slots.length > 0) return ["ok", "success", "data"].some(allHave);
  const values = membersOf(checker.getNonNullableType(type)).filter((member) => !isError(member));
  // `SomeError | false` is the answer to a search, like `SomeError | undefined`.
  return members.some(isError) && values.some((value) => value !== checker.getFalseType());
}

const withoutAwait = (node) => (ts.isAwaitExpression(node) ? node.expression : node);

const repeated = (statement, expression) => ({
  variant: "repeat the call as a bare statement",
  edits: [insertBefore(statement, `;${oneLine(expression)}; `)],
});

/** `const outcome = call()` or `const { error } = call()`, tested by a later `if`. */
function dropTested(statement, checker) {
  const [{ name, initializer }, ...others] = statement.declarationList.declarations;
  if (!initializer || others.length > 0 || !canFail(withoutAwait(initializer), checker)) return;
  const element = name.elements?.find((one) => (one.propertyName ?? one.name)?.text === "error");
  const variable = (element?.name ?? name).text;
  const later = statement.parent.statements.filter(({ pos }) => pos >= statement.end);
  const check = later.find((at) => ts.isIfStatement(at) && usesOf(variable, at.expression).length);
  if (!check) return;
  const uses = later.flatMap((at) => usesOf(variable, at));
  if (check.elseStatement || !uses.every((use) => contains(check, use)))
    return repeated(statement, initializer);
  if (!element) return { variant: "delete the check", edits: [erase(check)] };
  const next = name.elements[name.elements.indexOf(element) + 1];
  const binding = { range: [element.getStart(), next?.pos ?? name.elements.end], text: "" };
  return { variant: "take the value alone", edits: [binding, erase(check)] };
}

/** `return call()`, also with further steps chained on. */
function dropReturned(statement, checker) {
  const { root, calls } = chainOf(withoutAwait(statement.expression));
  const first = ts.isCallExpression(root) ? root : calls[0];
  // A step on an outcome that is held elsewhere makes no new one.
  if (!first || (first !== root && checker.getTypeAtLocation(root).getProperty("map"))) return;
  return canFail(first, checker) ? repeated(statement, first) : undefined;
}

export function droppedOutcomes(source, checker) {
  return findAll(source, (node) => node.parent?.statements).flatMap((node) => {
    const fault = ts.isVariableStatement(node)
      ? dropTested(node, checker)
      : ts.isReturnStatement(node) && node.expression && dropReturned(node, checker);
    return fault ? [{ ...fault, node, scope: scopeOf(node) }] : [];
  });
}
