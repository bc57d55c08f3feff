import { Age, Gauge, Slug, Slug as Renamed } from "./_domain.js";
import * as domain from "./_domain.js";

export const imported = (text: string) => new Slug(text); // report: parse
export const renamed = (text: string) => new Renamed(text); // report
export const qualified = (text: string) => new domain.Slug(text); // report
export const resultFactory = (years: number) => new Age(years); // report: create
export const commented = (text: string) => new /* why */ Slug(/* raw */ text); // report
export const member = (text: string) => new Slug(text).value; // report
export const failingConstant = () => new Slug("Not A Slug"); // report
export const passingConstant = () => new Slug("a-slug");
export const copy = (slug: Slug) => new Slug(slug.value);
export const copyInLocal = (slug: Slug) => { const text = slug.value; return new Slug(text); };
export const eitherConstant = (flag: boolean) => new Slug(flag ? "a" : "b");
export function checkedByCaller(years: number) { if (years < 0) throw new RangeError("negative"); return new Age(years); }
export const unsafeSlug = (text: string) => new Slug(text);

export function compound(gauge: Gauge, amount: number) { gauge.level -= amount; } // report
export function bracket(gauge: Gauge, level: number) { gauge["level"] = level; } // report
export function nested(car: { fuel: Gauge }, level: number) { car.fuel.level = level; } // report
export function badConstant(gauge: Gauge) { gauge.level = -1; } // report
export function goodConstant(gauge: Gauge) { gauge.level = 0; }
export function copied(gauge: Gauge, other: Gauge) { gauge.level = other.level; }
export function otherField(gauge: Gauge, label: string) { gauge.label = label; }
export function lookAlike(gauge: { level: number }, level: number) { gauge.level = level; }
export function checkedWrite(gauge: Gauge, level: number) { if (level >= 0) gauge.level = level; }
export function clampedWrite(gauge: Gauge, level: number) { gauge.level = Math.max(0, level); }

class Box<T> { constructor(readonly items: T[]) {} static of<T>(items: T[]): Box<T> { if (!items.length) throw new Error("empty"); return new Box(items); } }
export const generic = (items: string[]) => new Box<string>(items); // report
class Maybe { constructor(readonly size: number) {} static tryOf(size: number) { return size > 0 ? new Maybe(size) : undefined; } }
export const nullableFactory = (size: number) => new Maybe(size); // report
class Span { constructor(readonly low: number, readonly high: number) {} static of(high: number, low: number) { if (low > high) throw new Error("crossed"); return new Span(low, high); } }
export const otherOrder = (low: number, high: number) => new Span(low, high); // report
class Both { constructor(readonly size: number) { if (size < 0) throw new Error("negative"); } static of(size: number) { if (size < 0) throw new Error("negative"); return new Both(size); } }
export const constructorChecksToo = (size: number) => new Both(size);
class Rgb { constructor(readonly red: number, readonly green: number) {} static fromHex(hex: string) { if (hex.length !== 4) throw new Error("bad"); return new Rgb(parseInt(hex.slice(0, 2), 16), parseInt(hex.slice(2), 16)); } }
export const factoryParsesAnotherFormat = (red: number, green: number) => new Rgb(red, green);
class Row { constructor(readonly id: string) {} static fromJSON(json: { id: unknown }) { if (typeof json.id !== "string") throw new TypeError("id"); return new Row(json.id); } }
export const factoryOnlyChecksTheType = (id: string) => new Row(id);
class Session { constructor(readonly user: string) {} static from(user: string | undefined) { if (user === undefined) return undefined; return new Session(user); } }
export const factoryOnlyChecksPresence = (user: string) => new Session(user);
class Cached { static all = new Map<string, Cached>(); constructor(readonly key: string) {} static get(key: string) { if (Cached.all.has(key)) return Cached.all.get(key)!; return new Cached(key); } }
export const factoryOnlyCaches = (key: string) => new Cached(key);
class Accessor { #size = 0; constructor(size: number) { this.size = size; } set size(size: number) { if (size < 0) throw new Error("negative"); this.#size = size; } }
export function throughSetter(box: Accessor, size: number) { box.size = size; }
