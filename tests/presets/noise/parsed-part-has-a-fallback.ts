// A part that may be missing has a fallback.
export class Host {
  constructor(readonly host: string) {}
  get port() { return Number(this.host.split(":")[1]) || 80; }
}
