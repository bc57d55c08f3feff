export class SelfAssignment { private a = 0; private b = 0; setB(b: number) { this.b = b; return this; }
  setA(a: number) { this.a = this.a; return this; } // report
  build() { return [this.a, this.b]; } }
export class EmptySetter { private a = 0; private b = 0; setB(b: number) { this.b = b; return this; }
  setA(a: number) { return this; } // report
  build() { return [this.a, this.b]; } }
export class SecondArgumentIgnored { private w = 0; private h = 0;
  size(w: number, h: number) { this.w = w; this.h = w; return this; } // report
  build() { return [this.w, this.h]; } }
export class FlagIgnored { private on = false;
  enabled(on = true) { this.on = true; return this; } // report
  build() { return [this.on]; } }
export class UnderscoreArgument { private a = 0; setA(a: number, _legacy?: string) { this.a = a; return this; } build() { return [this.a]; } }
export class DeprecatedNoOp { private a = 0; setA(a: number) { this.a = a; return this; }
  /** @deprecated Has no effect. */
  setB(b: number) { return this; }
  build() { return [this.a]; } }
export class Units { private ms = 0; timeoutMs(ms: number) { this.ms = ms; return this; } timeoutSeconds(s: number) { this.ms = s * 1000; return this; } build() { return [this.ms]; } }
export class Synonyms { private color = ""; setColor(c: string) { this.color = c; return this; } setColour(c: string) { this.color = c; return this; } build() { return [this.color]; } }
export class Delegates { private a = 0; setA(a: number) { this.a = a; return this; } both(a: number) { return this.setA(a); } when(c: boolean, f: (b: this) => void) { if (c) f(this); return this; } build() { return [this.a]; } }
export class PrivateNames { #width = 0; #height = 0; width(v: number) { this.#width = v; return this; }
  height(v: number) { this.#width = v; return this; } // report
  build() { return [this.#width, this.#height]; } }
export class NestedState { private s: { firstName?: string; lastName?: string } = {}; withFirstName(v: string) { this.s.firstName = v; return this; }
  withLastName(v: string) { this.s.firstName = v; return this; } // report
  build() { return { ...this.s }; } }
export class WrongList { private _to: string[] = []; private _cc: string[] = []; addTo(v: string) { this._to.push(v); return this; }
  addCc(v: string) { this._to.push(v); return this; } // report
  build() { return [this._to, this._cc]; } }
export class ImmutableIgnores { constructor(private readonly a = 0) {}
  setA(a: number) { return new ImmutableIgnores(this.a); } // report
  build() { return [this.a]; } }
export class AlsoSetsOther { private body = ""; private type = ""; setType(t: string) { this.type = t; return this; } setBody(b: string) { this.body = b; this.type = "text"; return this; } json(v: object) { this.body = JSON.stringify(v); return this; } build() { return [this.body, this.type]; } }
export class NestedUnread { private s = { a: 0, b: 0 }; a(v: number) { this.s.a = v; return this; }
  b(v: number) { this.s.b = v; return this; } // report
  build() { return { a: this.s.a }; } }
export class UnreadList { private a = 0; private tags: string[] = []; setA(a: number) { this.a = a; return this; }
  tag(t: string) { this.tags.push(t); return this; } // report
  build() { return [this.a]; } }
export class ReadByOtherSetter { private prefix = ""; private xs: string[] = []; setPrefix(p: string) { this.prefix = p; return this; } add(x: string) { this.xs.push(this.prefix + x); return this; } build() { return this.xs; } }
export class ReadByGetter { private a = 0; setA(a: number) { this.a = a; return this; } private get doubled() { return this.a * 2; } build() { return [this.doubled]; } }
export class ReadByDestructuring { private a = 0; setA(a: number) { this.a = a; return this; } build() { const { a } = this; return [a]; } }
export class ReadByOtherTerminal { private a = 0; private retries = 0; setA(a: number) { this.a = a; return this; } setRetries(n: number) { this.retries = n; return this; } build() { return [this.a]; } send() { console.log(this.build(), this.retries); } }
export class ReadOnlyByClone { private a = 0; private b = 0; setA(a: number) { this.a = a; return this; }
  setB(b: number) { this.b = b; return this; } // report
  clone() { const c = new ReadOnlyByClone(); c.a = this.a; c.b = this.b; return c; } build() { return [this.a]; } }
class Product { a: number; constructor(b: PassesItself) { this.a = b.a; } }
export class PassesItself { a = 0; setA(a: number) { this.a = a; return this; } build(): Product { return new Product(this); } }
export abstract class AbstractBase { protected a = 0; setA(a: number) { this.a = a; return this; } abstract build(): object; }
export class ConcreteChild extends AbstractBase { private b = 0; setB(b: number) { this.b = b; return this; } build() { return [this.a, this.b]; } }
export class TemplateMethod { protected a = 0; setA(a: number) { this.a = a; return this; } protected make(): object { return {}; } build() { return this.make(); } }
export class TemplateChild extends TemplateMethod { protected override make() { return [this.a]; } }
export function closureBuilder() { let a = 0; let b = 0; const self = { a(v: number) { a = v; return self; },
  b(v: number) { b = v; return self; }, // report
  build: () => ({ a }) }; return self; }
export class VoidSetters { private a = 0; private b = 0; setA(v: number): void { this.a = v; }
  setB(v: number): void { this.a = v; } // report
  build() { return [this.a, this.b]; } }
export class SearchIndex { private docs: string[] = []; private listener?: () => void; add(d: string): void { this.docs.push(d); this.listener?.(); } onChange(f: () => void): void { this.listener = f; } log(level: number): void { console.log("x"); } build() { return this.docs.join(); } }
