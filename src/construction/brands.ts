// Branded types, and the functions and schemas that are the way into them.
import ts from "typescript";
import { placeOfValue } from "../flow/places.js";
import { predicateOf } from "../flow/predicates.js";
import {
  BARE_SCHEMA_PARTS,
  BRAND_MAKERS,
  BRAND_MARKS,
  INFERRED_TYPES,
  INFERS,
} from "../known/validation-names.js";
import { calledFunction, returnTypeOf } from "../program/calls.js";
import { cached, cachedBySyntax, cachedRecursive, type Project } from "../program/project.js";
import { returnedValues } from "../program/returns.js";
import { isUnresolvedType, symbolOf, variableOf } from "../program/symbols.js";
import {
  accessedName,
  calleeName,
  childrenOf,
  descendants,
  enclosingFunction,
  type FunctionNode,
  isAccess,
  isFunction,
  isInvocation,
  isMethodCall,
  isPlainValue,
  nameOf,
  nodesOfFile,
  ownNodes,
} from "../program/syntax.js";
import { isNullable, isPrimitive, isUnknown, presentMembers } from "../program/types.js";
import { isExamined, mayValidate } from "./checks.js";
import { successTypes } from "./factories.js";
import { type Guard, guardsOf } from "./guards.js";
import { inputsIn } from "./inputs.js";

export interface Validator {
  /** "toIban()", "IbanSchema.parse()" */
  readonly label: string;
  readonly at: ts.Node;
  /** A `checker` returns the brand. A `predicate` is a type guard or an assertion. */
  readonly kind: "checker" | "predicate" | "schema";
  readonly fn?: FunctionNode;
}

export function isBrand(type: ts.Type): boolean {
  const isMarker = (part: ts.Type): boolean =>
    part.getProperties().length > 0 &&
    part
      .getProperties()
      .every(
        ({ escapedName }) =>
          String(escapedName).startsWith("__") || BRAND_MARKS.has(String(escapedName)),
      );
  return type.isIntersection() && (isPrimitive(type) || type.types.some(isMarker));
}

const candidatesIn = cachedBySyntax((file: ts.SourceFile) => {
  const nodes = nodesOfFile(file);
  return {
    casts: nodes
      .filter(ts.isAssertionExpression)
      .filter(({ type }) => ts.isTypeReferenceNode(type)),
    predicates: nodes
      .filter(ts.isFunctionLike)
      .filter(({ type }) => type && ts.isTypePredicateNode(type)),
  };
});

function labelOf(fn: ts.SignatureDeclaration): string | undefined {
  const name = nameOf(fn);
  const holder = ts.isPropertyAssignment(fn.parent) ? fn.parent.parent : fn.parent;
  const owner =
    ts.isClassLike(holder) || ts.isObjectLiteralExpression(holder)
      ? nameOf(ts.isVariableDeclaration(holder.parent) ? holder.parent : holder)
      : undefined;
  return name && `${owner ? `${owner}.` : ""}${name}()`;
}

/** `value ? (value as Link) : null` gives nothing for nothing, and refuses no value. */
function onlyPassesAbsence(project: Project, { how, conditions: [test] }: Guard): boolean {
  const predicate = test && predicateOf(test);
  const isAboutPresence = predicate?.kind === "truthy" || predicate?.kind === "absent";
  const variable = isAboutPresence ? variableOf(project, predicate.subject) : undefined;
  return (
    how === "returnsNothing" &&
    !!variable &&
    ts.isParameter(variable) &&
    isNullable(project.checker.getTypeAtLocation(variable))
  );
}

/** A function that takes an unbranded value and has a way to refuse it. Any other only converts. */
function canRefuse(project: Project, fn: FunctionNode, brand: ts.Type): boolean {
  const takesRaw = fn.parameters.some((parameter) => {
    const type = project.checker.getTypeAtLocation(parameter);
    if (isBrand(type) || isUnresolvedType(project, type)) return false;
    return isUnknown(type) || isPrimitive(type) === isPrimitive(brand);
  });
  return (
    takesRaw &&
    (guardsOf(project, fn).some((guard) => !onlyPassesAbsence(project, guard)) ||
      ownNodes(fn).some((node) => isInvocation(node) && mayValidate(project, node)))
  );
}

/** `typeof value === "string"` says nothing that the brand's base type does not. */
function onlyTestsType(guard: ts.SignatureDeclaration): boolean {
  const answers = isFunction(guard) ? returnedValues(guard) : [];
  return (
    answers.length > 0 &&
    answers.every((expression) => predicateOf({ expression, holds: true }).kind === "typeof")
  );
}

/** `match[1] as Nonce` brands a piece of the input, so the function is no way in for a whole value. */
function picksPiece(project: Project, value: ts.Expression): boolean {
  return placeOfValue(project, value).path.some((key) => key === "groups" || /^\d+$/.test(key));
}

