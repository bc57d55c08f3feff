// A helper copies the fields one by one, and would drop a new one.
export class Server { constructor(readonly host: string, readonly port = 80, readonly secure?: boolean, readonly retries?: number, readonly name?: string, readonly region?: string) {} }
export class ServerBuilder {
  private port?: number; private secure?: boolean; private retries?: number; private name?: string;
  constructor(private readonly host: string) {}
  private copy() { const b = new ServerBuilder(this.host); b.port = this.port; b.secure = this.secure; b.retries = this.retries; b.name = this.name; return b }
  withPort(port: number) { this.port = port; return this }
  withSecure(secure: boolean) { this.secure = secure; return this }
  withRetries(retries: number) { this.retries = retries; return this }
  withName(name: string) { this.name = name; return this }
  fork() { return this.copy() }
  build() { return new Server(this.host, this.port, this.secure, this.retries, this.name) } // report: design of its own
}
