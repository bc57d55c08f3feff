// An error's stack starts where it is made, so its `new` stays in place.
class ApiError extends Error {
  constructor(message: string, readonly status = 500, readonly code?: string, readonly isRetried = false) {
    super(message);
  }
  static builder(message: string) { return new ApiErrorBuilder(message); }
}

class ApiErrorBuilder {
  #status: number | undefined;
  #code: string | undefined;
  #isRetried: boolean | undefined;
  constructor(private readonly message: string) {}
  status(status: number) { this.#status = status; return this; }
  code(code: string) { this.#code = code; return this; }
  isRetried(isRetried: boolean) { this.#isRetried = isRetried; return this; }
  build() { return new ApiError(this.message, this.#status, this.#code, this.#isRetried); }
}

export const late = new ApiError("late", undefined, undefined, true); // report: stack
