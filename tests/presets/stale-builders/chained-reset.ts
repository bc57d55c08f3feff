// A `reset()` in this form would leave a new field set.
export class Server {
  constructor(readonly host: string, readonly port = 80, readonly secure?: boolean, readonly retries?: number, readonly name?: string, readonly region = "eu") {}

}
export class ServerBuilder {
  private port?: number;
  private secure?: boolean;
  private retries?: number;
  private name?: string;
  constructor(private readonly host: string) {}
  withPort(port: number): this {
    this.port = port;
    return this;
  }
  withSecure(secure: boolean): this {
    this.secure = secure;
    return this;
  }
  withRetries(retries: number): this {
    this.retries = retries;
    return this;
  }
  withName(name: string): this {
    this.name = name;
    return this;
  }
  reset(): this { this.port = this.secure = this.retries = this.name = undefined; return this }
  build(): Server { // report: design of its own
    return new Server(this.host, this.port, this.secure, this.retries, this.name);
  }
}
