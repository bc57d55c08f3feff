// The callee shows the error in `mapErr` or `orElse`.
import { err, type ResultAsync } from "neverthrow";
declare const toast: { error(text: string): void };
declare function put(): ResultAsync<number, Error>;

const viaTee = () => put().orTee((error) => toast.error(error.message));
const viaMapErr = () => put().mapErr((error) => { toast.error(error.message); return error; });
const viaOrElse = () => put().orElse((error) => { toast.error(error.message); return err(error); });

export async function onClick() {
  await viaTee();
  await put().mapErr((error) => { toast.error(error.message); return error; });
  await viaMapErr();
  await viaOrElse();
}
