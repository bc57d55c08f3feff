// settings: { "buildMethods": ["create", "toRequest"], "builderTypes": [{ "from": "file", "name": "Opaque" }, "Vague"], "reusableBuilders": [{ "from": "file", "name": "Template" }, { "from": "package", "package": "builder-pattern", "name": "IBuilder" }] }
import { Builder } from "builder-pattern";
class Mail { protected rows: string[] = []; row(r: string) { this.rows.push(r); return this; } create() { return this.rows; } toRequest() { return { rows: this.rows }; } }
export function namedBuildMethods() { const b = new Mail(); b.create();
  b.toRequest(); // report
}
class Plain { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; } build() { return this.rows; } }
export function buildIsNoLongerOne() { const b = new Plain(); b.build(); b.row("a"); }
interface Vague { put(x: number): Vague; create(): object }
export function listedByName(b: Vague) { b.create();
  b.put(1); // report
}
class Template extends Mail {}
export function listedAsReusable() { const b = new Template(); return [b.create(), b.row("a").create()]; }
class TemplateChild extends Template {}
export function subclassOfReusable() { const b = new TemplateChild(); return [b.create(), b.row("a").create()]; }
export function knownBuilderListedAsReusable() { const b = Builder<{ id: number }>(); return [b.id(1).build(), b.id(2).build()]; }
