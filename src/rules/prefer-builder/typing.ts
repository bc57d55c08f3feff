// Whether a chain compiles where its call did, and has the same type.
import ts from "typescript";
import { successTypes } from "../../construction/factories.js";
import { allowsTypes } from "../../edits/style.js";
import { calledDeclaration, returnTypeOf } from "../../program/calls.js";
import { cached, cachedBySyntax, type Project } from "../../program/project.js";
import { isReference } from "../../program/references.js";
import { lookUp } from "../../program/scope.js";
import { declarationOf } from "../../program/symbols.js";
import {
  contains,
  descendants,
  type Invocation,
  isFunction,
  isThis,
  nameOf,
  parametersOf,
} from "../../program/syntax.js";
import {
  hasFlag,
  isNullable,
  isUnknown,
  membersOf,
  propertyType,
  typeArgumentsOf,
} from "../../program/types.js";
import type { TypedFile } from "../../typed-file.js";
import type { Candidate } from "./candidates.js";
import type { Chain, Link, Placement } from "./chains.js";

/** How many declarations are searched for a way back to the call's own result. */
const MAX_FOLLOWED = 200;

function typeParametersOf({ target }: Chain): readonly ts.TypeParameterDeclaration[] | undefined {
  return (ts.isConstructorDeclaration(target) ? target.parent : target).typeParameters;
}

/** A type as text, where a generic copy of it reads the same. Any collection reads as its items. */
function shapeOf(project: Project, type: ts.Type): string {
  const { checker } = project;
  const whole = type.isUnion() ? type.getNonNullableType() : type;
  // A setter takes `Iterable<string> & object`, to keep out a plain string.
  const present = (whole.isIntersection() && whole.types[0]) || whole;
  const kind = /^(?:Readonly)?(Array|Set|Map|Iterable)$/.exec(present.getSymbol()?.name ?? "")?.[1];
  if (!kind) return checker.typeToString(type.getNonNullableType());
  const held = typeArgumentsOf(project, present).slice(0, kind === "Map" ? 2 : 1);
  const items = held.flatMap((item) =>
    checker.isTupleType(item) ? typeArgumentsOf(project, item) : item,
  );
  return `<${items.map((item) => checker.typeToString(item)).join()}>`;
}

function typeTakenBy({ checker, program }: Project, taker: Placement["taker"]): ts.Type {
  const isExact =
    ts.isPropertySignature(taker) && program.getCompilerOptions().exactOptionalPropertyTypes;
  return isExact && taker.type
    ? checker.getTypeFromTypeNode(taker.type)
    : checker.getTypeAtLocation(taker);
}

function accepts(
  project: Project,
  call: Invocation,
  chain: Chain,
  { taker, args, asList }: Placement & Partial<Link>,
): boolean {
  const { checker } = project;
  const parameters = parametersOf(calledDeclaration(project, call) ?? chain.target);
  const wanted = typeTakenBy(project, taker);
  const isGeneric = !!typeParametersOf(chain);
  return args.every((argument) => {
    const own = parameters[Math.min(call.arguments?.indexOf(argument) ?? 0, parameters.length - 1)];
    const type = checker.getTypeAtLocation(argument);
    const declared = own && checker.getTypeAtLocation(own);
    const isSpread = asList === true || (ts.isParameter(taker) && !!taker.dotDotDotToken);
    if (!own || !declared || isSpread !== !!own.dotDotDotToken) return false;
    const isSameType = isGeneric
      ? shapeOf(project, declared) === shapeOf(project, wanted)
      : checker.isTypeAssignableTo(declared.getNonNullableType(), wanted) && !isUnknown(wanted);
    if (!isSameType) {
      // A callback's parameters take their types from the place that it is passed to.
      // Under `any`, so does the `this` of a literal's methods.
      const needsContext = isUnknown(declared)
        ? ts.isObjectLiteralExpression(argument) && descendants(argument).some(isThis)
        : descendants(argument).some(ts.isFunctionLike);
      return (
        !isSpread &&
        !needsContext &&
        (!isGeneric || isUnknown(wanted)) &&
        checker.isTypeAssignableTo(type, wanted)
      );
    }
    const hasDefault = ts.isParameter(taker) && !!taker.initializer;
    const allows = (missing: ts.Type): boolean =>
      !checker.isTypeAssignableTo(missing, type) ||
      checker.isTypeAssignableTo(missing, wanted) ||
      (hasDefault && missing === checker.getUndefinedType());
    // What a bare type parameter allows was settled when the call was checked.
    const isSettled = isSpread || !isNullable(type) || (isGeneric && declared.isTypeParameter());
    return isSettled || [checker.getUndefinedType(), checker.getNullType()].every(allows);
  });
}

