// options: { "parameterNames": true }
declare const Inject: (token: string) => ParameterDecorator;
export class Server { constructor(readonly host: string, readonly port: number) {} } // report: port
export class Person { constructor(readonly age: number) {} } // report
export class Compound { constructor(readonly contactEmail: string) {} } // report
export class Optional { constructor(readonly email?: string) {} } // report
export class FromObject { readonly email: string; constructor({ email }: { email: string }) { this.email = email; } } // report
export class Endings { constructor(readonly page: number, readonly usage: number, readonly report: number) {} }
export class OtherType { constructor(readonly port: { close(): void }, readonly age: "old" | "young") {} }
export class AboutAnEmail { constructor(readonly emailSubject: string, readonly portName: string) {} }
export class NotStored { constructor(email: string) { console.log(email); } }
export class Injected { constructor(@Inject("PORT") readonly port: number) {} }
