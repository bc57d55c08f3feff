// The constructors and factories that store a constrained value without checking it.
import ts from "typescript";
import { builderDefinedBy } from "../../builders/builders.js";
import { checksOf, isExamined, isValidatedOnceMade } from "../../construction/checks.js";
import { constructionsIn, factoriesOf } from "../../construction/factories.js";
import { guardsOf } from "../../construction/guards.js";
import { identitiesOf, inputsIn } from "../../construction/inputs.js";
import {
  inputOf,
  invariantsOf,
  type Slot,
  slotsOf,
  storesOfBase,
  valueOrWholeFor,
} from "../../construction/invariants.js";
import { isSuccess } from "../../errors/failures.js";
import { returnedOutcome } from "../../errors/outcomes.js";
import { isVague } from "../../errors/values.js";
import { anyOverlap, ownPlace, type Place } from "../../flow/places.js";
import { effectsOf } from "../../flow/summaries.js";
import { VALIDATORS, VOUCHES } from "../../known/validation-names.js";
import { bodyOfDeclaration, calledFunction, returnTypeOf } from "../../program/calls.js";
import { constructorOf } from "../../program/classes.js";
import { isDecorated } from "../../program/decorators.js";
import { cachedBySyntax, type Project } from "../../program/project.js";
import { returnedValues } from "../../program/returns.js";
import { resolved, variableOf } from "../../program/symbols.js";
import {
  calleeName,
  type ClassNode,
  type FunctionNode,
  isAmbient,
  isHidden,
  isMethodCall,
  isStatic,
  isThis,
  nameOf,
  ownNodes,
  wrapped,
} from "../../program/syntax.js";
import { isOnly, propertyType } from "../../program/types.js";
import { reliedOnMembersOf } from "./entities.js";
import {
  type Evidence,
  evidenceFor,
  isUnconstrained,
  type Names,
  uncalledValidatorsOf,
} from "./evidence.js";
import { guardedMembersOf } from "./guarded-setters.js";
import { boxedSlotsOf, onlyKeyOf } from "./wrappers.js";

export interface Unvalidated {
  /** The constructor, or the factory of a private one. */
  readonly fn: FunctionNode;
  /** The parameter of `fn` that brings the value. */
  readonly parameter: ts.ParameterDeclaration;
  readonly name: string;
  /** Whether that parameter is the value itself, so that a guard can be written on it. */
  readonly isDirect: boolean;
  readonly evidence: Evidence;
  /** Whether some other factory does check the value. */
  readonly hasValidator: boolean;
}

type Finding = Omit<Unvalidated, "hasValidator">;

const decoratedNamesOf = cachedBySyntax(
  (owner: ClassNode) => new Set(owner.members.filter(isDecorated).map(nameOf)),
);

/** A validation library's decorator stands on the field or the parameter. */
function hasValidatingDecorator(owner: ClassNode, { parameter, field }: Slot): boolean {
  return isDecorated(parameter) || decoratedNamesOf(owner).has(field);
}

/** A factory of one plain value, bare or in an object, whose type names a specific error, and which only ever succeeds. */
function declaredError(
  project: Project,
  fn: FunctionNode,
  parameter: ts.ParameterDeclaration,
): Evidence | undefined {
  const errors = returnedOutcome(project, fn)?.errors ?? [];
  const succeeds = (value: ts.Expression): boolean =>
    ts.isNewExpression(value) || isSuccess(project, value);
  const isUnkept =
    errors.length > 0 &&
    !errors.some(isVague) &&
    returnedValues(fn).every((value) => succeeds(resolved(project, value))) &&
    guardsOf(project, fn).length === 0;
  const [type, key] = [project.checker.getTypeAtLocation(parameter), onlyKeyOf(project, parameter)];
  const given = key === undefined ? type : propertyType(project, type, key);
  return isUnkept && given && isUnconstrained(project, given)
    ? { kind: "declaredError", errors }
    : undefined;
}

function inFactory(
  project: Project,
  owner: ClassNode,
  fn: FunctionNode,
  slot: Slot,
  names: Names,
): Finding[] {
  return constructionsIn(project, fn, owner).flatMap((call) => {
    const { value, isWhole } = valueOrWholeFor(project, call, slot);
    const inputs = value ? inputsIn(project, [value]) : [];
    const isRaw = (each: ts.ParameterDeclaration): boolean =>
      inputs.some(({ root }) => root === each) &&
      project.checker.getTypeAtLocation(each).getSymbol()?.valueDeclaration !== owner;
    const parameter = fn.parameters.find(isRaw);
    if (
      !value ||
      !parameter ||
      isExamined(project, fn, inputs) ||
      isValidatedOnceMade(project, call)
    )
      return [];
    const isDirect =
      !isWhole &&
      identitiesOf(project, value).some(
        ({ root, path }) => root === parameter && path.length === 0,
      );
    const evidence =
      evidenceFor(project, owner, slot, names, isDirect ? [parameter] : []) ??
      (isDirect || onlyKeyOf(project, parameter)
        ? declaredError(project, fn, parameter)
        : undefined);
    return evidence
      ? [
          {
            fn,
            parameter,
            name: isDirect ? (nameOf(parameter) ?? "") : (slot.key ?? slot.field ?? ""),
            isDirect,
            evidence,
          },
        ]
      : [];
  });
}

