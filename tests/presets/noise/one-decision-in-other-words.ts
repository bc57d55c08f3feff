// An `else` after an exit, a named test and a `?:` make the same decision as two plain `if`s.
import { err, type Result } from "neverthrow";

declare function quote(source: string): Result<number, Error>;
declare function maybeQuote(): Result<number, Error> | undefined;
declare function show(text: unknown): void;

export function firstThatWorks() {
  const fresh = quote("fresh");
  const cached = quote("cached");
  if (fresh.isOk()) {
    return fresh.value;
  } else {
    const price = cached.unwrapOr(0);
    return price;
  }
}

export function bothFail() {
  const mail = quote("mail");
  const text = quote("text");
  const mailFailed = mail.isErr();
  if (mailFailed) {
    const textFailed = text.isErr();
    if (textFailed) throw new AggregateError([mail.error, text.error]);
  }
}

export function ifThereIsOne() {
  const price = maybeQuote();
  const isMissing = !price;
  if (isMissing) return;
  if (price.isErr()) show(price.error);
}

export function leavesByAnotherFailure(isClosed: boolean) {
  const price = quote("shop");
  return isClosed ? err(new Error("closed")) : price;
}

export function leavesWithNothing(isClosed: boolean) {
  const price = quote("shop"); // report: only some paths
  return isClosed ? undefined : price;
}

type Reply = { data: string | null; error: Error | null };
declare function put(): Promise<Reply>;
declare function fail(cause: unknown): never;

async function putOrFail() {
  const reply = await put();
  return reply.error ? fail(reply.error) : reply;
}

export async function store() {
  await putOrFail();
}

function quit(message: string) {
  try {
    show(message);
    process.exit(1);
  } finally {
    show("done");
  }
}

export function main() {
  const price = quote("shop");
  if (price.isErr()) quit(price.error.message);
  return price._unsafeUnwrap();
}
