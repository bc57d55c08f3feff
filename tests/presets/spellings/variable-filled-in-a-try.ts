// A variable that is declared first and given its one value later is like a constant.
import { err as failed, type Result } from "neverthrow";

type Problem = { kind: "missing" } | { kind: "denied" } | { kind: "broken" };
declare function load(): Promise<Result<string, Problem>>;
declare function read(): Promise<Result<string, Error>>;
declare const isLive: boolean;
class NotRead extends Error {}

export async function toldApart() {
  let loaded;
  try {
    loaded = await load();
  } catch {
    return 500;
  }
  if (loaded.isOk()) return 200;
  switch (loaded.error.kind) { // report: broken
    case "missing": return 404;
    case "denied": return 403;
  }
}

export async function replaced() {
  let text;
  try {
    text = await read();
  } finally {
    console.info("done");
  }
  if (text.isErr()) return failed(new NotRead("no text")); // report: the original is lost
  return text;
}

async function logged() {
  const text = await read();
  if (text.isErr()) console.error(text.error);
  return text;
}

export async function loggedByTheCallee() {
  let text;
  try {
    text = await logged();
  } catch {
    return undefined;
  }
  if (text.isErr()) throw new NotRead("no text");
  return text.value;
}

export async function lookedAtInEachTurn(turns: number[]) {
  let text;
  for (const turn of turns) {
    if (isLive) text = await read();
    console.info(turn);
    if (isLive) console.info(text);
  }
}

export async function lookedAtAfterTheLastTurn(turns: number[]) {
  let text;
  for (const turn of turns) {
    console.info(turn);
    if (isLive) text = await read(); // report: overwritten
  }
  if (isLive) console.info(text);
}
