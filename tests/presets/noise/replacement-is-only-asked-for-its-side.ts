// Nothing reads more of the new error than its side, or its text.
import { ResultAsync } from "neverthrow";
declare function write(): Promise<number>;
class AppError extends Error {}
declare const toast: { error(text: string): void; success(text: string): void };
declare function store(): ResultAsync<number, Error>;

export const healthy = async () => (await ResultAsync.fromPromise(write(), () => new AppError("down"))).isOk();
export const shown = () =>
  store()
    .mapErr((error) => new AppError(error.message))
    .match(() => {}, ({ message }) => toast.error(message));
