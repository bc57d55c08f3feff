class RequestBuilder {
  private address = "";
  private headers: Record<string, string> = {};
  url(url: string): this { this.address = url; return this; }
  header(name: string, value: string): this { this.headers[name] = value; return this; }
  reset(): this { this.address = ""; this.headers = {}; return this; }
  clone(): RequestBuilder { const copy = new RequestBuilder(); copy.address = this.address; copy.headers = { ...this.headers }; return copy; }
  build() { return { url: this.address, headers: this.headers }; }
}
declare function fail(): never;
export function switchFallsThrough(k: number) { const b = new RequestBuilder(); switch (k) { case 1: b.build();
  case 2: b.url("a"); // report
} }
export function switchBreaks(k: number) { const b = new RequestBuilder(); switch (k) { case 1: b.build(); break; default: b.url("a").build(); } }
export function inFinally() { const b = new RequestBuilder(); try { return b.build(); } finally {
  b.url("a"); // report
} }
export function retryInCatch(send: (r: unknown) => void) { const b = new RequestBuilder(); try { send(b.build()); } catch {
  send(b.url("fallback").build()); // report
} }
export function buildItselfThrew() { const b = new RequestBuilder(); try { return b.build(); } catch { return b.url("fallback").build(); } }
export function neverReturns(x: boolean) { const b = new RequestBuilder(); if (x) { b.build(); fail(); } return b.build(); }
export function exits(x: boolean) { const b = new RequestBuilder(); if (x) { console.log(b.build()); process.exit(1); } return b.build(); }
export function ternary(x: boolean) { const b = new RequestBuilder(); return x ? b.build() : b.url("a").build(); }
export function oppositeConditions(x: boolean) { const b = new RequestBuilder(); if (x) console.log(b.build()); if (!x) console.log(b.build()); }
export function loopLeavesAfterBuild(xs: string[]) { const b = new RequestBuilder(); for (const x of xs) { if (x) { b.url(x).build(); break; } b.header(x, x); } }
export function flushAndRenew(xs: string[]) { let b = new RequestBuilder(); for (const x of xs) { b.header(x, x); if (x) { b.build(); b = new RequestBuilder(); } } return b.build(); }
export function resetOnOnePath(x: boolean) { const b = new RequestBuilder(); b.build(); if (x) b.reset();
  return b.build(); // report
}
export function resetEachTurn(xs: string[]) { const b = new RequestBuilder(); return xs.map((x) => b.reset().url(x).build()); }
export function resetAtEndOfCallback(xs: string[]) { const b = new RequestBuilder(); xs.forEach((x) => { b.url(x).build(); b.reset(); }); }
export function doWhileFalse() { const b = new RequestBuilder(); do { b.url("a").build(); } while (false); }
export function fillInCallback(xs: string[]) { const b = new RequestBuilder(); xs.forEach((x) => b.header(x, x)); return b.build(); }
export function fillByReduce(xs: string[]) { return xs.reduce((b, x) => b.header(x, x), new RequestBuilder()).build(); }
export function callbackAfterBuild(xs: string[]) { const b = new RequestBuilder(); b.build();
  xs.forEach((x) => b.header(x, x)); // report
}
export function arrayFrom() { const b = new RequestBuilder();
  return Array.from({ length: 3 }, (_, i) => b.url(`${i}`).build()); // report
}
export function asyncCallback(xs: string[]) { const b = new RequestBuilder();
  return Promise.all(xs.map(async (x) => b.url(x).build())); // report
}
export function eachItsOwn(bs: RequestBuilder[]) { for (const b of bs) b.url("a").build(); }
export function destructuredInLoop(bs: { b: RequestBuilder }[]) { for (const { b } of bs) b.build(); }
export function propertyOfLoopVariable(bs: { b: RequestBuilder }[]) { for (const each of bs) each.b.build(); }
export function propertyOfCallbackParameter(bs: { b: RequestBuilder }[]) { return bs.map((each) => each.b.build()); }
export function fromMap(bs: Map<string, RequestBuilder>) { return [bs.get("a")?.build(), bs.get("b")?.build()]; }
export function linkedList(first?: { b: RequestBuilder; next?: any }) { for (let n = first; n; n = n.next) n.b.build(); }
export function onceCallback(p: Promise<string>) { const b = new RequestBuilder(); return p.then((x) => b.url(x).build()); }
export function optionalChain(b?: RequestBuilder) { b?.build();
  b?.url("a"); // report
}
export function selfAssigned() { let b = new RequestBuilder(); b.build();
  b = b.url("a"); // report
  return b;
}
export function assignedClone() { let b = new RequestBuilder(); b.build(); b = b.clone(); return b.url("a").build(); }
export function twoVariants() { const base = new RequestBuilder(); const a = base.url("a"); const c = base.url("c"); a.build();
  c.build(); // report
}
export function oncePerStatement() { const b = new RequestBuilder(); b.build();
  b.url("a").header("a", "b").build(); // report
}
export function shadowed() { const b = new RequestBuilder(); b.build(); { const b = new RequestBuilder(); b.build(); } }
export function optionsProperty(o: { b: RequestBuilder }) { o.b.build();
  o.b.url("a"); // report
}
function authorise(b: RequestBuilder) { b.header("a", "b"); }
export function helperChanges() { const b = new RequestBuilder(); b.build();
  authorise(b); // report
}
const withAuth = (b: RequestBuilder) => b.header("a", "b");
export function helperReturnsIt() { const b = new RequestBuilder(); withAuth(b).build();
  b.url("a"); // report
}
function finishCopy(b: RequestBuilder) { return b.clone().build(); }
export function helperClones() { const b = new RequestBuilder(); return [finishCopy(b), finishCopy(b)]; }
function finishAndReset(b: RequestBuilder) { const r = b.build(); b.reset(); return r; }
export function helperResets() { const b = new RequestBuilder(); return [finishAndReset(b), finishAndReset(b.url("a"))]; }
function wipe(b: RequestBuilder) { b.reset(); }
export function helperOnlyResets() { const b = new RequestBuilder(); b.build(); wipe(b); return b.build(); }
function inner(b: RequestBuilder) { return b.build(); }
function outer(_n: number, b: RequestBuilder) { return inner(b); }
export function nestedHelpers() { const b = new RequestBuilder(); outer(1, b);
  outer(2, b); // report
}
export function passedToLogger() { const b = new RequestBuilder(); b.build(); console.log(b); }
export class FieldRenewed { private b = new RequestBuilder(); flush() { const r = this.b.build(); this.b = new RequestBuilder(); this.b.url("a"); return r; } }
export class FieldRenewedByMethod { #b = new RequestBuilder(); private renew() { this.#b = new RequestBuilder(); } flush() { const r = this.#b.build(); this.renew(); this.#b.url("a"); return r; } }
export class PrivateField { #b = new RequestBuilder(); pair() { this.#b.build();
  this.#b.url("a"); // report
} }
const fresh = () => new RequestBuilder();
export function factoryCalls() { return [fresh().build(), fresh().build()]; }
const resetEachCall = new RequestBuilder();
export function moduleLevelReset(u: string) { return resetEachCall.reset().url(u).build(); }
const clonedEachCall = new RequestBuilder();
export function moduleLevelClone(u: string) { return clonedEachCall.clone().url(u).build(); }
const byStatements = new RequestBuilder();
export function moduleLevelStatements(u: string) {
  byStatements.url(u); // report: earlier call
  return byStatements.build();
}
declare function beforeEach(f: () => void): void; declare function it(n: string, f: () => void): void;
let perTest: RequestBuilder;
beforeEach(() => { perTest = new RequestBuilder(); });
it("a", () => { perTest.url("a").build(); });
it("b", () => { perTest.url("b").build(); });
const usedByMain = new RequestBuilder();
function main() { return usedByMain.url("a").build(); }
main();
const usedByIife = new RequestBuilder();
void (async () => { usedByIife.url("a").build(); })();
declare function expect(run: () => unknown): { toThrow(): void };
export function expectedToThrow() { const b = new RequestBuilder(); b.build(); expect(() => b.build()).toThrow(); }
export function* generator(xs: string[]) { const b = new RequestBuilder(); for (const x of xs)
  yield b.url(x).build(); // report
}
export function lazilyRenewed(xs: string[]) { let b: RequestBuilder | undefined; for (const x of xs) { b ??= new RequestBuilder(); b.url(x); if (x) { b.build(); b = undefined; } } }
export function builtInOwnArgument() { const b = new RequestBuilder();
  b.header("a", b.build().url); // report
}
