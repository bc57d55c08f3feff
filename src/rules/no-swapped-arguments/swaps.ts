// Finds two arguments of a call that have changed places, unless the code shows that it is meant.
import ts from "typescript";
import { factOf } from "../../flow/callees.js";
import { HASHES, SECRETS } from "../../known/argument-words.js";
import { calledDeclaration, signaturesOf } from "../../program/calls.js";
import { cachedBySyntax, type Project } from "../../program/project.js";
import { type Invocation, nameOf, parametersOf } from "../../program/syntax.js";
import {
  areCrossed,
  areHashAndSecret,
  areOperands,
  inWordsOf,
  mayMean,
  type Name,
  nameOfArgument,
  type Swap,
  wordsMeantBy,
} from "./argument-names.js";
import { isDeliberate } from "./deliberate.js";

const parameterNamesOf = cachedBySyntax((declaration: ts.SignatureDeclaration) =>
  parametersOf(declaration)
    .filter(({ dotDotDotToken }) => !dotDotDotToken)
    .map((each) => nameOf(each) ?? "")
    .map((parameter) => ({ parameter, meaning: wordsMeantBy(parameter) })),
);

type Passed = readonly [argument: ts.Expression, parameter: string];

function mixesUpHash([asPlain, plain]: Passed, [asHash, hashed]: Passed): boolean {
  if (!HASHES.has(hashed) || !SECRETS.has(plain) || HASHES.has(plain)) return false;
  const [first, second] = [asPlain, asHash].map(nameOfArgument);
  return !!first && !!second && areHashAndSecret(first, second);
}

/** `file.name` is a `filename`. */
function spellsOut(name: Name | undefined, meaning: readonly string[] | undefined): boolean {
  return !!name && [...name.owner, ...name.words].join("") === meaning?.join("");
}

function crossedIn(
  args: readonly ts.Expression[],
  parameters: readonly { parameter: string; meaning: string[] }[],
): Swap[] {
  const [[first, second], [one, other]] = [args, parameters];
  if (!first || !second || !one || !other) return [];
  if (
    mixesUpHash([first, one.parameter], [second, other.parameter]) ||
    mixesUpHash([second, other.parameter], [first, one.parameter])
  )
    return [{ args: [first, second], parameters: [one.parameter, other.parameter] }];
  // Two arguments must each share a word with a parameter other than their own.
  const strays = args.filter((argument, index) => {
    const name = nameOfArgument(argument);
    // Meanings are interned, so an argument that is named as its parameter has the very same words.
    const isAtHome =
      name?.owner.length === 0
        ? name.words === parameters[index]?.meaning
        : spellsOut(name, parameters[index]?.meaning);
    return (
      !!name &&
      !isAtHome &&
      parameters.some(({ meaning }, place) => place !== index && mayMean(name, meaning))
    );
  });
  if (strays.length < 2) return [];
  const named = strays.flatMap((argument) => {
    const [name, parameter] = [nameOfArgument(argument), parameters[args.indexOf(argument)]];
    return name && parameter ? [{ argument, name, ...parameter }] : [];
  });
  return named.flatMap((a, index) =>
    named
      .slice(index + 1)
      .filter((b) => !areOperands([a.parameter, b.parameter]))
      .filter((b) => {
        const words = [...a.meaning, ...b.meaning];
        return (
          areCrossed(a.name, b.name, [a.meaning, b.meaning]) ||
          areCrossed(inWordsOf(a.name, words), inWordsOf(b.name, words), [a.meaning, b.meaning])
        );
      })
      .map((b): Swap => ({
        args: [a.argument, b.argument],
        parameters: [a.parameter, b.parameter],
      })),
  );
}

/** Two places of one type take the same values, which spares the checker a walk for each argument. */
function haveOneType(project: Project, call: Invocation, { args }: Swap): boolean {
  const [only, ...overloads] = signaturesOf(project, call);
  if (!only || overloads.length > 0 || only.typeParameters) return false;
  const [first, second] = args.map((argument) => {
    const parameter = only.parameters[call.arguments?.indexOf(argument) ?? -1];
    return parameter && project.checker.getTypeOfSymbol(parameter);
  });
  return !!first && first === second;
}

function fitEitherWay(project: Project, call: Invocation, swap: Swap): boolean {
  if (haveOneType(project, call, swap)) return true;
  const { checker } = project;
  const [a, b] = swap.args;
  const parameters = checker.getResolvedSignature(call)?.parameters;
  const fits = (argument: ts.Expression, place: ts.Expression): boolean => {
    const parameter = parameters?.[call.arguments?.indexOf(place) ?? -1];
    const [declaration, type] = [parameter?.valueDeclaration, checker.getTypeAtLocation(argument)];
    // Inside its function, a parameter with a default is never `undefined`.
    const hasDefault = !!declaration && ts.isParameter(declaration) && !!declaration.initializer;
    return (
      !!parameter &&
      checker.isTypeAssignableTo(
        hasDefault ? type.getNonNullableType() : type,
        checker.getTypeOfSymbol(parameter),
      )
    );
  };
  return fits(a, b) && fits(b, a);
}

export function swapIn(project: Project, call: Invocation): Swap | undefined {
  const args = call.arguments ?? [];
  if (
    args.length < 2 ||
    args.some(ts.isSpreadElement) ||
    args.filter((argument) => nameOfArgument(argument)).length < 2
  )
    return undefined;
  const stated = factOf(project, call, "parameters")
    ?.split(" ")
    .map((parameter) => ({ parameter, meaning: wordsMeantBy(parameter) }));
  const swapsIn = (declaration: ts.Signature["declaration"]): Swap[] =>
    crossedIn(
      args,
      stated ??
        (declaration && !ts.isJSDocSignature(declaration) ? parameterNamesOf(declaration) : []),
    );
  // Only a call that looks crossed against some overload is worth resolving.
  if (!signaturesOf(project, call).some(({ declaration }) => swapsIn(declaration).length > 0))
    return undefined;
  return swapsIn(calledDeclaration(project, call)).find(
    (swap) => fitEitherWay(project, call, swap) && (!!stated || !isDeliberate(project, call, swap)),
  );
}
