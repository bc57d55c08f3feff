// A hand-written `from()` has no `this` to read the new value from.
export class Server {
  constructor(readonly host: string, readonly port = 80, readonly secure?: boolean, readonly retries?: number, readonly name?: string, readonly region = "eu") {}

}
export class ServerBuilder {
  private port?: number;
  private secure?: boolean;
  private retries?: number;
  private name?: string;
  constructor(private readonly host: string) {}
  withPort(port: number | undefined): this {
    this.port = port;
    return this;
  }
  withSecure(secure: boolean | undefined): this {
    this.secure = secure;
    return this;
  }
  withRetries(retries: number | undefined): this {
    this.retries = retries;
    return this;
  }
  withName(name: string | undefined): this {
    this.name = name;
    return this;
  }
  static from(server: Server): ServerBuilder {
    return new ServerBuilder(server.host).withPort(server.port).withSecure(server.secure).withRetries(server.retries).withName(server.name);
  }
  build(): Server { // report: design of its own
    return new Server(this.host, this.port, this.secure, this.retries, this.name);
  }
}