/** `build(this: MailBuilder<true>)` is only for a builder that has got that far. */
function takesReceiver(
  { checker }: Project,
  { thisParameter }: ts.Signature,
  receiver: ts.Type,
): boolean {
  // A generated builder asks in terms of `this`, for the values that the call had to give too.
  const isGenerated = /:\s*this &/.test(thisParameter?.valueDeclaration?.getText() ?? "");
  return (
    !thisParameter ||
    isGenerated ||
    checker.isTypeAssignableTo(receiver, checker.getTypeOfSymbol(thisParameter))
  );
}

/** The type at the end of the chain. A step builder offers each method only at its own step. */
function resultOf(project: Project, { route, links, build }: Chain): ts.Type | undefined {
  if (route.kind === "options") return returnTypeOf(project, route.fn);
  let type: ts.Type | undefined = route.type;
  for (const { name } of [...links, ...(build ? [build] : [])]) {
    const signatures: readonly ts.Signature[] =
      (type &&
        propertyType(project, project.checker.getApparentType(type), name)?.getCallSignatures()) ??
      [];
    const [only] = signatures.length === 1 ? signatures : [];
    type = only && type && takesReceiver(project, only, type) ? only.getReturnType() : undefined;
  }
  return type;
}

/** A generic chain is compared by what it declares. */
export function keepsTypes(project: Project, { call }: Candidate, chain: Chain): boolean {
  const { checker } = project;
  const { route, start, links, build, target } = chain;
  if (![...start, ...links].every((each) => accepts(project, call, chain, each))) return false;
  const type = resultOf(project, chain);
  if (!type) return false;
  if (typeParametersOf(chain)) {
    const last = route.kind === "options" ? route.fn : (build?.fn ?? target);
    return (
      checker.typeToString(returnTypeOf(project, last)) ===
      checker.typeToString(returnTypeOf(project, target))
    );
  }
  const original = checker.getTypeAtLocation(call);
  return (
    type === original ||
    (checker.typeToString(type) === checker.typeToString(original) &&
      checker.isTypeAssignableTo(type, original))
  );
}

function isInferred(node: ts.Node): node is ts.NamedDeclaration {
  const mayBe =
    ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || isFunction(node);
  return mayBe && !node.type && !ts.isConstructorDeclaration(node);
}

const holdsFunction = cachedBySyntax((node: ts.Node) => descendants(node).some(isFunction));

/** The declarations of the same file whose inferred types the type of some code rests on. */
const inferredIn = cached((project, code: ts.Node): ReadonlySet<ts.Node> => {
  const isAnnotated = (node: ts.Node): boolean => isFunction(node) && !!node.type;
  const declarations = (isAnnotated(code) ? [] : descendants(code, (each) => !isAnnotated(each)))
    .flatMap(
      (node) =>
        ((isReference(node) || ts.isPropertyAccessExpression(node)) &&
          declarationOf(project, node)) ||
        [],
    )
    .map((found) =>
      ts.isBindingElement(found) ? ts.walkUpBindingElementsAndPatterns(found) : found,
    );
  return new Set(
    declarations.filter(
      (each) =>
        isInferred(each) && each.getSourceFile() === code.getSourceFile() && !contains(code, each),
    ),
  );
});

/**
 * In `const job = create(() => job.id)` the compiler knows the type of `job` from the signature
 * alone. For a chain it checks the arguments first, and so goes round in a circle.
 */
