// The outcome was checked in a list, through its value, or for just the case that unwraps it.
import assert from "node:assert";
import type { Result } from "neverthrow";

type Reply = { data: string[]; error: null } | { data: null; error: Error & { code?: string } };
declare function select(): Promise<Reply>;
declare function parse(text: string): Result<number, Error>;
declare function load(id: string): Promise<Result<number, Error>>;

export async function inLoop() {
  const replies = await Promise.all([select(), select()]);
  for (const reply of replies) if (reply.error) throw reply.error;
  const [first] = replies;
  return first.data!;
}

export async function inLiteral() {
  const [first, second] = await Promise.all([load("a"), load("b")]);
  for (const each of [first, second]) if (each.isErr()) return each;
  return first._unsafeUnwrap();
}

export function inNamedList(a: string, b: string) {
  const first = parse(a);
  const all = [first, parse(b)];
  return all.find((each) => each.isErr()) ?? first._unsafeUnwrap();
}

export function onlySuccessesPushed(texts: string[]) {
  const good: Result<number, Error>[] = [];
  const all: Result<number, Error>[] = [];
  for (const text of texts) {
    const parsed = parse(text);
    if (parsed.isOk()) good.push(parsed);
    all.push(parsed);
  }
  return [
    good.map((each) => each._unsafeUnwrap()),
    all.map((each) => each._unsafeUnwrap()), // report
  ];
}

export async function byLength() {
  const { data } = await select();
  if ((data?.length ?? 0) > 0) return data![0];
  return data!; // report
}

export async function byEmptiness() {
  const reply = await select();
  if ((reply.data ?? []).length === 0) return undefined;
  return reply.data![0];
}

export async function byMessage() {
  const { data, error } = await select();
  if (error?.message) throw error;
  return data!;
}

export async function byCode() {
  const { data, error } = await select();
  if (error?.code) throw error;
  return data!; // report
}

export function whereNeeded(text: string, isNeeded: boolean) {
  const parsed = parse(text);
  if (isNeeded && parsed.isErr()) return undefined;
  return isNeeded
    ? parsed._unsafeUnwrap()
    : parsed._unsafeUnwrap() + 1; // report
}

export function asserted(text: string) {
  const parsed = parse(text);
  assert.strictEqual(parsed.isOk(), true);
  return parsed._unsafeUnwrap();
}
