// The ways in which a builder has fallen behind its product.
import ts from "typescript";
import { isRequested } from "../../builders/requests.js";
import { namesake, spelling } from "../../builders/setters.js";
import { isMisplaced, type Pass, type Want, type Wiring } from "../../builders/wiring.js";
import { isOptional } from "../../construction/parameters.js";
import { COLLECTION_COPIES } from "../../known/language-names.js";
import { returnTypeOf } from "../../program/calls.js";
import type { Project } from "../../program/project.js";
import {
  calleeName,
  descendants,
  isInvocation,
  isUndefined,
  nameOf,
  parametersOf,
} from "../../program/syntax.js";
import { isDeprecated } from "../../program/tags.js";
import { hasFlag, isUnknown, membersOf, propertyType } from "../../program/types.js";

export type Drift =
  | {
      readonly kind: "misplaced" | "renamed" | "required" | "retyped" | "widened";
      readonly pass: Pass;
      readonly want: Want;
    }
  | { readonly kind: "removed"; readonly pass: Pass; readonly want?: undefined }
  | { readonly kind: "missing"; readonly pass?: undefined; readonly want: Want }
  | {
      readonly kind: "unpassed";
      readonly pass?: undefined;
      readonly want?: undefined;
      readonly slot: string;
      readonly declaration: ts.Declaration;
    };

/**
 * How closely a builder follows its product. A `mirror` holds each value as it came and leaves the
 * defaults to the product. A `plain` one has no defaults either, but its own idea of the types.
 */
type Likeness = "mirror" | "plain" | "own";

/** A plain builder that offers this many values for each one that it lacks was meant to offer all. */
const OFFERED_PER_MISSING = 3;

/** Whether code hands on a value unchanged, or at most copies a collection or unwraps it. */
export function passesThrough(code: ts.Node): boolean {
  return descendants(code).every((node) => {
    // `[...new Set(tags)]` is no copy.
    if (isInvocation(node))
      return (
        COLLECTION_COPIES.has(calleeName(node)) &&
        !(ts.isNewExpression(node) && ts.isSpreadElement(node.parent))
      );
    if (ts.isBinaryExpression(node)) return /^(\?\?|&&)$/.test(node.operatorToken.getText());
    const isComputed =
      ts.isConditionalExpression(node) ||
      ts.isPrefixUnaryExpression(node) ||
      ts.isTemplateExpression(node);
    const isConstant =
      ts.isLiteralExpression(node) ||
      node.kind === ts.SyntaxKind.TrueKeyword ||
      node.kind === ts.SyntaxKind.FalseKeyword;
    return !isComputed && !isConstant;
  });
}

function isRelayed({ fields, value }: Pass): boolean {
  return fields.length === 1 && passesThrough(value);
}

/** The field, or the property of an options type, that a pass reads. */
function slotSymbolOf(
  { checker }: Project,
  { value, fields: [field = ""] }: Pass,
): ts.Symbol | undefined {
  const read = descendants(value).find(
    (node) => ts.isPropertyAccessExpression(node) && field.split(".").at(-1) === node.name.text,
  );
  return read && checker.getSymbolAtLocation(read);
}

function slotOf(project: Project, pass: Pass): ts.Declaration | undefined {
  return slotSymbolOf(project, pass)?.declarations?.[0];
}

/** Where the builder's user gives the value. */
function takerOf(project: Project, pass: Pass): ts.Declaration | undefined {
  const fn = pass.setters[0]?.source?.fn;
  return fn ? parametersOf(fn)[0] : slotOf(project, pass);
}

export function likenessOf(
  project: Project,
  { assembler: { fn, builder }, passes }: Wiring,
): Likeness {
  const relayed = passes.filter(isRelayed);
  const isMost = (test: (pass: Pass) => boolean, among: readonly Pass[]): boolean =>
    among.filter(test).length * 2 > among.length;
  const hasNoDefault = (pass: Pass): boolean => {
    const slot = slotOf(project, pass);
    return (
      !!slot &&
      !(ts.isPropertyDeclaration(slot) && slot.initializer && !isUndefined(slot.initializer))
    );
  };
  const held = passes.filter(({ fields }) => fields.length > 0);
  if (!isMost((pass) => relayed.includes(pass) && hasNoDefault(pass), held)) return "own";
  const optional = relayed.filter(
    ({ want, setters }) => want?.isRequired === false && (!builder || setters.length > 0),
  );
  const takesUndefined = (pass: Pass): boolean =>
    /\bundefined\b|\bunknown$|Parameters</.test(takerOf(project, pass)?.getText() ?? "");
  const isGuarded =
    fn.parameters.length > parametersOf(fn).length ||
    !!builder?.methods.some(({ name }) => name === "clone");
  return (optional.length > 0 ? isMost(takesUndefined, optional) : isGuarded || !builder)
    ? "mirror"
    : "plain";
}

/** The type that is asked for, in terms of the builder's own type parameters. */
function wantedType(project: Project, wiring: Wiring, want: Want): ts.Type | undefined {
  const { checker } = project;
  if (wiring.kind === "literal")
    return propertyType(project, returnTypeOf(project, wiring.assembler.fn), want.name ?? "");
  const { node, signature } = wiring;
  if (!(ts.isConstructorDeclaration(signature) ? signature.parent : signature).typeParameters)
    return checker.getTypeAtLocation(want.declaration);
  const used = node.typeArguments && checker.getResolvedSignature(node);
  const symbol =
    used?.declaration === signature ? used.parameters[wiring.wants.indexOf(want)] : undefined;
  return symbol && checker.getTypeOfSymbol(symbol);
}

