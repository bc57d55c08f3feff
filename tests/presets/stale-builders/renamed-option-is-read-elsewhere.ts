// Other code names the options, and may use the old key.
export class Server {
  constructor(readonly host: string, readonly port?: number, readonly label?: string) {}
  static fromOptions(options: ServerOptions): Server {
    return new Server(options.host, options.port, options.name); // report
  }
}
export interface ServerOptions {
  host: string;
  port?: number | undefined;
  name?: string | undefined;
}
export const defaults: Partial<ServerOptions> = { name: "main" };
export const title = (options: ServerOptions) => options.name ?? options.host;
