// Whether a test in a file may have given a value a narrower class than it is declared with.
import ts from "typescript";
import { symbolOfName } from "./names.js";
import { outlineOf } from "./outline.js";
import { cached, cachedBySyntax, type Project, remembered } from "./project.js";
import { isAccess, isThis, lastName, wrapped } from "./syntax.js";

const instancesTestedIn = cachedBySyntax(
  (file: ts.SourceFile): ReadonlySet<string | undefined> =>
    new Set(outlineOf(file).tested.map(lastName)),
);

/** Whether a call stands where a type guard or an assertion function would. */
function mayBeTest(call: ts.CallExpression): boolean {
  const { parent } = wrapped(call);
  return (
    ts.isIfStatement(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isExpressionStatement(parent) ||
    ts.isVariableDeclaration(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition === wrapped(call)) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken)
  );
}

/** For each name, one such call of each callee that is given it, or is called on it. */
const callsTestingIn = cachedBySyntax((file: ts.SourceFile) => {
  const byName = new Map<string | undefined, Map<string | undefined, ts.CallExpression>>();
  for (const call of outlineOf(file).actions) {
    if (!ts.isCallExpression(call) || !mayBeTest(call)) continue;
    const callee = call.expression;
    const receiver = ts.isPropertyAccessExpression(callee) ? [callee.expression] : [];
    for (const value of [...receiver, ...call.arguments])
      remembered(byName, lastName(value), () => new Map()).set(lastName(callee), call);
  }
  return byName;
});

/** The function that a call names, as far as that is known without the type of a variable. */
function calledSymbol(
  project: Project,
  { expression: callee }: ts.CallExpression,
  name: string | undefined,
  declared: ts.Type,
): ts.Symbol | undefined {
  if (ts.isIdentifier(callee)) return symbolOfName(project, callee);
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  const { expression: receiver, name: member } = callee;
  if (lastName(receiver) === name) return declared.getProperty(member.text);
  if (isThis(receiver)) return symbolOfName(project, member);
  return ts.isIdentifier(receiver)
    ? symbolOfName(project, receiver)?.exports?.get(member.escapedText)
    : undefined;
}

const declaresGuard = cached(
  (_project, symbol: ts.Symbol): boolean =>
    !!symbol.declarations?.some((declaration) => {
      const fn =
        ts.isVariableDeclaration(declaration) ||
        ts.isPropertyDeclaration(declaration) ||
        ts.isPropertySignature(declaration)
          ? (declaration.type ?? ("initializer" in declaration && declaration.initializer))
          : declaration;
      return !!fn && ts.isFunctionLike(fn) && !!fn.type && ts.isTypePredicateNode(fn.type);
    }),
);

const guardedNames = cached<ts.SourceFile, Map<ts.Type, Map<string | undefined, boolean>>>(
  () => new Map(),
);

export function mayBeNarrowed(project: Project, node: ts.Expression, declared: ts.Type): boolean {
  if (!ts.isIdentifier(node) && !isAccess(node)) return false;
  // `Either.isLeft(x)` tests its argument. To ask for the namespace's type would trace all before it.
  if (declared.getSymbol()?.flags === ts.SymbolFlags.ValueModule) return false;
  const [file, name] = [node.getSourceFile(), lastName(node)];
  if (instancesTestedIn(file).has(name)) return true;
  const calls = callsTestingIn(file).get(name);
  if (!calls) return false;
  const known = remembered(
    guardedNames(project, file),
    declared,
    () => new Map<string | undefined, boolean>(),
  );
  return remembered(known, name, () =>
    [...calls.values()].some((call) => {
      const symbol = calledSymbol(project, call, name, declared.getNonNullableType());
      return !!symbol && declaresGuard(project, symbol);
    }),
  );
}
