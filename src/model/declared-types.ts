// The type of an expression by its declarations alone.
//
// Asking the checker for a type makes it resolve every call that the expression depends on, and trace
// the control flow back from every name. That is most of what a typed rule costs. Declarations are
// enough to tell which member a name refers to and what it is declared to return, so this walks those,
// and asks the checker only where they run out: at a union, a type parameter or an inferred parameter.
import ts from "typescript";
import { cached, type Project } from "./project.js";
import { symbolOf } from "./symbols.js";
import { isFunction, isInvocation, returnedValues, unwrapAwait, wrapped } from "./syntax.js";
import { awaitedType, hasFlag, isUnknown, presentMembers } from "./types.js";

/** `undefined` marks an expression that is being worked out, so that a cycle ends. */
const typesIn = cached((_, __: ts.Program) => new Map<ts.Expression, ts.Type | undefined>());

/** The expression whose type decides this one's. */
function operandOf(project: Project, node: ts.Expression): ts.Expression | undefined {
  if (ts.isIdentifier(node)) {
    const variable = symbolOf(project, node)?.valueDeclaration;
    const isInferred =
      variable &&
      ts.isVariableDeclaration(variable) &&
      !variable.type &&
      !(variable.flags & ts.NodeFlags.JavaScriptFile);
    const value = isInferred ? variable.initializer : undefined;
    return value && !ts.isIdentifier(value) && operandOf(project, value) ? value : undefined;
  }
  const hasOperand =
    ts.isPropertyAccessExpression(node) ||
    isInvocation(node) ||
    ts.isAwaitExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isParenthesizedExpression(node);
  return hasOperand ? node.expression : undefined;
}

function isOpen(type: ts.Type): boolean {
  return presentMembers(type).some((member) => hasFlag(member, ts.TypeFlags.Instantiable));
}

/** The one thing that a type can be apart from nothing, if narrowing or inference cannot change that. */
function soleMember(type: ts.Type): ts.Type | undefined {
  const [only, ...others] = presentMembers(type);
  return only &&
    others.length === 0 &&
    !isUnknown(only) &&
    !hasFlag(only, ts.TypeFlags.Instantiable)
    ? only
    : undefined;
}

/** The member that a name refers to on a value of a declared type. */
export function declaredMember(
  { checker }: Project,
  holder: ts.Type,
  name: string,
): ts.Symbol | undefined {
  const type = soleMember(holder);
  return type && checker.getApparentType(type).getProperty(name);
}

/**
 * What a signature returns. Where that is inferred from one returned value, it is that value's declared
 * type, without the promise that `async` puts around it.
 */
export function declaredReturnOf(project: Project, signature: ts.Signature): ts.Type {
  const { declaration } = signature;
  const isInferred =
    declaration &&
    isFunction(declaration) &&
    declaration.body &&
    !declaration.type &&
    !declaration.asteriskToken &&
    !ts.isConstructorDeclaration(declaration) &&
    !(declaration.flags & ts.NodeFlags.JavaScriptFile);
  const [only, ...others] = isInferred ? returnedValues(declaration) : [];
  const value =
    only && others.length === 0 && wrapped(only) === only ? unwrapAwait(only) : undefined;
  return value && isInvocation(value) ? declaredTypeOf(project, value) : signature.getReturnType();
}

function fromOperand(project: Project, node: ts.Expression, operand: ts.Type): ts.Type | undefined {
  if (ts.isAwaitExpression(node)) return awaitedType(project, operand);
  if (ts.isPropertyAccessExpression(node)) {
    const member = declaredMember(project, operand, node.name.text);
    return member && project.checker.getTypeOfSymbol(member);
  }
  if (!isInvocation(node)) return operand;
  const callee = soleMember(operand);
  const signatures =
    (ts.isNewExpression(node) ? callee?.getConstructSignatures() : callee?.getCallSignatures()) ??
    [];
  const [first, ...others] = signatures.map((signature) => declaredReturnOf(project, signature));
  // Overloads that return the same class differ only in type arguments, which are left open here anyway.
  const agree = others.every(
    (other) =>
      other === first ||
      (!!other.getSymbol() &&
        other.getSymbol() === first?.getSymbol() &&
        signatures.every(({ typeParameters }) => typeParameters)),
  );
  return agree ? first : undefined;
}

function fromDeclaration(project: Project, node: ts.Expression): ts.Type | undefined {
  const { checker } = project;
  if (ts.isAssertionExpression(node))
    return ts.isConstTypeReference(node.type) ? undefined : checker.getTypeFromTypeNode(node.type);
  const symbol = ts.isIdentifier(node) ? symbolOf(project, node) : undefined;
  return symbol?.valueDeclaration && checker.getTypeOfSymbol(symbol);
}

/**
 * Close to the checker's type, but not narrowed unless it is a union, and with the type arguments of
 * generic calls left open. Use it to find declarations and to rule things out, not to describe a value.
 */
export function declaredTypeOf(project: Project, expression: ts.Expression): ts.Type {
  const types = typesIn(project, project.program);
  const chain: ts.Expression[] = [];
  let next: ts.Expression | undefined = expression;
  for (; next && !types.has(next); next = operandOf(project, next)) {
    types.set(next, undefined);
    chain.push(next);
  }
  let type = next && types.get(next);
  for (const node of chain.reverse()) {
    const declared = type ? fromOperand(project, node, type) : fromDeclaration(project, node);
    const isSettled =
      declared && (soleMember(declared) ?? (isInvocation(node) && !isOpen(declared)));
    type = declared && isSettled ? declared : project.checker.getTypeAtLocation(node);
    types.set(node, type);
  }
  return types.get(expression) ?? project.checker.getTypeAtLocation(expression);
}
