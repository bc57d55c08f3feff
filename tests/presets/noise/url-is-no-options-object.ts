// A `URL` has members named like the parameters, and is still no options object.
export class Connection {
  constructor(readonly host: string | URL, readonly port?: number, readonly user?: string, readonly password?: string, readonly database?: string) {} // report
}
export class Plain {
  constructor(readonly host: string, readonly port?: number, readonly user?: string, readonly password?: string, readonly database?: string) {} // report
}
