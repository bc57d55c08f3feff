// What a `@builder` tag asks a builder for, while it has none.
import ts from "typescript";
import {
  builderEntriesOf,
  classesIn,
  ownBuildMethodsOf,
  takesOptions,
} from "../../builders/entries.js";
import { type Request, requestOn } from "../../builders/requests.js";
import { factoriesOf, successTypes } from "../../construction/factories.js";
import {
  frontsConstructor,
  isShape,
  producerOf,
  type Subject,
} from "../../edits/builder/subjects.js";
import { GENERAL_FACTORIES } from "../../known/factory-names.js";
import { returnTypeOf } from "../../program/calls.js";
import { constructorOf } from "../../program/classes.js";
import { overloadsOf } from "../../program/overloads.js";
import { cached, type Project } from "../../program/project.js";
import { symbolOf } from "../../program/symbols.js";
import {
  type ClassNode,
  type FunctionNode,
  isAmbient,
  isFunction,
  isHidden,
} from "../../program/syntax.js";
import { hasNamedWayIn, isCalledByName } from "./remedied.js";

export interface Requested {
  readonly request: Request;
  /** Absent where the tag stands on something that cannot be built. */
  readonly subject: Subject | undefined;
}

/** The usual way into a class: its general factory if that stands in front of the constructor. */
function wayInto(project: Project, owner: ClassNode): FunctionNode | undefined {
  const fn = constructorOf(owner);
  const factories = factoriesOf(project, owner).filter(
    (factory) => !isHidden(factory.member) && !takesOptions(factory.fn),
  );
  const general = factories.filter(
    ({ name }) => factories.length === 1 || GENERAL_FACTORIES.has(name),
  );
  const front = general.find(frontsConstructor);
  return front?.fn ?? (fn && !isHidden(fn) ? fn : (general[0]?.fn ?? fn));
}

function subjectOf(project: Project, node: ts.Node): Subject | undefined {
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return node;
  const fn = ts.isClassLike(node) ? wayInto(project, node) : isFunction(node) ? node : undefined;
  return fn && !ts.isAccessor(fn) ? producerOf(project, fn) : undefined;
}

function hasBuilder(project: Project, subject: Subject): boolean {
  if (!isShape(subject))
    return subject.owner ? hasNamedWayIn(project, subject) : isCalledByName(project, subject.fn);
  return shapesBuiltIn(project, subject.getSourceFile()).has(symbolOf(project, subject.name));
}

/** By the name that a build method's return type has, since an alias has no identity of its own. */
const shapesBuiltIn = cached((project, file: ts.SourceFile): ReadonlySet<ts.Symbol | undefined> => {
  const built = classesIn(file)
    .flatMap((builder) => ownBuildMethodsOf(project, builder))
    .flatMap((build) => {
      const named =
        build.type && ts.isTypeReferenceNode(build.type)
          ? symbolOf(project, build.type.typeName)
          : undefined;
      const products = successTypes(project, returnTypeOf(project, build));
      return [named, ...products.map((type) => type.aliasSymbol ?? type.getSymbol())];
    });
  return new Set(built);
});

/** The request on a declaration, unless it is met. A function's may stand on one of its overloads. */
export function requestedAt(project: Project, node: ts.Node): Requested | undefined {
  if (isFunction(node) && !node.body) return undefined;
  const [request] = [node, ...(isFunction(node) ? overloadsOf(node) : [])].flatMap(
    (each) => requestOn(each) ?? [],
  );
  if (!request || isAmbient(node)) return undefined;
  const subject = subjectOf(project, node);
  const isMet =
    ts.isClassLike(node) && !subject
      ? builderEntriesOf(project, node).length > 0
      : !!subject && hasBuilder(project, subject);
  return isMet && !request.mistake ? undefined : { request, subject };
}
