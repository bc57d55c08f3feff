export const early = () => new Server("a", undefined, true); // report
class Server {
  constructor(readonly host: string, readonly port = 80, readonly tls = false, readonly retries?: number, readonly name?: string) {}
  static builder(host: string): ServerBuilder { return new ServerBuilder(host); }
}
class ServerBuilder {
  #port: number | undefined;
  #tls: boolean | undefined;
  #retries: number | undefined;
  #name: string | undefined;
  constructor(private readonly host: string) {}
  port(port: number | undefined): this { this.#port = port; return this; }
  tls(tls: boolean | undefined): this { this.#tls = tls; return this; }
  retries(retries: number | undefined): this { this.#retries = retries; return this; }
  name(name: string | undefined): this { this.#name = name; return this; }
  build(): Server { return new Server(this.host, this.#port, this.#tls, this.#retries, this.#name); }
}
declare function f(): number; declare function g(): string;
export const trailingUndefined = new Server("a", 1, undefined);
export const voidZero = new Server("a", void 0, true); // report
export const four = new Server("a", 1, true, 2);
export const calls = new Server(g(), f(), true, f(), g()); // report
export const comments = new Server( // report
  "a", // the host
  /* default port */ undefined,
  true, // secure
);
export const member = new Server("a", undefined, true).host; // report
export const nested = new Server( // report
  new Server("a", undefined, true).host, // report
  undefined, false);
export const spread = (rest: [number, boolean, number, string]) => new Server("a", ...rest);
export async function awaits(p: Promise<number>) { return new Server("a", undefined, true, await p); } // report
export const sequence = new Server("a", undefined, (f(), true)); // report
const Alias = Server;
export const aliased = new Alias("a", undefined, true); // report
class Sub extends Server {}
export const subclass = new Sub("a", undefined, true);
class NoBuilder { constructor(a: number, b?: number, c?: number) {} }
export const noBuilder = new NoBuilder(1, undefined, 2);
