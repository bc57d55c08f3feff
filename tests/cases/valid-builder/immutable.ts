export class ImmutableUnread { constructor(private readonly a = 0, private readonly b = 0) {} setA(a: number) { return new ImmutableUnread(a, this.b); }
  setB(b: number) { return new ImmutableUnread(this.a, b); } // report
  build() { return [this.a]; } }
export class ImmutableWrongKey { constructor(private readonly s: { host?: string; path?: string } = {}) {} host(v: string) { return new ImmutableWrongKey({ ...this.s, host: v }); }
  path(v: string) { return new ImmutableWrongKey({ ...this.s, host: v }); } // report
  build() { return this.s; } }
