import { createHash } from "node:crypto";
import { Builder } from "builder-pattern";
class User { id = 0; name = "" }
export function classFormCopies() { const b = Builder(User).id(1); return [b.build(), b.id(2).build()]; }
export function hashRemovesListeners() { const h = createHash("md5"); h.digest(); h.removeAllListeners(); h.destroy(); }
class Emitter { private handlers: (() => void)[] = []; on(_name: string, h: () => void): this { this.handlers.push(h); return this; } }
class Watcher extends Emitter { build() { return { ok: true }; } }
export function emitterWithBuild() { const w = new Watcher(); w.build(); w.on("x", () => {}); w.build(); }
