// Nobody is sent to a builder that is on its way out.
export class Conn {
  constructor(readonly host: string, readonly port?: number, readonly retries?: number) {}
  /** @deprecated Use the constructor. */
  static builder(host: string) { return new ConnBuilder(host); }
}
/** @deprecated Use the constructor. */
export class ConnBuilder {
  #port?: number;
  #retries?: number;
  constructor(private host: string) {}
  port(port: number) { this.#port = port; return this; }
  retries(retries: number) { this.#retries = retries; return this; }
  build() { return new Conn(this.host, this.#port, this.#retries); }
}
export const conn = new Conn("a", undefined, 3);
