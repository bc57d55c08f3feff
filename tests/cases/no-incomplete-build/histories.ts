class Mail { private a?: string; private b?: string; to(a: string) { this.a = a; return this; } subject(b: string | undefined) { this.b = b; return this; } hasSubject() { return this.b !== undefined; } set title(b: string) { this.b = b; } from(m: { a: string; b: string }) { ({ a: this.a, b: this.b } = m); return this; } clone() { const c = new Mail(); c.a = this.a; c.b = this.b; return c; } copy() { return Object.assign(new Mail(), this); } static of(m: { a: string; b: string }): Mail { return Object.assign(new Mail(), m); } build() { if (!this.a) throw new Error(); if (!this.b) throw new Error(); return [this.a, this.b]; } }
export function accessor() { const b = new Mail().to("a"); b.title = "x"; return b.build(); }
export const destructuringSetter = new Mail().from({ a: "a", b: "b" }).build();
export const assignedPreset = Mail.of({ a: "a", b: "b" }).build();
export function storedClone() { const base = new Mail().to("a"); const c = base.clone(); return c.subject("b").build(); }
export function storedAssignedCopy() { const base = new Mail().to("a"); const c = base.copy(); return c.subject("b").build(); }
export function cloneStillMissing() { const base = new Mail().to("a");
  return base.clone().build(); // report: subject
}
export function oppositeConditions(x: boolean) { const b = new Mail().to("a"); if (x) b.subject("a"); if (!x) b.subject("b"); return b.build(); }
export function reassigns(x: boolean) { let b = new Mail(); b = b.to("a"); b = x ? b.subject("a") : b.subject("b"); return b.build(); }
function base() { return new Mail().to("a"); }
export const fromFunction = base().subject("b").build();
export const fromFunctionMissing = base().build(); // report: subject
function sometimes(full: boolean) { const b = new Mail().to("a"); if (full) b.subject("b"); return b; }
export const presetDependsOnArgument = sometimes(true).build();
export function switchWithoutDefault(k: string) { const b = new Mail().to("a"); switch (k) { case "x": b.subject("x"); break; }
  return b.build(); // report: subject
}
export function setAfterBuild() { const b = new Mail().to("a");
  const m = b.build(); // report: subject
  b.subject("b"); return m; }
export function setInLoopOnly(xs: string[]) { const b = new Mail(); for (const x of xs) b.subject(x);
  return b.build(); // report: to
}
declare function expect(v: unknown): { rejects: { toThrow(): void }; toBe(v: unknown): void; toThrow(): void };
export function thunkThenExpect() { const act = () => new Mail().build(); expect(act).toThrow(); }
export function builderOutsideExpect() { const b = new Mail(); expect(() => b.build()).toThrow(); }
class Later { private a?: string; to(a: string) { this.a = a; return this; } async build() { if (!this.a) throw new Error(); return [this.a]; } }
expect(new Later().build()).rejects.toThrow();
class Spread { private s: { a?: string; b?: string } = {}; a(a: string) { this.s = { ...this.s, a }; return this; } b(b: string) { this.s = { ...this.s, b }; return this; } build() { const { a, b } = this.s; if (!a || !b) throw new Error(); return { a, b }; } }
export const spreadState = new Spread().a("a").build(); // report: b
class Keys { private s: { a?: string } = {}; a(a: string) { this.s.a = a; return this; } build() { if (!("a" in this.s)) throw new Error(); return this.s; } }
export const inGuard = new Keys().build(); // report: a
class Options { private a?: string; constructor(o: { a?: string } = {}) { this.a = o.a; } to(a: string) { this.a = a; return this; } build() { if (!this.a) throw new Error(); return [this.a]; } }
export const givenInOptions = new Options({ a: "a" }).build();
