// State that a build passes off as present, with `!` or `as`, although nothing checks it.
import ts from "typescript";
import type { Builder, Method } from "../../builders/builders.js";
import { initialBlank, initialWrites } from "../../builders/initial-state.js";
import { maySet } from "../../builders/setters.js";
import { isExamined } from "../../construction/checks.js";
import { guardsOf } from "../../construction/guards.js";
import { conditionOn, conditionsAt, isTested } from "../../flow/conditions.js";
import { type Field, overlap, subfield } from "../../flow/own-state.js";
import { rootedAt } from "../../flow/places.js";
import type { Read } from "../../flow/summaries.js";
import { useOf, variableFilledBy } from "../../flow/uses.js";
import { MEMBER_LISTINGS } from "../../known/collection-names.js";
import { DEEP_COPIES } from "../../known/language-names.js";
import { VALIDATORS } from "../../known/validation-names.js";
import { calledFunction, parameterFor } from "../../program/calls.js";
import { classOfType, constructorOf } from "../../program/classes.js";
import { isElseOfJump } from "../../program/jumps.js";
import { cached, type Project } from "../../program/project.js";
import { functionReturning } from "../../program/returns.js";
import { pathTo } from "../../program/surroundings.js";
import { isWritten, readsOf, symbolOf } from "../../program/symbols.js";
import {
  calleeName,
  callTaking,
  contains,
  descendants,
  enclosingFunction,
  type FunctionNode,
  isAccess,
  isHidden,
  isMethodCall,
  isPrivate,
  isStatic,
  isThis,
  keysBeside,
  lastName,
  nameOf,
  ownNodes,
  parametersOf,
  unwrap,
  wrapped,
} from "../../program/syntax.js";
import { isNullable, isUnknown } from "../../program/types.js";

export interface Assumption {
  readonly at: ts.Node;
  readonly field: Field;
  /** Code for the value, if a guard on it would compile at the start of the build. */
  readonly text: string | undefined;
  /** What the field holds until it is set. */
  readonly blank: string;
}

type Claim = Omit<Assumption, "blank">;

/** Typestate and step builders let the compiler prove that the fields are set. */
function isCheckedByTypes(builder: Builder, build: FunctionNode): boolean {
  if (
    parametersOf(build).length !== build.parameters.length ||
    build.parameters.some(({ dotDotDotToken }) => dotDotDotToken)
  )
    return true;
  const owner = classOfType(builder.type);
  const steps =
    owner?.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ImplementsKeyword)?.types
      .length ?? 0;
  const constructor = owner && constructorOf(owner);
  const changesType = ({ role, source }: Method): boolean =>
    role === "set" &&
    !!source?.fn.type &&
    /\b(Omit|Pick|Exclude)<|&/.test(source.fn.type.getText());
  return (
    steps > 1 ||
    (steps === 1 && !!constructor && isHidden(constructor)) ||
    builder.methods.some(changesType)
  );
}

function isRequired({ checker }: Project, member: ts.Symbol | undefined): boolean {
  if (!member || member.flags & ts.SymbolFlags.Optional) return false;
  const type = checker.getTypeOfSymbol(member);
  return !isNullable(type) && !isUnknown(type);
}

const memberText = (holder: string | undefined, name: string): string | undefined =>
  holder && /^\w+$/.test(name) ? `${holder}.${name}` : undefined;

/** Whether the literal that a value is spread into may give the member itself. */
const suppliedBeside = (value: ts.Node, name: string): boolean =>
  keysBeside(value).some((key = name) => key === name);

/** Whether the function or constructor that is given a value checks it. */
function isCheckedByTaker(project: Project, value: ts.Expression): boolean {
  const call = callTaking(value);
  const fn = call && calledFunction(project, call);
  const parameter = fn && parameterFor(call, fn, wrapped(value));
  return !!parameter && isExamined(project, fn, [rootedAt(parameter)]);
}

