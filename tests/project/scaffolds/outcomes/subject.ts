// options: { "style": "checked" }
export class Refused extends Error {}

export class Pool {
  readonly fields: unknown[];

  private constructor(fields: unknown[]) {
    this.fields = fields;
  }

  /** @throws {Refused} If the size is zero. */
  static async open(host: string, size: number = 4, idle?: number, name?: string, tls?: boolean): Promise<Pool> {
    if (size === 0) throw new Refused();
    return new this(await Promise.resolve([host, size, idle, name, tls]));
  }
}
