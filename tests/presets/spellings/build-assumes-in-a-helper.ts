// `build()` leaves a part of its work to a private method, which passes a field off as set.
export class SmsBuilder {
  private to?: string;
  private body = "";
  recipient(to: string) { this.to = to; return this; }
  text(body: string) { this.body = body; return this; }
  private envelope() { return { to: this.to! }; } // report
  build() { return { ...this.envelope(), body: this.body }; }
}

export class MailBuilder {
  private copyTo?: string;
  private isCopied = false;
  copy(to: string) { this.copyTo = to; this.isCopied = true; return this; }
  private header() { return { copy: this.copyTo! }; }
  build() { return this.isCopied ? this.header() : {}; }
}