/** A cast of the callee reaches past its overloads, to an implementation that may ask for less. */
function isOptionalBehindCast(wiring: Wiring, want: Want): boolean {
  if (wiring.kind !== "call" || !ts.isParenthesizedExpression(wiring.node.expression)) return false;
  const parameter = parametersOf(wiring.target)[wiring.wants.indexOf(want)];
  return !!parameter && isOptional(parameter);
}

function typeDriftOf(
  project: Project,
  wiring: Wiring,
  pass: Pass,
  want: Want,
): "required" | "retyped" | "widened" | undefined {
  const { checker } = project;
  const { value, node } = pass;
  const isSpread = ts.isSpreadElement(value);
  const given = checker.getTypeAtLocation(isSpread ? value.expression : value);
  const wanted = wantedType(project, wiring, want);
  if (
    !wanted ||
    (want.isRest && !isSpread && !given.getNumberIndexType()) ||
    isUnknown(wanted) ||
    hasFlag(given, ts.TypeFlags.Any)
  )
    return undefined;
  const fits = (from: ts.Type, to: ts.Type): boolean =>
    membersOf(from).every(
      (each) => hasFlag(each, ts.TypeFlags.Undefined) || checker.isTypeAssignableTo(each, to),
    );
  const items = (type: ts.Type): ts.Type => (isSpread && type.getNumberIndexType()) || type;
  if ((isSpread && !want.isRest) || !fits(items(given), items(wanted))) return "retyped";
  if (want.isRest) return undefined;
  if (
    want.isRequired &&
    !isOptionalBehindCast(wiring, want) &&
    (ts.isSpreadAssignment(node) || !checker.isTypeAssignableTo(given, wanted))
  )
    return "required";
  // Where only the setter is narrower than the parameter, someone chose that.
  const [slot, setter] = [slotSymbolOf(project, pass), pass.setters[0]?.source?.fn];
  const takers = (setter ? parametersOf(setter) : []).map((each) =>
    checker.getTypeAtLocation(each),
  );
  const isNarrower =
    !!slot && [checker.getTypeOfSymbol(slot), ...takers].every((type) => !fits(wanted, type));
  return isNarrower ? "widened" : undefined;
}

function driftsOfPass(project: Project, wiring: Wiring, pass: Pass, isMirror: boolean): Drift[] {
  const { want, isNamesake, fields, setters } = pass;
  if (!want) return fields.length === 1 ? [{ kind: "removed", pass }] : [];
  const misplaced: Drift[] = isMisplaced(pass) ? [{ kind: "misplaced", pass, want }] : [];
  if (!isRelayed(pass)) return misplaced;
  const byType = typeDriftOf(project, wiring, pass, want);
  if (isNamesake || !want.name)
    return [
      ...misplaced,
      ...(byType && (isMirror || byType !== "widened") ? [{ kind: byType, pass, want }] : []),
    ];
  // A setter with another name than its field was named by someone who saw both.
  const hasOneName = setters.every(({ name }) =>
    [name, namesake(name)].map(spelling).includes(spelling(fields[0] ?? "")),
  );
  const isPassedTwice = wiring.passes.some(
    (other) => other !== pass && other.fields[0] === fields[0],
  );
  const named = wiring.passes.filter((other) => other.isNamesake).length;
  if (
    !isMirror ||
    !hasOneName ||
    isPassedTwice ||
    named * 2 <= wiring.passes.filter(isRelayed).length
  )
    return [];
  return byType === "retyped"
    ? [
        { kind: "removed", pass },
        { kind: "missing", want },
      ]
    : [{ kind: "renamed", pass, want }];
}

function missingFrom(
  project: Project,
  wiring: Wiring,
  likeness: Likeness,
  isShifted: boolean,
): Want[] {
  const {
    assembler: { fn, builder },
    wants,
    passes,
  } = wiring;
  const offered = passes.filter(({ isNamesake }) => isNamesake).length;
  const unfed = wants.filter((want) => !passes.some((pass) => pass.want === want));
  const isAsked = ts.isClassLike(fn.parent) && !!builder && isRequested(project, fn.parent);
  const wasComplete =
    likeness === "mirror"
      ? isAsked || isShifted || unfed.length < offered
      : likeness === "plain" && offered >= unfed.length * OFFERED_PER_MISSING;
  // A setter that is there and is never read is a fault of another kind.
  const hasSetter = ({ name = "" }: Want): boolean =>
    !!builder?.methods.some(
      (method) =>
        method.role !== "read" &&
        method.role !== "build" &&
        namesake(method.name) === spelling(name),
    );
  const isRetired = ({ declaration }: Want): boolean =>
    isDeprecated(declaration) || (likeness !== "mirror" && /^_/.test(nameOf(declaration) ?? ""));
  return unfed.filter(
    (want) =>
      !hasSetter(want) && (want.isRequired ? likeness !== "own" : wasComplete && !isRetired(want)),
  );
}

export function driftsOf(project: Project, wiring: Wiring): Drift[] {
  // With no name in common, nothing shows that the builder ever followed this product.
  if (!wiring.passes.some(({ isNamesake }) => isNamesake)) return [];
  const likeness = likenessOf(project, wiring);
  if (wiring.kind === "literal" && likeness !== "mirror") return [];
  const drifts = wiring.passes.flatMap((pass) =>
    driftsOfPass(project, wiring, pass, likeness === "mirror"),
  );
  const missing = missingFrom(project, wiring, likeness, wiring.passes.some(isMisplaced));
  return [...drifts, ...missing.map((want) => ({ kind: "missing", want }) as const)];
}
