// A new option is a key of some object, which may reach the function as a callback or through a wrapper.
export class Server {
  constructor(readonly host: string, readonly port?: number, readonly retries = 3) {}
  static fromOptions(options: ServerOptions): Server { // report
    return new Server(options.host, options.port);
  }
}
export interface ServerOptions {
  host: string;
  port?: number | undefined;
}
const rows = [{ host: "h", retries: 99 }];
const start = (options: ServerOptions) => Server.fromOptions(options);
console.log(rows.map(Server.fromOptions).map((s) => s.retries), start(rows[0]!).retries);
