// The life of each builder in a routine: every use of it, under whichever name.
import ts from "typescript";
import { builderAt, type Builder } from "../model/builders/builders.js";
import { callRunning, routineOf, type Routine } from "../model/callbacks.js";
import { calledFunction } from "../model/calls.js";
import { placeOfValue, type Place } from "../model/places.js";
import { cached, cachedRecursive, remembered, type Project } from "../model/project.js";
import {
  isExported,
  isReassigned,
  isReference,
  isVariable,
  isWritten,
  referencesTo,
  variableOf,
} from "../model/symbols.js";
import {
  descendants,
  isAccess,
  isAssignment,
  isFunction,
  isInvocation,
  isMethodCall,
  isThis,
} from "../model/syntax.js";
import { chainFrom, type Chain, type Treatment, type Use } from "./builder-chains.js";

export interface Life {
  readonly builder: Builder;
  /** Where it is kept. A chain that is never stored is its own root. */
  readonly place: Place;
  /** The first mention of it, to name it by. */
  readonly mention: ts.Node;
  readonly uses: Use[];
  /** The variables that hold it. */
  readonly names: Set<ts.Node>;
}

function nodesIn(project: Project, routine: Routine): ts.Node[] {
  return descendants(routine, (node) =>
    isFunction(node) ? !!callRunning(project, node) : !ts.isClassLike(node),
  );
}

/** Whether an expression names a stored value, as opposed to making one or naming a method. */
function isMention(project: Project, node: ts.Node): boolean {
  if (isReference(node)) return !!variableOf(project, node);
  return isAccess(node) && !(isInvocation(node.parent) && node.parent.expression === node);
}

class LifeFinder {
  readonly lives = new Map<string, Life>();
  readonly #project: Project;
  readonly #linked = new Set<ts.Node>();
  readonly #stores = new Set<ts.Node>();

  constructor(project: Project, routine: Routine) {
    this.#project = project;
    const nodes = nodesIn(project, routine);
    // By their ends, the root of a chain comes before its links, and a declaration before its uses.
    const roots = nodes
      .filter((node): node is ts.Expression => isInvocation(node) || isMention(project, node))
      .sort((a, b) => a.end - b.end);
    for (const root of roots) {
      const builder =
        this.#linked.has(root) || isWritten(root) ? undefined : builderAt(project, root);
      if (builder) this.#follow(root, builder);
    }
    const changes = nodes.filter((node) => isAssignment(node) || isMethodCall(node));
    this.#addReplacements(changes);
  }

  #lifeAt(place: Place, builder: Builder, mention: ts.Node): Life {
    return remembered(this.lives, place.key, () => ({
      builder,
      place,
      mention,
      uses: [],
      names: new Set([place.root]),
    }));
  }

  #targetOf({ stored }: Chain): { place: Place; name: ts.Expression } | undefined {
    const name =
      stored && (ts.isVariableDeclaration(stored) ? (stored.name as ts.Identifier) : stored.left);
    return name && { place: placeOfValue(this.#project, name), name };
  }

  #follow(root: ts.Expression, builder: Builder): void {
    const project = this.#project;
    const chain = chainFrom(project, root, builder, treatmentOf);
    for (const link of chain.links) this.#linked.add(link);
    const target = this.#targetOf(chain);
    const isCopy = chain.copies.length > 0;
    if (isInvocation(root)) {
      const life = this.#lifeAt(
        target?.place ?? placeOfValue(project, root),
        builder,
        target?.name ?? root,
      );
      life.uses.push({ kind: "create", at: root }, ...chain.uses);
      if (chain.stored) this.#keep(life, chain);
      return;
    }
    const life = this.#lifeAt(placeOfValue(project, root), builder, root);
    life.uses.push(...chain.uses);
    if (!target || !chain.stored) return;
    const isFixed = ({ root: variable }: Place): boolean =>
      !isVariable(variable) || !isReassigned(project, variable);
    if (this.lives.get(target.place.key) === life) {
      life.names.add(variableOf(project, target.name) ?? root);
      this.#keep(life, chain);
    } else if (
      !isCopy &&
      ts.isVariableDeclaration(chain.stored) &&
      isFixed(life.place) &&
      isFixed(target.place)
    ) {
      this.lives.set(target.place.key, life);
      life.names.add(chain.stored);
    } else if (!isCopy) {
      life.uses.push({ kind: "escape", at: chain.stored });
    }
  }

  /** A copy that takes its original's place carries the original's life on. */
  #keep(life: Life, { stored, copies }: Chain): void {
    if (!stored) return;
    this.#stores.add(stored);
    if (copies.length > 0) life.uses.push({ kind: "advance", at: stored, copies });
  }

  /** Declarations and assignments that were not followed, and calls on the object that holds a builder. */
  #addReplacements(changes: readonly ts.Node[]): void {
    const project = this.#project;
    const lives = [...new Set(this.lives.values())];
    const nested = lives.filter(({ place }) => place.path.length > 0);
    for (const { place, uses } of lives) {
      if (isVariable(place.root) && !this.#stores.has(place.root))
        uses.push({ kind: "replace", at: place.root });
    }
    for (const at of changes) {
      if (isAssignment(at) && !this.#stores.has(at)) {
        const keys = descendants(at.left)
          .filter((node) => (isReference(node) || isAccess(node)) && isWritten(node))
          .map((node) => placeOfValue(project, node as ts.Expression).key);
        const held = nested.filter(({ place }) =>
          keys.some((key) => place.key.startsWith(`${key}.`)),
        );
        for (const life of [...keys.flatMap((key) => this.lives.get(key) ?? []), ...held])
          life.uses.push({ kind: "replace", at });
      } else if (isMethodCall(at) && nested.length > 0) {
        const holder = placeOfValue(project, at.expression.expression).key;
        const body = calledFunction(project, at)?.getText();
        for (const { place, uses } of nested) {
          const mayReach =
            body === undefined ||
            body.includes(place.path.at(-1) ?? "") ||
            /\bthis\.#?\w+\(/.test(body);
          if (mayReach && place.key.startsWith(`${holder}.`)) uses.push({ kind: "escape", at });
        }
      }
    }
  }
}

