// The mapper of a wrapper logs the error, and also returns it.
import { ResultAsync } from "neverthrow";
declare function write(): Promise<number>;
declare const logger: { error(...parts: unknown[]): void };

export async function finish() {
  await ResultAsync.fromPromise(write(), (error) => {
    logger.error(error);
    return error;
  });
  await ResultAsync.fromPromise(write(), (error) => error); // report
}

declare function attempt<T>(label: string, work: () => Promise<T>): ResultAsync<T, Error>;
export async function logsItsWork() {
  await attempt("write", () => { logger.error("writing"); return write(); }); // report
}
