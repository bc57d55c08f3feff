// A build that returns early for some value is not written anew.
export class Req {
  constructor(
    readonly url: string,
    readonly method = "GET",
    readonly tags: string[] = [],
    readonly retries?: number,
    readonly body?: string,
    readonly debug = false,
  ) {}

  static builder(url: string): ReqBuilder {
    return new ReqBuilder(url);
  }
}

/** Builds {@link Req} from named values. */
export class ReqBuilder {
  readonly #url: string;
  #method: string | undefined;
  #tags: readonly string[] | undefined;
  #retries: number | undefined;
  #body: string | undefined;

  constructor(url: string) {
    this.#url = url;
  }

  method(method: string | undefined): this {
    this.#method = method;
    return this;
  }

  tags(tags: readonly string[] | undefined): this {
    this.#tags = tags;
    return this;
  }

  addTags(...tags: string[]): this {
    this.#tags = [...(this.#tags ?? []), ...tags];
    return this;
  }

  retries(retries: number | undefined): this {
    this.#retries = retries;
    return this;
  }

  body(body: string | undefined): this {
    this.#body = body;
    return this;
  }

  clone(): ReqBuilder {
    const copy = new ReqBuilder(this.#url);
    copy.#method = this.#method;
    copy.#tags = this.#tags;
    copy.#retries = this.#retries;
    copy.#body = this.#body;
    return copy;
  }

  build(): Req { // report: There is no edit
    if (this.#method === "HEAD") return new Req(this.#url, "HEAD");
    return new Req(
      this.#url,
      this.#method,
      this.#tags?.slice(),
      this.#retries,
      this.#body,
    );
  }
}
