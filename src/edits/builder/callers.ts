// Finds every call of a constructor or factory, where it can be shown that there is no other.
import ts from "typescript";
import { constructorOf } from "../../program/classes.js";
import { isDecorated } from "../../program/decorators.js";
import { cachedBySyntax, type Project } from "../../program/project.js";
import { isExported, referencesTo } from "../../program/symbols.js";
import {
  accessedName,
  type ClassNode,
  declarationOfFunction,
  descendants,
  enclosingClass,
  type FunctionNode,
  hasOperator,
  type Invocation,
  isAccess,
  isInvocation,
  isStatic,
  isSuper,
  isThis,
  nameOf,
  ownNodes,
} from "../../program/syntax.js";
import type { Site } from "./site.js";
import { holderOf, type Producer } from "./subjects.js";

function callOf(callee: ts.Expression): Invocation[] | undefined {
  const { parent } = callee;
  return isInvocation(parent) && parent.expression === callee ? [parent] : undefined;
}

function superCalls(subclass: ts.ClassLikeDeclaration): Invocation[] | undefined {
  const fn = constructorOf(subclass);
  // Without a constructor of its own, the subclass hands the parameters on to its own callers.
  return (
    fn &&
    ownNodes(fn)
      .filter(ts.isCallExpression)
      .filter(({ expression }) => isSuper(expression))
  );
}

/** The calls that one mention of the class makes. Absent if the class may be called through it. */
function callsAt(factory: string | undefined, mention: ts.Expression): Invocation[] | undefined {
  const { parent } = mention;
  if (ts.isNewExpression(parent) && parent.expression === mention) return factory ? [] : [parent];
  if (isAccess(parent) && parent.expression === mention) {
    const name = accessedName(parent);
    if (name === undefined || name === "bind") return undefined;
    return name === factory ? callOf(parent) : [];
  }
  if (hasOperator(parent, ts.SyntaxKind.InstanceOfKeyword)) return [];
  if (!ts.isHeritageClause(parent.parent)) return undefined;
  const { token, parent: heir } = parent.parent;
  if (token === ts.SyntaxKind.ImplementsKeyword || !ts.isClassLike(heir)) return [];
  return factory ? undefined : superCalls(heir);
}

/** The names after `typeof`, and whether `this.constructor` or `new.target` is used as a class. */
const indirectionsIn = cachedBySyntax(({ text }: ts.SourceFile) => ({
  queried: new Set(
    [...text.matchAll(/\btypeof\s+([\p{ID_Continue}$]+)/gu)].map(([, name]) => name),
  ),
  usesConstructor: /\.constructor\b(?!\.name\b)|\bnew\.target\b(?!\.name\b)/.test(text),
}));

function callsOfClass(
  project: Project,
  owner: ClassNode,
  fn: FunctionNode,
  site: Site,
): Invocation[] | undefined {
  const member = declarationOfFunction(fn);
  const factory = ts.isConstructorDeclaration(fn) ? undefined : nameOf(member);
  if (isDecorated(owner) || indirectionsIn(owner.getSourceFile()).usesConstructor) return undefined;
  if (!ts.isConstructorDeclaration(fn) && (!factory || !isStatic(member))) return undefined;
  const calls = mentionsOf(project, owner, site).map((mention) => callsAt(factory, mention));
  if (!calls.every((each) => each !== undefined)) return undefined;
  // Called on a subclass, a static method's `new this` reaches the subclass's constructor.
  const callees = calls.flat().map(({ expression }) => expression);
  return callees.some(isThis) && callees.some(isSuper) ? undefined : calls.flat();
}

const selvesOf = cachedBySyntax((owner: ClassNode): readonly ts.Expression[] =>
  owner.members
    .filter((member) => isStatic(member) || ts.isClassStaticBlockDeclaration(member))
    .flatMap((member) => descendants(member))
    .filter(ts.isExpression)
    .filter((node) => isThis(node) && enclosingClass(node) === owner),
);

function mentionsOf(project: Project, owner: ClassNode, site: Site): ts.Expression[] {
  const named = [...new Set([site.binding, owner])].flatMap((each) => referencesTo(project, each));
  return [...new Set([...named, ...selvesOf(owner)])];
}

/** Absent if the class or function is seen outside its file, or is used as a value that could be called. */
export function callersOf(
  project: Project,
  { fn }: Producer,
  site: Site,
): Invocation[] | undefined {
  const file = fn.getSourceFile();
  // The template of a Vue or Svelte file may have calls too.
  const isComponent = !/\.[cm]?tsx?$/i.test(file.fileName);
  const isShared = isComponent || site.isGlobal || isExported(project, site.binding);
  if (isShared || indirectionsIn(file).queried.has(site.name)) return undefined;
  const holder = holderOf(fn);
  if (holder) return ts.isClassLike(holder) ? callsOfClass(project, holder, fn, site) : undefined;
  // A function expression's own name is another way to call it.
  if (ts.isFunctionExpression(fn) && fn.name) return undefined;
  const calls = referencesTo(project, site.binding).map(callOf);
  return calls.every((each) => each !== undefined) ? calls.flat() : undefined;
}
