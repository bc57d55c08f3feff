// A build throws for each missing value by way of `Object.entries`.
export class LinkBuilder {
  private host?: string;
  private user?: string;
  withHost(host: string) { this.host = host; return this; }
  withUser(user: string) { this.user = user; return this; }
  build() {
    const missing = Object.entries({ host: this.host, user: this.user }).filter(([, value]) => value === undefined);
    if (missing.length) throw new Error(`Missing: ${missing.map(([key]) => key).join()}`);
    return { host: this.host!, user: this.user! };
  }
}
