// An immutable builder hands all its values to its next instance, and needs no builder.
export class Server { constructor(readonly host: string, readonly port = 80, readonly secure?: boolean, readonly retries?: number, readonly name?: string) {} }
export class ServerBuilder {
  constructor(private readonly host: string, private readonly port?: number, private readonly secure?: boolean, private readonly retries?: number, private readonly name?: string) {}
  withPort(port: number) { return new ServerBuilder(this.host, port, this.secure, this.retries, this.name); }
  withSecure(secure: boolean) { return new ServerBuilder(this.host, this.port, secure, this.retries, this.name); }
  withRetries(retries: number) { return new ServerBuilder(this.host, this.port, this.secure, retries, this.name); }
  withName(name: string) { return new ServerBuilder(this.host, this.port, this.secure, this.retries, name); }
  build() { return new Server(this.host, this.port, this.secure, this.retries, this.name); }
}
console.log(new ServerBuilder("a").withPort(1).build());