function livesFoundIn(project: Project, routine: Routine): Life[] {
  return [...new Set(new LifeFinder(project, routine).lives.values())];
}

const treatmentOf = cachedRecursive<ts.ParameterDeclaration, Treatment | undefined>(
  undefined,
  (project, parameter) => {
    const routine = routineOf(project, parameter);
    const life =
      builderAt(project, parameter) &&
      livesFoundIn(project, routine).find(
        ({ place }) => place.root === parameter && place.path.length === 0,
      );
    if (!life || isCaptured(project, life, routine) || isReassigned(project, parameter))
      return undefined;
    let treatment: Treatment = {
      touches: false,
      leaves: "as-it-was",
      returnsIt: false,
      build: undefined,
    };
    for (const use of life.uses.toSorted((a, b) => a.at.end - b.at.end)) {
      const { touches, leaves, build } = effectOf(use);
      treatment = {
        touches: treatment.touches || (touches && treatment.leaves === "as-it-was"),
        leaves:
          leaves === "as-it-was" || use.kind === "return" || use.at === parameter
            ? treatment.leaves
            : leaves,
        returnsIt: treatment.returnsIt || use.kind === "return",
        build: build ?? treatment.build,
      };
    }
    return treatment;
  },
);

/** What one use does to whether the builder counts as built. */
export function effectOf(use: Use): Omit<Treatment, "returnsIt"> {
  if (use.kind === "helper") return use.treatment;
  if (use.kind !== "call")
    return {
      touches: false,
      leaves: use.kind === "read" ? "as-it-was" : "unknown",
      build: undefined,
    };
  const role = use.copies.length > 0 ? "read" : use.method.role;
  if (role === "build") return { touches: true, leaves: "built", build: use.method };
  return {
    touches: role === "set",
    leaves: role === "reset" ? "unknown" : "as-it-was",
    build: undefined,
  };
}

/** Whether another routine can reach the builder through one of its variables. */
export function isCaptured(project: Project, { names }: Life, routine: Routine): boolean {
  return [...names].some(
    (name) =>
      isVariable(name) &&
      (routineOf(project, name) !== routine ||
        isExported(project, name) ||
        referencesTo(project, name).some((use) => routineOf(project, use) !== routine)),
  );
}

/** Whether the routine alone holds the builder, so that all its uses are known. */
export function isLocal(project: Project, life: Life, routine: Routine): boolean {
  const { root, path } = life.place;
  return (
    path.length === 0 &&
    !isThis(root) &&
    !ts.isParameter(root) &&
    !isCaptured(project, life, routine)
  );
}

export const livesIn = cached(livesFoundIn);
