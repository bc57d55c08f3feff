// Each setter makes a new builder, and would drop a field that it does not list.
export class Server {
  constructor(readonly host: string, readonly port = 80, readonly secure?: boolean, readonly retries?: number, readonly name?: string, readonly region = "eu") {}

}
export class ServerBuilder {

  private constructor(private readonly host: string, private readonly port?: number, private readonly secure?: boolean, private readonly retries?: number, private readonly name?: string) {}
  static for(host: string) { return new ServerBuilder(host); }
  withPort(port: number): ServerBuilder { return new ServerBuilder(this.host, port, this.secure, this.retries, this.name); }
  withSecure(secure: boolean): ServerBuilder { return new ServerBuilder(this.host, this.port, secure, this.retries, this.name); }
  withRetries(retries: number): ServerBuilder { return new ServerBuilder(this.host, this.port, this.secure, retries, this.name); }
  withName(name: string): ServerBuilder { return new ServerBuilder(this.host, this.port, this.secure, this.retries, name); }

  build(): Server { // report: design of its own
    return new Server(this.host, this.port, this.secure, this.retries, this.name);
  }
}
