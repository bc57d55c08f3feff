// The constructor would see one more argument, so the edit is only suggested.
export class Server {
  constructor(readonly host: string, readonly port = 80, readonly secure?: boolean, readonly retries?: number, readonly name?: string, readonly z?: string) { console.log(arguments.length) }

  static builder(host: string): ServerBuilder {
    return new ServerBuilder(host);
  }
}

/** Builds {@link Server} from named values. */
export class ServerBuilder {
  readonly #host: string;
  #port: number | undefined;
  #secure: boolean | undefined;
  #retries: number | undefined;
  #name: string | undefined;

  constructor(host: string) {
    this.#host = host;
  }

  port(port: number | undefined): this {
    this.#port = port;
    return this;
  }

  secure(secure: boolean | undefined): this {
    this.#secure = secure;
    return this;
  }

  retries(retries: number | undefined): this {
    this.#retries = retries;
    return this;
  }

  name(name: string | undefined): this {
    this.#name = name;
    return this;
  }

  clone(): ServerBuilder {
    const copy = new ServerBuilder(this.#host);
    copy.#port = this.#port;
    copy.#secure = this.#secure;
    copy.#retries = this.#retries;
    copy.#name = this.#name;
    return copy;
  }

  build(): Server { // report
    return new Server(this.#host, this.#port, this.#secure, this.#retries, this.#name);
  }
}
