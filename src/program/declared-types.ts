// The type of an expression by its declarations alone.
//
// Asking the checker for a type makes it resolve every call that the expression depends on, and trace
// the control flow back from every name. That is most of what a typed rule costs. Declarations are
// enough to tell which member a name refers to and what it is declared to return, so this walks those,
// and asks the checker only where they run out: at a union or a type parameter.
import ts from "typescript";
import { symbolOfName } from "./names.js";
import { mayBeNarrowed } from "./narrowing.js";
import { prefilterSwitch } from "./prefilters.js";
import { cached, type Project } from "./project.js";
import { returnedValues } from "./returns.js";
import {
  alternatives,
  baseExpression,
  calleeName,
  callTaking,
  destructuredKey,
  enclosingClass,
  hasOperator,
  type Invocation,
  isAccess,
  isFunction,
  isFunctionValue,
  isInvocation,
  isNullish,
  isStatic,
  isSuper,
  isThis,
  textOfName,
  unwrap,
  wrapped,
} from "./syntax.js";
import {
  awaitedType,
  descendsFrom,
  elementTypes,
  hasFlag,
  hasMember,
  instanceTypeOf,
  isUnknown,
  presentMembers,
  typeArgumentsOf,
} from "./types.js";

/** `undefined` marks an expression that is being worked out, so that a cycle ends. */
const typesIn = cached<ts.Program, Map<ts.Expression, ts.Type | undefined>>(() => new Map());

const readsDeclarations = prefilterSwitch("declared types");

/** The expression whose type decides this one's. */
function operandOf(project: Project, node: ts.Expression): ts.Expression | undefined {
  if (ts.isIdentifier(node)) {
    const variable = symbolOfName(project, node)?.valueDeclaration;
    const isInferred =
      variable &&
      ts.isVariableDeclaration(variable) &&
      !variable.type &&
      !(variable.flags & ts.NodeFlags.JavaScriptFile);
    const value = isInferred ? variable.initializer : undefined;
    return value && !ts.isIdentifier(value) && operandOf(project, value) ? value : undefined;
  }
  const hasOperand =
    isAccess(node) ||
    isInvocation(node) ||
    ts.isAwaitExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isParenthesizedExpression(node);
  return hasOperand ? node.expression : undefined;
}

function isGeneric(type: ts.Type): boolean {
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
 * What a signature returns. Where that is inferred, it is the declared type of the returned values if
 * they share one, without the promise that `async` puts around it.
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
  const values = isInferred ? returnedValues(declaration) : [];
  return commonTypeOf(project, values) ?? signature.getReturnType();
}

function commonTypeOf(project: Project, choices: readonly ts.Expression[]): ts.Type | undefined {
  const values = choices.map(wrapped).flatMap(operandsOf);
  const isNamed = (value: ts.Expression): boolean =>
    ts.isAssertionExpression(value) || !!operandOf(project, value);
  const types = values.every(isNamed)
    ? values.map((value) => declaredTypeOf(project, value).getNonNullableType())
    : [];
  // The checker would compare the types member by member, only to find that one extends the other.
  return types.find((base) =>
    types.every(
      (type) =>
        type === base ||
        (!type.isUnion() &&
          typeArgumentsOf(project, base).length === 0 &&
          descendsFrom(project, type, base)),
    ),
  );
}

function operandsOf(value: ts.Expression): ts.Expression[] {
  return hasOperator(value, ts.SyntaxKind.QuestionQuestionToken)
    ? [value.left, value.right].flatMap(operandsOf)
    : [value];
}

function returnedByGetter(project: Project, member: ts.Symbol): ts.Type | undefined {
  const getter =
    member.flags & ts.SymbolFlags.GetAccessor
      ? member.declarations?.find(ts.isGetAccessor)
      : undefined;
  const signature =
    getter?.body && !getter.type ? project.checker.getSignatureFromDeclaration(getter) : undefined;
  return signature && declaredReturnOf(project, signature);
}

/** A callback's parameter, by what the function that takes the callback declares for it. */
function fromCallback(project: Project, parameter: ts.ParameterDeclaration): ts.Type | undefined {
  const { checker } = project;
  const fn = parameter.parent;
  const call =
    isFunctionValue(fn) && !parameter.type && !parameter.dotDotDotToken
      ? callTaking(fn)
      : undefined;
  if (!call || !ts.isCallExpression(call)) return undefined;
  // An accumulator is what it starts as, whatever the list holds.
  const start =
    calleeName(call) === "reduce" && fn.parameters[0] === parameter && !call.typeArguments
      ? call.arguments[1]
      : undefined;
  if (start && ts.isNewExpression(start)) return declaredTypeOf(project, start);
  const typeAt = ({ parameters }: ts.Signature, index: number): readonly ts.Type[] => {
    const type = parameters[index] && checker.getTypeOfSymbol(parameters[index]);
    return type
      ? presentMembers(type.isTypeParameter() ? (type.getConstraint() ?? type) : type)
      : [];
  };
  const [first, ...others] = declaredTypeOf(project, call.expression)
    .getCallSignatures()
    .flatMap((signature) =>
      typeAt(
        signature,
        call.arguments.findIndex((argument) => unwrap(argument) === fn),
      ),
    )
    .flatMap((callback) => callback.getCallSignatures())
    .map(({ parameters }) => parameters[fn.parameters.indexOf(parameter)])
    .map((symbol) => symbol && checker.getTypeOfSymbol(symbol));
  const agree = others.every(
    (other) =>
      other === first || (!!first?.getSymbol() && other?.getSymbol() === first.getSymbol()),
  );
  return agree && first && (soleMember(first) ?? isUnknown(first)) ? first : undefined;
}