export function isCircular(project: Project, call: Invocation): boolean {
  const holders = new Set<ts.Node>();
  for (let node: ts.Node = call; !ts.isSourceFile(node); node = node.parent) {
    if (isInferred(node)) holders.add(node);
    else if (isFunction(node) || ts.isVariableDeclaration(node)) break;
    if (ts.isVariableDeclaration(node) || ts.isExpressionStatement(node)) break;
  }
  const followed = new Set<ts.Node>(holders.size > 0 ? call.arguments : []);
  for (const code of followed) {
    for (const declaration of inferredIn(project, code)) {
      if (holders.has(declaration)) return true;
      // A variable that is declared earlier has its type already, unless it holds a function.
      if (declaration.pos > call.pos || holdsFunction(declaration)) followed.add(declaration);
      if (followed.size > MAX_FOLLOWED) return true;
    }
  }
  return false;
}

/** Whether an inner type parameter hides one that the type is, or has as an argument. */
function isShadowed(project: Project, type: ts.Type, location: ts.Node): boolean {
  return [type, ...typeArgumentsOf(project, type)].flatMap(membersOf).some((part) => {
    const symbol = part.getSymbol();
    const there =
      part.isTypeParameter() &&
      symbol &&
      lookUp(project, symbol.name, location, ts.SymbolFlags.Type);
    return !!there && there !== symbol;
  });
}

/** A type as code, if every name in it means the same at `location`. */
function spellingAt(project: Project, type: ts.Type, location: ts.Node): string | undefined {
  const text = project.checker.typeToString(
    type,
    location,
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType,
  );
  const code = text.replace(/"(?:[^"\\]|\\.)*"/g, '""');
  const names = code.match(/(?<![\w$.])[A-Z_$][\w$.]*(?![\w$]*\??:)/g) ?? [];
  const isNameable = names.every((name) => lookUp(project, name, location, ts.SymbolFlags.Type));
  return isNameable &&
    !isShadowed(project, type, location) &&
    !/\b(import|typeof|this|any)\b|\.\.\. /.test(code) &&
    !hasFlag(type, ts.TypeFlags.Any)
    ? text
    : undefined;
}

/** What the call inferred for each type parameter, as far as its result shows. */
function inferredAt(project: Project, call: Invocation, chain: Chain): (ts.Type | undefined)[] {
  const held = (type: ts.Type): readonly ts.Type[] =>
    type.aliasTypeArguments ??
    successTypes(project, type).flatMap(
      (each) => each.aliasTypeArguments ?? typeArgumentsOf(project, each),
    );
  const declared = held(returnTypeOf(project, chain.target));
  const actual = held(project.checker.getTypeAtLocation(call));
  return (typeParametersOf(chain) ?? []).map((parameter) => {
    const index = declared.findIndex((type) => type.getSymbol()?.declarations?.includes(parameter));
    return declared.length === actual.length ? actual[index] : undefined;
  });
}

/** A chain infers its type arguments at its start, so it is told the ones that the call had. */
export function typeArgumentsFor(
  file: TypedFile,
  { call }: Candidate,
  chain: Chain,
): string | undefined {
  const { project, sourceCode, esNode } = file;
  const { route } = chain;
  const declared = typeParametersOf(chain);
  if (!declared) return "";
  const opener =
    route.kind === "options" ? route.fn : route.kind === "class" ? route.builder : route.member;
  const accepted =
    ts.isClassLike(opener) || isFunction(opener) ? (opener.typeParameters ?? []) : [];
  const names = (list: readonly ts.TypeParameterDeclaration[]): string =>
    list.slice(0, declared.length).map(nameOf).join();
  const needsMore = accepted.slice(declared.length).some((each) => !each.default);
  if (names(accepted) !== names(declared) || needsMore || !allowsTypes(file, esNode(call)))
    return undefined;
  const spelled = call.typeArguments
    ? call.typeArguments.map((each) => sourceCode.getText(esNode(each)))
    : inferredAt(project, call, chain).map((type) => type && spellingAt(project, type, call));
  return spelled.includes(undefined) ? undefined : `<${spelled.join(", ")}>`;
}
