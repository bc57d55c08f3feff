// A spread that is added to a literal gets the comma that the list has.
/** @builder */
export interface Pool {
  host: string;
  idle?: number;
  max?: number;
  min?: number;
}

/** Builds {@link Pool} from named values. */
export class PoolBuilder {
  readonly #host: string;
  #idle: number | undefined;
  #max: number | undefined;

  constructor(host: string) {
    this.#host = host;
  }

  idle(idle: number | undefined): this {
    this.#idle = idle;
    return this;
  }

  max(max: number | undefined): this {
    this.#max = max;
    return this;
  }

  clone(): PoolBuilder {
    const copy = new PoolBuilder(this.#host);
    copy.#idle = this.#idle;
    copy.#max = this.#max;
    return copy;
  }

  build(): Pool { // report
    return {
      host: this.#host,
      ...(this.#idle === undefined ? {} : { idle: this.#idle }),
      ...(this.#max === undefined ? {} : { max: this.#max }),
    };
  }
}
