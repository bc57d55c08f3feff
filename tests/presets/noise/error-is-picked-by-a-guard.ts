// A guard for `Error` lets every real error through, and a library's class names one expected condition.
import { NoSuchKey, S3ServiceException } from "@aws-sdk/client-s3";
import * as TE from "fp-ts/lib/TaskEither.js";

declare function read(): Promise<string>;
declare function isError(value: unknown): value is Error;
class Missing extends Error {}

export const text = TE.tryCatch(read, (error) => (isError(error) ? error : new Error(`${error}`)));

export const file = () =>
  read().catch((error: unknown) => {
    throw error instanceof NoSuchKey ? new Missing("no such file") : error;
  });

export const anyFault = () =>
  read().catch((error: unknown) => {
    throw error instanceof S3ServiceException ? new Missing("no such file") : error; // report
  });

class RpcError extends Error {
  code: "INTERNAL" | "TIMEOUT" = "INTERNAL";
}
declare function mutate(options: { onError(error: Error | RpcError): void }): void;

mutate({
  onError(error) {
    if (error instanceof RpcError) {
      if (error.code === "INTERNAL") console.warn("try again later");
    }
  },
});

declare function isAbort(value: unknown): value is Error;

export const unlessAborted = () =>
  read().catch((error: unknown) => {
    if (isAbort(error)) throw error;
    throw new Missing("not read"); // report
  });

export const losesEveryError = () =>
  read().catch((error: unknown) => {
    throw error instanceof Error ? new Missing("not read") : error; // report
  });
