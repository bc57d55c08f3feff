// A variable that another module exports, reached through `import * as`.
import * as state from "./_state.js";

export class Pooled { constructor() { state.pool.push(this); } }
export class Registered { constructor() { state.registry.set("last", this); } } // report: `registry`