/** `const cake = … as Cake`, which a test or a call goes on to look at. */
const isCheckedAfterCast = cached((project, claim: ts.Node): boolean => {
  const variable = ts.isAssertionExpression(claim)
    ? variableFilledBy(project, useOf(claim))
    : undefined;
  const isGivenToCheck = (read: ts.Expression): boolean => {
    const call = callTaking(read);
    return !!call && (VALIDATORS.has(calleeName(call)) || isCheckedByTaker(project, read));
  };
  return (
    !!variable && readsOf(project, variable).some((read) => isTested(read) || isGivenToCheck(read))
  );
});

/** The fields that a static method writes, or gives to a setter where there is no other way in. */
function setByEntries(project: Project, builder: Builder): (field: Field) => boolean {
  const owner = classOfType(builder.type);
  const statics = (owner?.members.filter(isStatic) ?? []).flatMap((member) => descendants(member));
  const written = statics.filter(isAccess).filter(isWritten).map(lastName);
  const constructor = owner && constructorOf(owner);
  const called =
    constructor && isHidden(constructor) ? statics.filter(isMethodCall).map(calleeName) : [];
  const setters = builder.methods.filter(({ name }) => called.includes(name));
  return (field) => written.includes(field) || setters.some((each) => maySet(project, each, field));
}

/** The call that only freezes or copies a value on its way to a cast. */
function copyOf(value: ts.Expression): ts.Expression | undefined {
  const call = wrapped(value) === value ? callTaking(value) : undefined;
  const name = call && useOf(call).cast && calleeName(call);
  return name === "freeze" || name === "assign" || DEEP_COPIES.has(name) ? call : undefined;
}

/** The fields that the `!` or `as` around a read claims to be present. */
function assumedBy(project: Project, { at, field }: Read): Claim[] {
  const { checker } = project;
  const text = isThis(unwrap(at)) || ts.isIdentifier(at) ? undefined : at.getText();
  const holder = at.parent;
  const value =
    ts.isSpreadAssignment(holder) ||
    ts.isPropertyAssignment(holder) ||
    ts.isShorthandPropertyAssignment(holder)
      ? holder.parent
      : (copyOf(at) ?? at);
  const claim = wrapped(value);
  const declaration = isAccess(at) ? symbolOf(project, at)?.valueDeclaration : undefined;
  if (declaration && ts.isPropertyDeclaration(declaration) && declaration.exclamationToken)
    return [{ at, field, text }];
  const start = declaration && ts.isPropertyDeclaration(declaration) && declaration.initializer;
  if (
    start &&
    ts.isAssertionExpression(start) &&
    (functionReturning(at) ?? ts.isSpreadAssignment(holder))
  )
    return checker
      .getTypeAtLocation(start)
      .getProperties()
      .filter((member) => isRequired(project, member) && !suppliedBeside(at, member.name))
      .map(({ name }) => ({
        at: start,
        field: subfield(field, name),
        text: memberText(text, name),
      }));
  if (claim === value || ts.isParenthesizedExpression(claim) || ts.isSatisfiesExpression(claim))
    return [];

  const [actual, claimed] = [checker.getTypeAtLocation(at), checker.getTypeAtLocation(claim)];
  const expected = checker.getContextualType(claim);
  if (
    isUnknown(claimed) ||
    (expected && (isUnknown(expected) || (isNullable(expected) && isNullable(actual))))
  )
    return [];
  const isClaimed = (name: string): boolean => isRequired(project, claimed.getProperty(name));
  if (value !== at && !ts.isSpreadAssignment(holder) && !copyOf(at)) {
    return isNullable(actual) && isClaimed(nameOf(holder as ts.Declaration) ?? "")
      ? [{ at: claim, field, text }]
      : [];
  }
  if (isNullable(actual) && !isNullable(claimed) && value === at)
    return [{ at: claim, field, text }];

  const supplied = checker.getTypeAtLocation(value);
  return claimed.getProperties().flatMap(({ name }) => {
    const own = supplied.getProperty(name);
    const mayBeMissing =
      !!own &&
      isClaimed(name) &&
      ((own.flags & ts.SymbolFlags.Optional) !== 0 || isNullable(checker.getTypeOfSymbol(own)));
    return mayBeMissing
      ? [
          {
            at: claim,
            field: subfield(field, name),
            text: memberText(text, name),
          },
        ]
      : [];
  });
}

