// A test or a result that is given a name on the line before means what it meant without one.
import { err, ok, type Result } from "neverthrow";

class NotStored extends Error {}
declare function insert(): Promise<void>;
declare function save(): Promise<Result<number, Error>>;

export async function noErrorIsLeft() {
  try {
    await insert();
  } catch (error) {
    const isForeign = !(error instanceof Error);
    if (isForeign) throw new NotStored("unknown failure");
    throw error;
  }
}

export async function orNoValue() {
  const saved = await save();
  const isUseless = saved.isErr() || saved.value === undefined;
  if (isUseless) throw new NotStored("not stored"); // report
}

async function logged() {
  const saved = await save();
  if (saved.isErr()) {
    console.error(saved.error);
    const failed = err(saved.error);
    return failed;
  }
  const next = ok(saved.value + 1);
  return next;
}

export async function afterLog() {
  const saved = await logged();
  if (saved.isErr()) throw new NotStored("not stored");
}

type Reply = { isSuccess: true; unwrap(): number } | { isSuccess: false; error: Error; unwrap(): never };
declare function ask(): Reply;

export function turnedRound() {
  const reply = ask();
  if (false === reply.isSuccess) return 0;
  return reply.unwrap();
}

class Ticket {
  private constructor(readonly code: string) {}
  static of = (code: string): Result<Ticket, Error> => ok(new Ticket(code));
}

export const ticket = (code: string) => Ticket.of(code)._unsafeUnwrap();