/** The member of a destructured value that one name of the pattern takes. */
export function memberBoundBy(project: Project, element: ts.BindingElement): ts.Symbol | undefined {
  const source = element.parent.parent;
  const value =
    ts.isVariableDeclaration(source) && !source.type && !element.initializer
      ? source.initializer
      : undefined;
  const key = ts.isObjectBindingPattern(element.parent) ? destructuredKey(element) : undefined;
  return value && key !== undefined
    ? declaredMember(project, declaredTypeOf(project, value), key)
    : undefined;
}

/** The types that a conditional type can come to, following aliases. */
function branchesOf(
  project: Project,
  node: ts.TypeNode,
  seen = new Set<ts.Node>(),
): (ts.Symbol | undefined)[] {
  if (seen.has(node) || node.kind === ts.SyntaxKind.NeverKeyword) return [];
  seen.add(node);
  const inside = (inner: ts.TypeNode): (ts.Symbol | undefined)[] =>
    branchesOf(project, inner, seen);
  if (ts.isConditionalTypeNode(node)) return [node.trueType, node.falseType].flatMap(inside);
  const symbol = ts.isTypeReferenceNode(node) ? symbolOfName(project, node.typeName) : undefined;
  const alias = symbol?.declarations?.find(ts.isTypeAliasDeclaration);
  return alias
    ? inside(alias.type)
    : [
        symbol && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)
          ? symbol
          : undefined,
      ];
}

/** A conditional type whose branches are all one class is that class. Query builders are full of them. */
const commonBranch = cached((project, type: ts.Type): ts.Type => {
  const alias = hasFlag(type, ts.TypeFlags.Conditional)
    ? type.aliasSymbol?.declarations?.find(ts.isTypeAliasDeclaration)
    : undefined;
  const [only, ...others] = new Set(alias && branchesOf(project, alias.type));
  return only && others.length === 0 ? project.checker.getDeclaredTypeOfSymbol(only) : type;
});

/** What `unwrap<T>(box: Box<T>): T` returns, read off the declared type of its argument. */
function readOffArgument(
  project: Project,
  call: Invocation,
  { parameters, typeParameters }: ts.Signature,
  wanted: ts.Type,
): ts.Type | undefined {
  const [parameter, argument] = [parameters[0], call.arguments?.[0]];
  const isInferred =
    typeParameters?.some((each) => each === wanted) &&
    !call.typeArguments &&
    call.arguments?.length === 1;
  if (!isInferred || !parameter || !argument || !operandOf(project, argument)) return undefined;
  const given = declaredTypeOf(project, argument);
  const box = presentMembers(project.checker.getTypeOfSymbol(parameter)).find(
    (each) => each.getSymbol() === given.getSymbol(),
  );
  return box && typeArgumentsOf(project, given)[typeArgumentsOf(project, box).indexOf(wanted)];
}

/** What `read<T>(): T` gives, at once or as a promise, where the call spells `T` out. */
export function spelledResultOf(
  project: Project,
  { typeArguments }: Invocation,
  signature: ts.Signature,
): ts.Type | undefined {
  if (!typeArguments) return undefined;
  const returned = signature.getReturnType();
  const value = promisedBy(project, returned) ?? returned;
  const given = typeArguments[signature.typeParameters?.findIndex((each) => each === value) ?? -1];
  return given && project.checker.getTypeFromTypeNode(given);
}

/** The `T` of the language's own `Promise<T>`. */
export function promisedBy(project: Project, type: ts.Type): ts.Type | undefined {
  return type.getSymbol()?.name === "Promise" ? typeArgumentsOf(project, type)[0] : undefined;
}

/** What a signature returns at a call, as far as that takes no inference. It may lack the promise of an awaited call. */
export function declaredResultOf(
  project: Project,
  call: Invocation,
  signature: ts.Signature,
): ts.Type {
  const returned = commonBranch(project, declaredReturnOf(project, signature));
  if (!signature.typeParameters) return returned;
  const awaited = ts.isAwaitExpression(call.parent) ? promisedBy(project, returned) : undefined;
  return readOffArgument(project, call, signature, awaited ?? returned) ?? returned;
}