/** The fields that every setter of a checked field is sure to set too, as `between(start, end)` does. */
function setAlongWith({ methods }: Builder, checked: ReadonlySet<Field>): ReadonlySet<Field> {
  const companions = new Map<Field, readonly Field[]>();
  for (const { role, source } of methods) {
    const writes = role === "set" ? (source?.effects.writes ?? []) : [];
    const sure = new Set(writes.filter(({ isCertain }) => isCertain).map(({ field }) => field));
    for (const { field } of writes.filter((write) => checked.has(write.field)))
      companions.set(field, companions.get(field)?.filter((each) => sure.has(each)) ?? [...sure]);
  }
  return new Set([...companions.values()].flat());
}

export function assumptionsOf(
  project: Project,
  builder: Builder,
  { source }: Method,
): Assumption[] {
  if (!source || source.effects.isOpaque || isCheckedByTypes(builder, source.fn)) return [];
  const { fn, effects } = source;
  const isCheck = ({ at }: Read): boolean => {
    const call = callTaking(at);
    const { parent } = wrapped(at);
    if (ts.isElementAccessExpression(parent) || ts.isArrayLiteralExpression(parent))
      return isTested(parent) || guardsOf(project, fn).length > 0;
    const use = useOf(at);
    const lister = use.kind === "contained" ? callTaking(use.whole) : undefined;
    if (lister && MEMBER_LISTINGS.has(calleeName(lister))) return guardsOf(project, fn).length > 0;
    return (
      isTested(at) ||
      isCheckedByTaker(project, at) ||
      (!!call &&
        ts.isCallExpression(call) &&
        !functionReturning(call) &&
        !copyOf(at) &&
        wrapped(at) === at)
    );
  };
  const checks = effects.reads.filter(isCheck);
  const checkedFields = new Set(checks.map(({ field }) => field));
  const vouchedFor = new Set([...checkedFields, ...setAlongWith(builder, checkedFields)]);
  // In `this.isSecure ? this.cert! : …`, whatever set the one may have set the other.
  const dependsOnState = (at: ts.Node): boolean =>
    pathTo(at)
      .flatMap((branch) => (isElseOfJump(branch) ? [] : (conditionOn(branch) ?? [])))
      .some(({ expression }) => effects.reads.some((read) => contains(expression, read.at)));
  // A private helper that the build calls on every path is a part of it.
  const parts = new Set<ts.Node | undefined>(
    ownNodes(fn)
      .filter(isMethodCall)
      .filter((call) => conditionsAt(project, call, { limit: 1 }).length === 0)
      .map((call) => calledFunction(project, call))
      .filter((helper) => helper && effects.callees.has(helper) && isPrivate(helper)),
  );
  const isInBuild = (at: ts.Node): boolean => contains(fn, at) || parts.has(enclosingFunction(at));
  const isSetByEntry = setByEntries(project, builder);
  return effects.reads
    .filter(({ at, field }) => isInBuild(at) && !vouchedFor.has(field) && !dependsOnState(at))
    .flatMap((read) => assumedBy(project, read))
    .filter(({ at }) => !isCheckedAfterCast(project, at))
    .filter(
      ({ field }) =>
        !vouchedFor.has(field) &&
        !checks.some((check) => overlap(check.field, field)) &&
        !isSetByEntry(field),
    )
    .filter(
      ({ field, at }) =>
        !effects.writes.some((write) => overlap(write.field, field) && write.site.end <= at.pos),
    )
    .map((claim) => ({
      ...claim,
      blank: initialBlank(project, builder, fn, claim.field) ?? "",
    }))
    .filter(({ blank }) => blank === "undefined" || blank === "null")
    .filter(
      ({ field }) =>
        !initialWrites(project, builder)?.some(
          (write) =>
            write.field === field &&
            !!write.value &&
            !isNullable(project.checker.getTypeAtLocation(write.value)),
        ),
    );
}
