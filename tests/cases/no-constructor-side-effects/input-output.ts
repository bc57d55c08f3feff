import fs, { existsSync, readFileSync as read } from "node:fs";
import * as files from "node:fs/promises";
import { execSync, spawn } from "node:child_process";
import http from "node:http";
import net from "node:net";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { EventEmitter } from "node:events";
import { readConfig } from "./_state.js";
declare const db: { connect(): Promise<void> };

export class DefaultImport { constructor(file: string) { fs.mkdirSync(file); } } // report
export class Renamed { text; constructor(file: string) { this.text = read(file); } } // report: load
export class InCondition { constructor(file: string) { if (!existsSync(file)) throw new Error("missing"); } } // report
export class Promised { text; constructor(file: string) { this.text = files.readFile(file); } } // report
export class Stream { out; constructor(file: string) { this.out = fs.createWriteStream(file); } } // report
export class Fetches { constructor(url: string) { void fetch(url).then((response) => response.json()).catch(() => {}); } } // report
export class Socket { socket; constructor(port: number) { this.socket = net.connect(port); } } // report: connect
export class WebSockets { socket; constructor(url: string) { this.socket = new WebSocket(url); } } // report
export class Listens { constructor(port: number) { http.createServer().listen(port); } } // report
export class Runs { constructor() { execSync("true"); } } // report
export class Spawns { child; constructor() { this.child = spawn("true"); } } // report
export class Threads { worker; constructor(file: string) { this.worker = new Worker(file); } } // report
export class Exits { constructor(ok: boolean) { if (!ok) process.exit(1); } } // report
export class Stores { constructor() { localStorage.setItem("a", "b"); } } // report
export class ViaHelper { text; constructor(file: string) { this.text = readConfig(file); } } // report
export class ViaMethod { constructor(file: string) { this.load(file); } private load(file: string) { return read(file); } } // report
export class InArrayCallback { all; constructor(names: string[]) { this.all = names.map((name) => read(name)); } } // report
export class InInitialiser { text = read("config"); } // report
export class InDefault { constructor(readonly text = read("config")) {} } // report
export class Awaits { ready; constructor() { this.ready = db.connect(); } } // report
export class Immediate { constructor() { void (async () => { await db.connect(); })(); } } // report
export class Interval { constructor() { setInterval(() => read("a"), 1); } } // report
export class Imports { module; constructor() { this.module = import("node:os"); } } // report
export class OnlyPaths { file; constructor(name: string) { this.file = path.join(process.cwd(), name); } }
export class OnlyEnvironment { mode = process.env["MODE"]; now = Date.now(); }
export class Unconnected { server = http.createServer(); agent = new http.Agent(); socket = new net.Socket(); }
export class OnlyChecks { constructor(address: string) { if (!net.isIP(address)) throw new Error("no"); } }
export class Settled { queue; constructor() { this.queue = Promise.resolve(); } }
export class Deferred { resolve!: () => void; promise; constructor() { this.promise = new Promise<void>((resolve) => { this.resolve = resolve; }); } }
export class Listener extends EventEmitter { constructor() { super(); this.on("load", () => read("a")); } }
export class Bound { constructor() { this.load = this.load.bind(this); } async load() {} }
export class LookAlike { constructor(fetch: (key: string) => string) { fetch("a"); } }
export class StaticInitialiser { static text = read("config"); }
export class Logs { constructor() { console.warn("deprecated"); } }
