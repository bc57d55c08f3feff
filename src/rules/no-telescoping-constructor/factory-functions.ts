// The factories that stand outside the class of their product: functions, and the methods of other classes.
import ts from "typescript";
import { ownBuildMethodsOf } from "../../builders/entries.js";
import { asFactory } from "../../construction/factories.js";
import { siteOf } from "../../edits/builder/site.js";
import { holderOf, producerOf } from "../../edits/builder/subjects.js";
import { useOf, variableFilledBy } from "../../flow/uses.js";
import {
  FACTORY_CLASSES,
  GENERAL_FACTORIES,
  HOOKS,
  MAKING_VERBS,
  VALUE_WRAPPERS,
} from "../../known/factory-names.js";
import { bodyOfDeclaration } from "../../program/calls.js";
import { isBuiltIn } from "../../program/packages.js";
import { cached, type Project } from "../../program/project.js";
import { returnedValues } from "../../program/returns.js";
import { constantValueOf, declarationOf, referencesTo } from "../../program/symbols.js";
import {
  calleeName,
  callTaking,
  contains,
  declarationOfFunction,
  enclosingFunction,
  type FunctionNode,
  hasOperator,
  isAccess,
  isHidden,
  isInvocation,
  isMethodCall,
  isStatic,
  nameOf,
  ownNodes,
  parametersOf,
  rootOf,
  unwrapAwait,
  within,
  wrapped,
} from "../../program/syntax.js";
import { actionsOf } from "../../program/temporaries.js";
import { factoryLadder } from "./factory-ladders.js";
import { hasNamedWayIn } from "./remedied.js";
import {
  type Limits,
  MAX_RUNGS,
  mayTelescope,
  type Telescope,
  telescopeOf,
} from "./telescoping.js";

/** How far a returned value is followed through constants and wrappers such as `ok(…)`. */
const MAX_STEPS = 4;

function isAtTopLevel({ parent }: ts.Node): boolean {
  return ts.isSourceFile(parent) || ts.isModuleBlock(parent);
}

/** Whether callers know a function by its own name and signature, unlike a callback or a handler. */
function standsAlone(project: Project, fn: FunctionNode): boolean {
  if (ts.isConstructorDeclaration(fn) || ts.isAccessor(fn) || fn.asteriskToken) return false;
  const declaration = declarationOfFunction(fn);
  const holder = holderOf(fn);
  if (holder && ts.isClassLike(holder)) {
    if (isHidden(declaration) || enclosingFunction(holder)) return false;
    return isStatic(declaration) || FACTORY_CLASSES.has(nameOf(holder));
  }
  const site = siteOf(project, holder ?? fn);
  return !!site && isAtTopLevel(site.statement);
}

/** The expression that makes a new object of the program's own, if `value` is or holds one. */
function constructionOf(
  project: Project,
  value: ts.Expression,
  steps = 0,
): ts.Expression | undefined {
  const inner = unwrapAwait(value);
  if (ts.isObjectLiteralExpression(inner)) return inner;
  if (steps >= MAX_STEPS) return undefined;
  if (ts.isIdentifier(inner)) {
    const held = constantValueOf(project, inner);
    return held && enclosingFunction(held) ? constructionOf(project, held, steps + 1) : undefined;
  }
  if (!isInvocation(inner)) return undefined;
  if (ts.isNewExpression(inner)) {
    const made = declarationOf(project, inner.expression);
    const isBuilder = made && ts.isClassLike(made) && ownBuildMethodsOf(project, made).length > 0;
    return made && !isBuiltIn(project, made) && !isBuilder ? inner : undefined;
  }
  const wrappedValue = inner.arguments.at(-1);
  if (wrappedValue && VALUE_WRAPPERS.has(calleeName(inner)))
    return constructionOf(project, wrappedValue, steps + 1);
  const callee = isMethodCall(inner) ? declarationOf(project, inner.expression) : undefined;
  return callee && ts.isClassElement(callee) && asFactory(project, callee) ? inner : undefined;
}

/** Whether a use of a parameter puts it into `construction` as it is, or with a default. */
function isStoredIn(construction: ts.Expression, use: ts.Expression): boolean {
  const passesOn = (node: ts.Node): boolean =>
    ts.isPropertyAssignment(node) ||
    ts.isShorthandPropertyAssignment(node) ||
    ts.isObjectLiteralExpression(node) ||
    hasOperator(node, ts.SyntaxKind.QuestionQuestionToken);
  const end = ts.findAncestor(
    wrapped(use).parent,
    (node) => node === construction || !passesOn(node),
  );
  return end === construction;
}

/** `made.size = size`, on the variable that holds the construction. */
function isAssignedInto(
  project: Project,
  construction: ts.Expression,
  use: ts.Expression,
): boolean {
  const { parent } = wrapped(use);
  if (!hasOperator(parent, ts.SyntaxKind.EqualsToken) || !isAccess(parent.left)) return false;
  return constantValueOf(project, rootOf(parent.left)) === construction;
}