const validatorsIn = cached((project, file: ts.SourceFile): ReadonlyMap<ts.Type, Validator> => {
  const { checker } = project;
  const { casts, predicates } = candidatesIn(file);
  const found = new Map<ts.Type, Validator>();
  for (const at of predicates.toReversed()) {
    const signature = checker.getSignatureFromDeclaration(at);
    const [type, label] = [
      signature && checker.getTypePredicateOfSignature(signature)?.type,
      labelOf(at),
    ];
    if (type && label && isBrand(type) && !onlyTestsType(at))
      found.set(type, { label, at, kind: "predicate", ...(isFunction(at) && { fn: at }) });
  }
  for (const cast of casts.toReversed()) {
    const [type, fn] = [checker.getTypeFromTypeNode(cast.type), enclosingFunction(cast)];
    const label = fn && isBrand(type) && labelOf(fn);
    if (
      !fn ||
      !label ||
      fn.parameters.length === 0 ||
      picksPiece(project, cast.expression) ||
      !successTypes(project, returnTypeOf(project, fn)).includes(type)
    )
      continue;
    const namesBrand = (text = ""): boolean => text.includes(cast.type.getText());
    if (namesBrand(found.get(type)?.label) && !namesBrand(label)) continue;
    if (
      canRefuse(project, fn, type) &&
      isExamined(project, fn, inputsIn(project, [cast.expression]))
    )
      found.set(type, { label, at: fn, kind: "checker", fn });
  }
  return found;
});

/** The `Schema` of `type Iban = z.infer<typeof Schema>`. */
function schemaIn(node: ts.Node): ts.TypeQueryNode | undefined {
  const isInferred =
    ts.isTypeQueryNode(node) &&
    (ts.isTypeReferenceNode(node.parent) ||
      (ts.isQualifiedName(node.exprName) && INFERRED_TYPES.has(node.exprName.right.text)));
  return isInferred
    ? node
    : childrenOf(node)
        .map(schemaIn)
        .find((each) => each);
}

/** `z.string().brand()` checks nothing but the type. */
function onlyBrands(project: Project, schema: ts.TypeQueryNode): boolean {
  const name =
    ts.isQualifiedName(schema.exprName) && INFERRED_TYPES.has(schema.exprName.right.text)
      ? schema.exprName.left
      : schema.exprName;
  const declaration = symbolOf(project, name)?.declarations?.find(ts.isVariableDeclaration);
  return !!declaration?.initializer && isBareSchema(project, declaration.initializer);
}

const isBareSchema = cachedRecursive(false, (project, schema: ts.Expression): boolean => {
  const helper = ts.isCallExpression(schema) ? calledFunction(project, schema) : undefined;
  const nodes = descendants(schema);
  // ArkType spells the type as text, as in `type("string")`.
  const calls = nodes.filter(isInvocation).filter((call) => !isMethodCall(call));
  if (helper)
    return (
      !!calls[0]?.arguments?.every(isPlainValue) &&
      returnedValues(helper).length > 0 &&
      returnedValues(helper).every((value) => isBareSchema(project, value))
    );
  const parts = [
    ...nodes.filter(isAccess).map(accessedName),
    ...calls.map(({ arguments: given }) =>
      given?.length === 1 && given[0] && ts.isStringLiteralLike(given[0])
        ? given[0].text
        : undefined,
    ),
  ];
  return parts.length > 1 && parts.every((part) => BARE_SCHEMA_PARTS.has(part));
});

const sourcesImportedBy = cached(({ checker }, file: ts.SourceFile): readonly ts.SourceFile[] =>
  file.statements
    .filter(ts.isImportDeclaration)
    .flatMap(
      ({ moduleSpecifier }) => checker.getSymbolAtLocation(moduleSpecifier)?.declarations ?? [],
    )
    .filter(ts.isSourceFile)
    .filter(({ isDeclarationFile }) => !isDeclarationFile),
);

/** The way into the brand that a cast names. It is sought where the brand is declared, here, and in this file's imports. */
export function validatorFor(project: Project, target: ts.TypeNode): Validator | undefined {
  if (!ts.isTypeReferenceNode(target) && !ts.isUnionTypeNode(target) && !ts.isTypeQueryNode(target))
    return undefined;
  const [type, ...others] = presentMembers(project.checker.getTypeFromTypeNode(target));
  if (!type || others.length > 0 || !isBrand(type)) return undefined;
  const symbol = ts.isTypeReferenceNode(target)
    ? symbolOf(project, target.typeName)
    : type.aliasSymbol;
  const alias = symbol?.declarations?.find(ts.isTypeAliasDeclaration);
  const here = target.getSourceFile();
  const files = [
    ...(alias ? [alias.getSourceFile()] : []),
    here,
    ...sourcesImportedBy(project, here),
  ];
  const validators = files.flatMap((file) => validatorsIn(project, file).get(type) ?? []);
  const validator = validators.find(({ kind }) => kind === "checker") ?? validators[0];
  const [schema] = [alias?.type, target].flatMap(
    (spelled) => (spelled && INFERS.has(spelled.getText()) && schemaIn(spelled)) || [],
  );
  if (validator) return validator;
  if (schema && onlyBrands(project, schema)) return undefined;
  if (schema)
    return {
      label: schema.exprName.getText().replace(/\.(infer|Type)$/, ""),
      at: schema,
      kind: "schema",
    };
  // Effect's `const Int = Brand.refined<Int>(…)` shares its type's name.
  const companion = symbol?.declarations?.find(ts.isVariableDeclaration);
  const isRefined =
    companion?.initializer &&
    ts.isCallExpression(companion.initializer) &&
    BRAND_MAKERS.has(calleeName(companion.initializer));
  return isRefined
    ? { label: `${nameOf(companion) ?? ""}()`, at: companion, kind: "schema" }
    : undefined;
}
