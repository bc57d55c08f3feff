// The new field must not take the name of an inherited one.
export class Server { constructor(readonly host: string, readonly port = 80, readonly secure?: boolean, readonly retries?: number, readonly name?: string, readonly region?: string) {} }
abstract class Base { protected region = "us-test"; where() { return this.region } }
export class ServerBuilder extends Base {
  private port?: number; private secure?: boolean; private retries?: number; private name?: string;
  constructor(private readonly host: string) { super() }
  withPort(port: number) { this.port = port; return this }
  withSecure(secure: boolean) { this.secure = secure; return this }
  withRetries(retries: number) { this.retries = retries; return this }
  withName(name: string) { this.name = name; return this }
  build() { return new Server(this.host, this.port, this.secure, this.retries, this.name) } // report
}
