import { fill, pool, registry } from "./_state.js";
let last: object | undefined;
const settings = { count: 0 };
const nextId = () => settings.count++;

export class Assigns { constructor() { last = this; } } // report: last
export class Property { constructor() { settings.count++; } } // report
export class Registers { constructor(name: string) { registry.set(name, this); } } // report
export class Static { static count = 0; constructor() { Static.count++; } } // report
export class StaticList { static all: object[] = []; constructor() { StaticList.all.push(this); } } // report
export class Environment { constructor() { process.env["MODE"] = "a"; } } // report
export class ViaHelper { id; constructor() { this.id = nextId(); } } // report
export class SharedElsewhere { constructor() { pool.push(this); } }
export class SharedStatic {
  /** @shared */
  static #next = 0; id; constructor() { this.id = SharedStatic.#next++; } }
export class Reads { found; constructor(name: string) { this.found = registry.get(name) ?? last; } }
export class Shadows { constructor() { let last = 0; last++; const registry = new Map(); registry.set(last, 1); } }
export class OwnState { items: number[] = []; constructor(first: number) { this.items.push(first); fill(this.items); } }
export class OwnPrototype extends Error { constructor() { super(); Object.setPrototypeOf(this, OwnPrototype.prototype); Error.captureStackTrace(this); } }

export class SetsProperty { constructor(options: { size?: number }) { options.size ??= 1; } } // report: options
export class Deletes { constructor(options: { size?: number }) { delete options.size; } } // report
export class Deep { constructor(parent: { children: object[] }) { parent.children.push(this); } } // report
export class Merges { constructor(options: object) { Object.assign(options, { size: 1 }); } } // report
export class Destructured { constructor({ items }: { items: number[] }) { items.reverse(); } } // report
export class Alias { constructor(items: number[]) { const same = items; same.pop(); } } // report
export class ThroughField { constructor(private items: number[]) { this.items.sort(); } } // report
export class ThroughStoredField { items; constructor(items: number[]) { this.items = items; this.items.sort(); } } // report
export class ThroughHelper { constructor(items: number[]) { fill(items); } } // report
export class Declared {
  /** @mutates items Sorted in place. */
  constructor(items: number[]) { items.sort(); } }
export class DeclaresBoth {
  /** @mutates a, b */
  constructor(a: number[], b: number[]) { a.sort(); b.sort(); } }
export class DeclaresAnother {
  /** @mutates a */
  constructor(a: number[], b: number[]) { a.sort(); b.sort(); } } // report: `b`
export class Rebinds { constructor(size: number) { size = Math.abs(size); size++; } }
export class RebindsToCopy { constructor(options: { size?: number }) { options = { ...options }; options.size ??= 1; } }
export class SortsCopy { all; constructor(items: number[]) { this.all = items.slice().sort().concat(items.toSorted()); } }
export class RestIsFresh { constructor(...items: number[]) { items.sort(); } }
export class ObjectRestIsFresh { constructor({ a, ...rest }: { a: 1; b?: number }) { rest.b = a; } }
export class MergesIntoThis { constructor(options: object) { Object.assign(this, options); } }
export class ImmutableAdd { end; constructor(start: { add(days: number): object }) { this.end = start.add(1); } }
