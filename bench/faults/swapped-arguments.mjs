// Swaps two arguments of one type that are each named as their parameter is.
import ts from "typescript";
import { findAll, lastName, plainName, replace, scopeOf } from "../syntax.mjs";

function namedArguments(call, checker) {
  if (call.arguments.filter(lastName).length < 2 || call.arguments.some(ts.isSpreadElement))
    return [];
  const parameters = checker.getResolvedSignature(call)?.parameters ?? [];
  return call.arguments.flatMap((argument, index) => {
    const parameter = parameters[index];
    const name = plainName(lastName(argument) ?? "");
    if (!name || !parameter || name !== plainName(parameter.name)) return [];
    const type = checker.getNonNullableType(checker.getTypeOfSymbol(parameter));
    return type.flags & ts.TypeFlags.Any ? [] : [{ argument, name, type }];
  });
}

export function swappedArguments(source, checker) {
  const calls = findAll(source, (node) => ts.isCallOrNewExpression(node) && node.arguments);
  return calls.flatMap((call) => {
    const named = namedArguments(call, checker);
    return named.flatMap((first, index) => {
      const second = named.slice(index + 1).find(({ type }) => type === first.type);
      if (!second) return [];
      const isShort = Math.min(first.name.length, second.name.length) <= 2;
      return {
        variant: isShort ? "a name of one or two letters" : "longer names",
        node: call,
        at: first.argument,
        scope: scopeOf(call),
        edits: [
          replace(first.argument, second.argument.getText()),
          replace(second.argument, first.argument.getText()),
        ],
      };
    });
  });
}