/** A factory's parameter that an uncalled validator takes under the same name and type. */
function leftForValidators(project: Project, owner: ClassNode): Finding[] {
  return uncalledValidatorsOf(project, owner).flatMap(({ method, fn: validator }) =>
    // A factory may return its class under an interface, so any static method that constructs it counts.
    owner.members
      .filter((member) => isStatic(member) && !VOUCHES.has(nameOf(member) ?? ""))
      .flatMap((member) => bodyOfDeclaration(member) ?? [])
      .flatMap((fn): Finding[] => {
        const isTaken = (own: ts.ParameterDeclaration): boolean =>
          validator.parameters.some(
            (each) => nameOf(each) === nameOf(own) && each.type?.getText() === own.type?.getText(),
          );
        const parameter = fn.parameters.find(isTaken);
        const isChecked =
          parameter &&
          checksOf(project, fn).some(
            // What the objects that it makes go on to check is no stand-in for the validator.
            ({ inputs, guard }) =>
              inputs.some(({ root }) => root === parameter) &&
              !(guard.via.length > 1 && guard.via.some(ts.isNewExpression)),
          );
        if (!parameter || isChecked || constructionsIn(project, fn, owner).length === 0) return [];
        return [
          {
            fn,
            parameter,
            name: nameOf(parameter) ?? "",
            isDirect: true,
            evidence: { kind: "unusedValidator", method },
          },
        ];
      }),
  );
}

/** The parameter whose field a method of the new object reads, as in `this.isValid()`. */
function storedAndReadBy(
  project: Project,
  fn: FunctionNode,
  call: ts.CallExpression,
): ts.ParameterDeclaration | undefined {
  const isOwn = isMethodCall(call) && isThis(call.expression.expression);
  const body = isOwn ? calledFunction(project, call)?.body : undefined;
  if (!body || !ts.isConstructorDeclaration(fn)) return undefined;
  const read = inputsIn(project, [body]);
  return slotsOf(project, fn).find(({ field }) => anyOverlap(read, [ownPlace(field ?? "")]))
    ?.parameter;
}

/** `isValid(text);`, where the test only answers and cannot throw. */
function ignoredVerdictIn(project: Project, fn: FunctionNode): Finding[] {
  return ownNodes(fn)
    .filter(ts.isCallExpression)
    .filter(
      (call) => VALIDATORS.has(calleeName(call)) && ts.isExpressionStatement(wrapped(call).parent),
    )
    .flatMap((call): Finding[] => {
      const test = calledFunction(project, call);
      const parameter =
        fn.parameters.find((each) =>
          call.arguments.some((argument) => variableOf(project, argument) === each),
        ) ?? storedAndReadBy(project, fn, call);
      if (!test || !parameter || !isOnly(returnTypeOf(project, test), ts.TypeFlags.BooleanLike))
        return [];
      const { writes, actsOutside, isOpaque } = effectsOf(project, test);
      const onlyAnswers =
        writes.length === 0 && !actsOutside && !isOpaque && guardsOf(project, test).length === 0;
      const evidence = { kind: "ignoredVerdict", call } as const;
      return onlyAnswers
        ? [{ fn, parameter, name: nameOf(parameter) ?? "", isDirect: false, evidence }]
        : [];
    });
}

/** A value as it comes, and the fields of a base class that it goes into. */
function placesOf(project: Project, constructor: FunctionNode, slot: Slot): Place[] {
  const holders = storesOfBase(project, constructor).filter(({ value }) =>
    anyOverlap(inputsIn(project, [value]), [inputOf(slot)]),
  );
  return [inputOf(slot), ...holders.map(({ field }) => ownPlace(field))];
}

/** At most one for each constructor or factory. */
export function unvalidatedIn(project: Project, owner: ClassNode, names: Names): Unvalidated[] {
  const constructor = constructorOf(owner);
  // A builder only collects values. Its product is the one to check them.
  if (!constructor || isAmbient(owner) || builderDefinedBy(project, owner)) return [];
  const found = new Map<FunctionNode, Unvalidated>();
  const stored = slotsOf(project, constructor).flatMap((each) => [
    each,
    ...reliedOnMembersOf(project, owner, each),
    ...guardedMembersOf(project, owner, each),
  ]);
  for (const slot of [...stored, ...boxedSlotsOf(project, constructor)].filter(
    (each) => !hasValidatingDecorator(owner, each),
  )) {
    const { parameter, key } = slot;
    let findings: Finding[];
    if (isHidden(constructor)) {
      const factories = factoriesOf(project, owner).filter(
        ({ name, member }) => !isHidden(member) && !VOUCHES.has(name),
      );
      findings = factories.flatMap(({ fn }) => inFactory(project, owner, fn, slot, names));
    } else {
      const evidence = evidenceFor(project, owner, slot, names);
      findings = evidence
        ? [
            {
              fn: constructor,
              parameter,
              name: key ?? nameOf(parameter) ?? "",
              isDirect: key === undefined,
              evidence,
            },
          ]
        : [];
    }
    if (
      findings.length === 0 ||
      isExamined(project, constructor, placesOf(project, constructor, slot))
    )
      continue;
    // A factory that parses text checks its own reading, which leaves a public constructor's promise unkept.
    const isPromised = findings.some(
      ({ fn, evidence }) => fn === constructor && evidence.kind === "documented",
    );
    const hasValidator = invariantsOf(project, owner).some(
      ({ slot: guarded, input: { root } }) =>
        guarded.parameter === parameter && (!isPromised || ts.isParameter(root)),
    );
    for (const finding of findings)
      if (!found.has(finding.fn)) found.set(finding.fn, { ...finding, hasValidator });
  }
  const unheard = found.has(constructor)
    ? []
    : [
        ...[constructor, ...factoriesOf(project, owner).map(({ fn }) => fn)].flatMap((fn) =>
          ignoredVerdictIn(project, fn),
        ),
        ...leftForValidators(project, owner),
      ];
  for (const finding of unheard) {
    if (!found.has(finding.fn)) found.set(finding.fn, { ...finding, hasValidator: false });
  }
  return [...found.values()];
}