/** What a list gives for a number, or a record with no named members for any key. */
function declaredElement(
  project: Project,
  holder: ts.Type,
  { argumentExpression: key }: ts.ElementAccessExpression,
): ts.Type | undefined {
  const type = soleMember(holder);
  if (!type) return undefined;
  if (project.checker.isArrayType(type))
    return ts.isStringLiteralLike(key) || isAccess(key)
      ? undefined
      : typeArgumentsOf(project, type)[0];
  const isRecord = type.getProperties().length === 0 && !type.getNumberIndexType();
  return isRecord ? type.getStringIndexType() : undefined;
}

function fromOperand(project: Project, node: ts.Expression, operand: ts.Type): ts.Type | undefined {
  if (ts.isAwaitExpression(node)) return awaitedType(project, operand);
  if (ts.isPropertyAccessExpression(node)) {
    const member = declaredMember(project, operand, node.name.text);
    return member && (returnedByGetter(project, member) ?? project.checker.getTypeOfSymbol(member));
  }
  if (ts.isElementAccessExpression(node)) return declaredElement(project, operand, node);
  if (!isInvocation(node)) return operand;
  const callee = soleMember(operand);
  const signatures =
    (ts.isNewExpression(node) ? callee?.getConstructSignatures() : callee?.getCallSignatures()) ??
    [];
  // The overloads of a constructor all make the one class.
  if (ts.isNewExpression(node) && signatures.length > 1)
    return (
      signatures.findLast(({ typeParameters }) => typeParameters)?.getReturnType() ??
      signatures[0]?.getReturnType()
    );
  const [first, ...others] = signatures.map((each) => declaredResultOf(project, node, each));
  // Overloads that return the same class differ only in type arguments, which are left open here anyway.
  const agree = others.every(
    (other) =>
      other === first ||
      (!!other.getSymbol() &&
        !elementTypes(project, other) &&
        !hasMember(other, "then") &&
        other.getSymbol() === first?.getSymbol() &&
        signatures.some(({ typeParameters }) => typeParameters)),
  );
  return agree ? first : undefined;
}

/** The class that `this` is an instance of, where it stands in one of its own members. */
function typeOfThis(project: Project, node: ts.Node): ts.Type | undefined {
  const member = ts.findAncestor(
    node,
    (outer) => ts.isClassElement(outer) || (isFunction(outer) && !ts.isArrowFunction(outer)),
  );
  if (!member || !ts.isClassElement(member) || !ts.isClassLike(member.parent)) return undefined;
  const isRebound =
    isStatic(member) ||
    ts.isClassStaticBlockDeclaration(member) ||
    (isFunction(member) && textOfName(member.parameters[0]?.name) === "this");
  return isRebound ? undefined : instanceTypeOf(project, member.parent);
}

function typeOfSuper(project: Project, node: ts.Node): ts.Type | undefined {
  const owner = enclosingClass(node);
  const base = owner && baseExpression(owner);
  if (base && ts.isCallExpression(node.parent)) return declaredTypeOf(project, base);
  return typeOfThis(project, node)?.getBaseTypes()?.[0];
}

function fromDeclaration(project: Project, node: ts.Expression): ts.Type | undefined {
  const { checker } = project;
  if (ts.isAssertionExpression(node))
    return ts.isConstTypeReference(node.type) ? undefined : checker.getTypeFromTypeNode(node.type);
  if (isThis(node)) return typeOfThis(project, node);
  if (isSuper(node)) return typeOfSuper(project, node);

  const symbol = ts.isIdentifier(node) ? symbolOfName(project, node) : undefined;
  const declaration = symbol?.valueDeclaration;
  if (!declaration) return undefined;
  const value =
    ts.isVariableDeclaration(declaration) && !declaration.type
      ? declaration.initializer
      : undefined;
  if (
    value &&
    (ts.isConditionalExpression(value) || hasOperator(value, ts.SyntaxKind.QuestionQuestionToken))
  )
    return (
      commonTypeOf(
        project,
        alternatives(value).filter((each) => !isNullish(each)),
      ) ?? checker.getTypeOfSymbol(symbol)
    );
  if (ts.isParameter(declaration))
    return fromCallback(project, declaration) ?? checker.getTypeOfSymbol(symbol);
  const member = ts.isBindingElement(declaration) ? memberBoundBy(project, declaration) : undefined;
  return checker.getTypeOfSymbol(member ?? symbol);
}

/**
 * Close to the checker's type, but not narrowed unless it is a union, and with the type arguments of
 * generic calls left open. Use it to find declarations and to rule things out, not to describe a value.
 */
export function declaredTypeOf(project: Project, expression: ts.Expression): ts.Type {
  if (!readsDeclarations()) return project.checker.getTypeAtLocation(expression);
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
      declared &&
      (soleMember(declared) ?? (isInvocation(node) && !isGeneric(declared))) &&
      !mayBeNarrowed(project, node, declared);
    type = declared && isSettled ? declared : project.checker.getTypeAtLocation(node);
    types.set(node, type);
  }
  return types.get(expression) ?? project.checker.getTypeAtLocation(expression);
}
