// A caller's object has a member of the new option's name, so the edit is only suggested.
export class Server {
  constructor(readonly host: string, readonly port = 80, readonly secure?: boolean, readonly retries?: number, readonly name?: string, readonly region = 'eu') {}

  static fromOptions(options: ServerOptions): Server { // report
    return new Server(options.host, options.port, options.secure, options.retries, options.name);
  }
}

export interface ServerOptions {
  host: string;
  port?: number | undefined;
  secure?: boolean | undefined;
  retries?: number | undefined;
  name?: string | undefined;
}

const row = { host: 'a', region: 'us' };
console.log(Server.fromOptions(row).region);
