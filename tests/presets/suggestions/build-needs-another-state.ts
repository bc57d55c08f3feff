// The chain for this call would not reach the state that `build()` asks for.
export class Mail { constructor(readonly to: string, readonly cc?: string, readonly subject?: string, readonly body?: string) {} }
export class MailBuilder<HasBody extends boolean = false> {
  declare private readonly hasBody: HasBody;
  declare readonly ready: HasBody;
  private _subject?: string; private _body?: string; private _cc?: string;
  constructor(private readonly to: string) {}
  cc(cc: string): this { this._cc = cc; return this; }
  subject(subject: string): this { this._subject = subject; return this; }
  body(body: string): MailBuilder<true> { this._body = body; return this as unknown as MailBuilder<true>; }
  build(this: MailBuilder<true>): Mail { return new Mail(this.to, this._cc, this._subject, this._body); }
}
console.log(new Mail("a", undefined, "Hi")); // report: types would not