/** `const look = { size }; return new Badge(look)` */
function isGatheredFor(project: Project, construction: ts.Expression, use: ts.Expression): boolean {
  const place = useOf(use);
  const variable =
    place.kind === "contained" ? variableFilledBy(project, useOf(place.whole)) : undefined;
  return !!variable && within(construction, referencesTo(project, variable)).length > 0;
}

/** A use in a local function, which the methods of the returned object go on to call. */
function isKeptByClosure(
  fn: FunctionNode,
  construction: ts.Expression,
  use: ts.Expression,
): boolean {
  const user = enclosingFunction(use);
  return (
    ts.isObjectLiteralExpression(construction) &&
    construction.properties.some(bodyOfDeclaration) &&
    !!user &&
    user !== fn &&
    !(ts.isExpression(user) && callTaking(user))
  );
}

/** Whether a body does nothing but check its values and return. */
function onlyReturns({ body }: FunctionNode): boolean {
  return (
    !body ||
    !ts.isBlock(body) ||
    actionsOf(body).every(
      (each) =>
        ts.isReturnStatement(each) ||
        (ts.isIfStatement(each) &&
          !each.elseStatement &&
          actionsOf(each.thenStatement).every(
            (exit) => ts.isReturnStatement(exit) || ts.isThrowStatement(exit),
          )),
    )
  );
}

/**
 * Whether a function is there to put its arguments into a new object. One that is named for making
 * may work on them on the way. Any other must do nothing else.
 */
function assembles(project: Project, fn: FunctionNode, name: string): boolean {
  const isNamedForIt = MAKING_VERBS.has(name) || (!!holderOf(fn) && GENERAL_FACTORIES.has(name));
  if (HOOKS.has(name) || (!isNamedForIt && !onlyReturns(fn))) return false;
  // What waits for something else is an operation, such as one that saves a row.
  if (ownNodes(fn).some(ts.isAwaitExpression)) return false;
  const parameters = parametersOf(fn);
  return returnedValues(fn).some((value) => {
    const made = constructionOf(project, value);
    const reaches = (use: ts.Expression): boolean =>
      !!made &&
      (isNamedForIt
        ? contains(made, use) ||
          isGatheredFor(project, made, use) ||
          isAssignedInto(project, made, use) ||
          isKeptByClosure(fn, made, use)
        : isStoredIn(made, use));
    const stored = made
      ? parameters.filter((each) => referencesTo(project, each).some(reaches))
      : [];
    return isNamedForIt
      ? stored.length > parameters.length / 2
      : !!made && stored.length >= parameters.length - 1;
  });
}

/** The file's ladder of functions that are named for making and lead to a factory, shortest first. */
const ladderIn = cached((project, file: ts.SourceFile): readonly FunctionNode[] => {
  const named = file.statements
    .flatMap((each): readonly ts.Declaration[] => {
      if (ts.isVariableStatement(each)) return each.declarationList.declarations;
      return ts.isFunctionDeclaration(each) ? [each] : [];
    })
    .flatMap((each) => bodyOfDeclaration(each) ?? [])
    .filter((fn) => MAKING_VERBS.has(nameOf(fn)) && standsAlone(project, fn));
  const rungs =
    named.length > MAX_RUNGS
      ? factoryLadder(
          project,
          named.map((fn) => ({ fn })),
        )
      : [];
  const top = rungs.at(-1)?.fn;
  return top && rungs.length > MAX_RUNGS && assembles(project, top, nameOf(top) ?? "")
    ? rungs.map(({ fn }) => fn)
    : [];
});

function telescopeOfLadder(project: Project, ladder: readonly FunctionNode[]): Telescope[] {
  const [bottom, top] = [ladder[0], ladder.at(-1)];
  if (!bottom || !top || hasNamedWayIn(project, producerOf(project, top))) return [];
  const at = declarationOfFunction(bottom);
  return [
    {
      creator: producerOf(project, top),
      at,
      excess: "factories",
      count: ladder.length,
      limit: MAX_RUNGS,
    },
  ];
}

/** The telescope that a function is, if it is a factory and no class's own. */
export function telescopeOfFunction(
  project: Project,
  fn: FunctionNode,
  limits: Limits,
): Telescope[] {
  const ladder = ladderIn(project, fn.getSourceFile());
  if (ladder.includes(fn)) return fn === ladder[0] ? telescopeOfLadder(project, ladder) : [];
  if (!fn.body || !mayTelescope(fn, limits) || !standsAlone(project, fn)) return [];
  const declaration = declarationOfFunction(fn);
  const name = nameOf(declaration);
  if (name === undefined || !assembles(project, fn, name)) return [];
  if (ts.isClassElement(declaration) && asFactory(project, declaration)) return [];
  const maker = producerOf(project, fn);
  return telescopeOf(project, maker, limits).filter(() => !hasNamedWayIn(project, maker));
}
