// The next step maps the new error, and reads only its message.
import { ResultAsync } from "neverthrow";

class DialError extends Error {}
declare function dial(): Promise<string>;

export const connect = () =>
  ResultAsync.fromPromise(dial(), (thrown) => new DialError(`line is down: ${String(thrown)}`)).mapErr((problem) => problem.message);
