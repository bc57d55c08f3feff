// The new error keeps the message, and its place for a cause takes another class than the original may have.
import type { Result } from "neverthrow";

class HttpError extends Error { readonly status = 500; }
class StepError extends Error {
  constructor(message: string, cause?: HttpError) { super(message, { cause }); }
}
declare function run(): void;
declare function post(): Result<void, HttpError>;

export function step() {
  try {
    run();
  } catch (error) {
    throw new StepError((error as Error).message);
  }
}

export const posted = () => post().mapErr((error) => new StepError(error.message)); // report
