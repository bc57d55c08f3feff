// However a routine comes by its builder, the rule finds it.
abstract class Base { protected parts: string[] = []; part(text: string): this { this.parts.push(text); return this; } }
class Doc extends Base { static start() { return new Doc(); } build() { return this.parts; } }
class Later { private parts: string[] = []; add(text: string): void { this.parts.push(text); } async build() { return this.parts; } }
interface Steps { step(text: string): Steps; build(): string[] }
function steps(): Steps { const all: string[] = []; const self: Steps = { step(text) { all.push(text); return self; }, build: () => all }; return self; }
function counter() { let n = 0; return { add(by: number) { n += by; return this; }, build() { return { n }; } }; }
class Box<T> { private items: T[] = []; put(item: T) { this.items.push(item); return this; } build() { return this.items; } }
const finish = (doc: Doc) => doc.build();
const helpers = { finish(doc: Doc) { return doc.build(); } };

export function inherited() { const b = Doc.start(); b.build(); b.part("a"); } // report
export async function asyncBuild() { const b = new Later(); await b.build(); b.add("a"); } // report
export function closure() { const b = steps(); b.build(); b.step("a"); } // report
export function objectLiteral() { const b = counter(); b.build(); b.add(1); } // report
export function generic<T>(b: Box<T>, item: T) { b.build(); b.put(item); } // report
export function constrained<B extends Doc>(b: B) { b.build(); b.part("a"); } // report
export function optional(b?: Doc) { b?.build(); b?.part("a"); } // report
export function onlyHelpers(b: Doc) { finish(b); finish(b); } // report
export function objectHelper() { const b = Doc.start(); helpers.finish(b); b.part("a"); } // report
export function member(context: { doc: Doc }) { context.doc.build(); context.doc.part("a"); } // report
export function destructured({ doc }: { doc: Doc }) { doc.build(); doc.part("a"); } // report
export function element(all: Doc[]) { for (const b of all) { b.build(); b.part("a"); } } // report
export function eachOnce(all: Doc[]) { return all.map((b) => b.part("a").build()); }
export function cast(value: unknown) { const b = value as Doc; b.build(); b.part("a"); } // report
export function narrowed(b: Doc | string) { if (typeof b === "string") return; b.build(); b.part("a"); } // report
