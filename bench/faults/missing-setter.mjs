// Leaves out the one call that sets a field which `build()` insists on.
import ts from "typescript";
import { chainOf, erase, findAll, scopeOf, usesOf } from "../syntax.mjs";
import { buildCalls } from "./builders.mjs";
import { guardsOf } from "./guards.mjs";

const PATH = String.raw`(this(?:\.#?\w+)+?)`;
const ABSENT = new RegExp(
  String.raw`^(?:!${PATH}(?:\??\.(?:length|trim\(\)))?|${PATH} ===? (?:undefined|null))$`,
);
const EMPTY = /^(undefined|null|""|''|\{\})( as .*)?$/;

function absentPaths(test) {
  if (ts.isCallExpression(test)) return test.arguments.slice(0, 1).map((one) => one.getText());
  return test
    .getText()
    .split("||")
    .flatMap((part) => ABSENT.exec(part.trim())?.slice(1).filter(Boolean) ?? []);
}

function requiredPaths({ build, methods, declarations, writesOf }) {
  const helpers = guardsOf(build).map(({ test }) =>
    methods.get(ts.isCallExpression(test) && test.expression.name?.text),
  );
  const constructors = declarations.flatMap(({ parent }) =>
    (parent.members ?? []).filter(ts.isConstructorDeclaration),
  );
  const preset = [...new Set(constructors), build].flatMap((member) => writesOf(member));
  return [build, ...helpers.filter(Boolean)]
    .flatMap(guardsOf)
    .flatMap(({ test }) => absentPaths(test))
    .filter((path) => {
      const field = declarations.find((one) => one.name?.getText() === path.split(".")[1]);
      const startsEmpty =
        field &&
        ts.isPropertyDeclaration(field) &&
        EMPTY.test(field.initializer?.getText() ?? "null");
      return startsEmpty && !preset.some((written) => overlap(path, written));
    });
}

const overlap = (a, b) => `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`);

/** Every call on the builder since `new`, if this function shows them all. */
function historyOf(receiver, checker) {
  const { root, calls } = chainOf(receiver);
  if (ts.isNewExpression(root)) return calls;
  const declaration = checker.getSymbolAtLocation(root)?.valueDeclaration;
  if (declaration && ts.isClassDeclaration(declaration)) {
    const factory = calls[0] && checker.getResolvedSignature(calls[0])?.declaration;
    const [only, ...rest] = factory?.body?.statements ?? [];
    const isFresh = only?.expression && ts.isNewExpression(only.expression) && rest.length === 0;
    return isFresh ? calls.slice(1) : undefined;
  }
  if (!declaration?.initializer || !ts.isVariableDeclaration(declaration)) return;
  const scope = scopeOf(receiver);
  const start = scopeOf(declaration) === scope && historyOf(declaration.initializer, checker);
  const later = findAll(scope, ts.isCallExpression).filter(
    (call) => chainOf(call).root.text === root.text && chainOf(call).calls.length > 0,
  );
  const escapes = usesOf(root.text, scope).some(
    (use) => !later.some(({ expression }) => expression.expression === use),
  );
  return start && !escapes ? [...start, ...later] : undefined;
}

export function missingSetters(source, checker) {
  return buildCalls(source, checker).flatMap(({ call, receiver, builder }) => {
    const required = new Set(requiredPaths(builder));
    const history = (required.size > 0 && historyOf(receiver, checker)) || [];
    return [...required].flatMap((path) => {
      const [setter, ...others] = history.filter(({ expression }) =>
        builder.writesOf(builder.methods.get(expression.name.text)).some((at) => overlap(path, at)),
      );
      if (!setter || others.length > 0) return [];
      const target = setter.expression.expression;
      const isAlone = ts.isIdentifier(target) && ts.isExpressionStatement(setter.parent);
      return {
        variant: setter.pos === call.pos ? "from a chain" : "from an earlier statement",
        node: call,
        at: setter.expression.name,
        scope: scopeOf(call),
        edits: [
          isAlone
            ? { ...erase(setter), text: `;${erase(setter).text}` }
            : erase(setter, target.end),
        ],
      };
    });
  });
}
