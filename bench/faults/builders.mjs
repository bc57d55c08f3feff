// Calls of `build()`, with what the source of the builder's class says about its methods.
import ts from "typescript";
import { findAll, isAssignment, isMethodCall } from "../syntax.mjs";

const MUTATORS = /^(push|unshift|set|add)$/;
const isThis = (node) => node?.kind === ts.SyntaxKind.ThisKeyword;

function describe(type) {
  const declarations = type.getProperties().flatMap((symbol) => symbol.declarations ?? []);
  const methods = new Map(
    declarations
      .filter((one) => ts.isMethodDeclaration(one) && one.body)
      .map((one) => [one.name.getText(), one]),
  );
  /** The paths, such as `this.state.name`, that a function writes, also through its own methods. */
  function writesOf(member, seen = new Set()) {
    if (!member || seen.has(member)) return [];
    seen.add(member);
    const assigned = findAll(member.body, isAssignment).map(({ left }) => left.getText());
    const called = findAll(member.body, isMethodCall).flatMap(({ expression: callee }) => {
      if (isThis(callee.expression)) return writesOf(methods.get(callee.name.text), seen);
      return MUTATORS.test(callee.name.text) ? [callee.expression.getText()] : [];
    });
    return [...assigned, ...called].filter((path) => path.startsWith("this."));
  }
  const isSetter = (name) =>
    writesOf(methods.get(name)).length > 0 &&
    findAll(methods.get(name).body, ts.isReturnStatement).some((at) => isThis(at.expression));
  return { declarations, methods, writesOf, isSetter, build: methods.get("build") };
}

/** Only builders that have a setter which changes them and returns `this`. */
export function buildCalls(source, checker) {
  const calls = findAll(
    source,
    (node) => isMethodCall(node) && node.expression.name.text === "build",
  );
  return calls.flatMap((call) => {
    const receiver = call.expression.expression;
    if (isThis(receiver) || receiver.kind === ts.SyntaxKind.SuperKeyword) return [];
    const builder = describe(checker.getTypeAtLocation(receiver));
    const isMutable = builder.build && [...builder.methods.keys()].some(builder.isSetter);
    return isMutable ? [{ call, receiver, builder }] : [];
  });
}
