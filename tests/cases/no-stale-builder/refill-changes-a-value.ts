// What `toBuilder()` makes of a value survives a rename.
/** @builder toBuilder */
export class Mail {
  constructor(
    readonly title: string,
    readonly headers: Map<string, string> = new Map(),
    readonly cc: string[] = [],
    readonly id?: string,
  ) {}

  static builder(subject: string): MailBuilder {
    return new MailBuilder(subject);
  }

  toBuilder(): MailBuilder {
    return new MailBuilder("Re: " + this.title)
      .headers(this.headers)
      .cc(this.cc)
      .id(this.id);
  }
}

/** Builds {@link Mail} from named values. */
export class MailBuilder {
  #subject: string;
  #headers: ReadonlyMap<string, string> | undefined;
  #cc: readonly string[] | undefined;
  #id: string | undefined;

  constructor(subject: string) {
    this.#subject = subject;
  }

  subject(subject: string): this {
    this.#subject = subject;
    return this;
  }

  headers(headers: Iterable<readonly [string, string]> | undefined): this {
    this.#headers = headers && new Map(headers);
    return this;
  }

  addHeaders(key: string, value: string): this {
    this.#headers = new Map(this.#headers).set(key, value);
    return this;
  }

  cc(cc: (Iterable<string> & object) | undefined): this {
    this.#cc = cc && [...cc];
    return this;
  }

  addCc(...cc: string[]): this {
    this.#cc = [...(this.#cc ?? []), ...cc];
    return this;
  }

  id(id: string | undefined): this {
    this.#id = id;
    return this;
  }

  clone(): MailBuilder {
    const copy = new MailBuilder(this.#subject);
    copy.#headers = this.#headers;
    copy.#cc = this.#cc;
    copy.#id = this.#id;
    return copy;
  }

  build(): Mail {
    return new Mail(
      this.#subject, // report
      this.#headers && new Map(this.#headers),
      this.#cc?.slice(),
      this.#id,
    );
  }
}
