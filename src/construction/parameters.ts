// What the parameters of a constructor or factory are for.
import ts from "typescript";
import {
  BUILT_IN_SERVICES,
  CLIENT_TYPES,
  CONVERTERS,
  GETTERS,
  SERVICES,
  SETTINGS,
  VALUE_METHODS,
} from "../known/factory-names.js";
import { INJECTORS } from "../known/framework-names.js";
import { calledFunction } from "../program/calls.js";
import { isBuiltIn } from "../program/packages.js";
import type { Project } from "../program/project.js";
import { isExported, referencesTo, variableOf } from "../program/symbols.js";
import { calleeName, enclosingFunction, isHidden, isSuper, nameOf } from "../program/syntax.js";
import {
  declaredName,
  isCallable,
  isOnly,
  isPrimitive,
  isUnknown,
  presentMembers,
} from "../program/types.js";

export function isOptional(parameter: ts.ParameterDeclaration): boolean {
  if (parameter.questionToken) return true;
  // A default before a required parameter cannot be left out, but it can be skipped with `undefined`.
  return parameter.initializer !== undefined;
}

export function isBoolean({ checker }: Project, parameter: ts.ParameterDeclaration): boolean {
  return isOnly(checker.getTypeAtLocation(parameter), ts.TypeFlags.BooleanLike);
}

function hasBehaviour(project: Project, type: ts.Type): boolean {
  if (isCallable(type) || type.getConstructSignatures().length > 0) return true;
  const symbol = type.getSymbol();
  if (symbol?.declarations?.some((each) => isBuiltIn(project, each))) {
    if (!(symbol.flags & ts.SymbolFlags.TypeLiteral)) return BUILT_IN_SERVICES.has(symbol.name);
  }
  if (project.checker.isTupleType(type)) return false;
  const converts = CONVERTERS.has(declaredName(type));
  // A method settles it without a look at the types of the fields.
  const isMethod = ({ flags }: ts.Symbol): number => Math.sign(flags & ts.SymbolFlags.Method);
  return type
    .getProperties()
    .toSorted((a, b) => isMethod(b) - isMethod(a))
    .some((member) => {
      const declaration = member.declarations?.[0];
      if ((!converts && VALUE_METHODS.has(member.name)) || (declaration && isHidden(declaration)))
        return false;
      const isRequired = !(member.flags & ts.SymbolFlags.Optional);
      return isRequired && isCallable(project.checker.getTypeOfSymbol(member));
    });
}

/** An object with behaviour, as opposed to a value. `undefined` when the type does not resolve. */
export function isService(
  project: Project,
  parameter: ts.ParameterDeclaration,
): boolean | undefined {
  const { initializer } = parameter;
  if (initializer && ts.isCallExpression(initializer) && INJECTORS.has(calleeName(initializer)))
    return true;
  const type = project.checker.getTypeAtLocation(parameter);
  if (isUnknown(type)) {
    const isUnresolved = parameter.type !== undefined && ts.isTypeReferenceNode(parameter.type);
    return isUnresolved ? undefined : SERVICES.has(nameOf(parameter));
  }
  const members = presentMembers(project.checker.getBaseConstraintOfType(type) ?? type);
  if (members.length === 0 || members.some(isPrimitive)) return false;
  return members.every((member) => hasBehaviour(project, member));
}

/** Whether a type only acts. An entity or a value object has behaviour too, but is there for its data. */
function onlyActs(project: Project, type: ts.Type): boolean {
  const members = type.getProperties().filter(({ declarations }) => !declarations?.some(isHidden));
  const acts = ({ name }: ts.Symbol): boolean => !VALUE_METHODS.has(name) && !GETTERS.has(name);
  const takesArguments = (member: ts.Symbol): boolean =>
    !VALUE_METHODS.has(member.name) &&
    project.checker
      .getTypeOfSymbol(member)
      .getCallSignatures()
      .some(({ parameters }) => parameters.length > 0);
  return (
    members.every((member) => isCallable(project.checker.getTypeOfSymbol(member))) &&
    members.some((member) => acts(member) || takesArguments(member))
  );
}

/** A service that is wired in, as opposed to a callback, an entity or a value object. */
export function isCollaborator(project: Project, parameter: ts.ParameterDeclaration): boolean {
  if (isService(project, parameter) === false) return false;
  const type = project.checker.getTypeAtLocation(parameter).getNonNullableType();
  const annotation =
    parameter.type && ts.isTypeReferenceNode(parameter.type) ? parameter.type : undefined;
  const name = declaredName(type) ?? annotation?.typeName.getText();
  // A library's client, such as knex or axios, may itself be callable.
  if (isCallable(type) && type.getProperties().length === 0) return false;
  return (
    CLIENT_TYPES.has(name) ||
    [nameOf(parameter), name].some((each) => SERVICES.has(each)) ||
    CONVERTERS.has(name) ||
    BUILT_IN_SERVICES.has(name) ||
    onlyActs(project, type)
  );
}

/** A constructor that is private in effect: it checks its first argument against a value that its module keeps to itself. */
export function demandsToken(
  project: Project,
  { parameters: [first] }: ts.ConstructorDeclaration,
): boolean {
  if (!first || !/^(any|unknown|symbol|object)$/.test(first.type?.getText() ?? "")) return false;
  const isSecret = (value: ts.Expression): boolean => {
    const variable = variableOf(project, value);
    return (
      !!variable &&
      ts.isVariableDeclaration(variable) &&
      !enclosingFunction(variable) &&
      variable.getSourceFile() === first.getSourceFile() &&
      !isExported(project, variable)
    );
  };
  return referencesTo(project, first).some(({ parent }) => {
    if (ts.isBinaryExpression(parent)) return [parent.left, parent.right].some(isSecret);
    if (!ts.isCallExpression(parent)) return false;
    const base =
      isSuper(parent.expression) &&
      parent.arguments[0] &&
      variableOf(project, parent.arguments[0]) === first
        ? calledFunction(project, parent)
        : undefined;
    return base && ts.isConstructorDeclaration(base) && base.pos < first.pos
      ? demandsToken(project, base)
      : parent.arguments.some(isSecret);
  });
}

export function isSettings({ checker }: Project, parameter: ts.ParameterDeclaration): boolean {
  return SETTINGS.has(nameOf(parameter)) && !isPrimitive(checker.getTypeAtLocation(parameter));
}
