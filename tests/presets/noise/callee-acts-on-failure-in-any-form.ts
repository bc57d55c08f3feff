// A callee has dealt with its failure, whether by an early return, a helper, a step or a `then`.
import type { Result, ResultAsync } from "neverthrow";

type Reply = { data: string; error: null } | { data: null; error: Error };
declare function store(): Result<number, Error>;
declare function storeLater(): ResultAsync<number, Error>;
declare function storeElsewhere(): ResultAsync<number, Error>;
declare function request(): Promise<Reply>;
declare function toast(text: string): void;
declare function audit(entry: unknown): void;

function afterEarlyReturn() {
  const stored = store();
  if (stored.isOk()) return stored;
  toast(stored.error.message);
  return stored;
}

function warnAbout(reply: { error: Error | null }) {
  if (reply.error) toast(reply.error.message);
}

async function throughHelper() {
  const reply = await request();
  warnAbout(reply);
  return reply;
}

function throughMatch() {
  const stored = store();
  stored.match(
    () => toast("stored"),
    (error) => toast(error.message),
  );
  return stored;
}

const throughStep = () => storeLater().orTee((error) => toast(error.message));

const throughThen = () =>
  request().then((reply) => {
    if (reply.error) throw reply.error;
    return reply;
  });

function onlyOnSuccess() {
  const stored = store();
  if (stored.isErr()) return stored;
  toast("stored");
  return stored;
}

function onlyWhenAsked(isLoud: boolean) {
  const stored = store();
  if (isLoud) {
    if (stored.isErr()) toast(stored.error.message);
  }
  return stored;
}

function matchedWhenAsked(isLoud: boolean) {
  const stored = store();
  if (isLoud) stored.match(String, (error) => toast(error.message));
  return stored;
}

async function onlyRecorded() {
  const reply = await request();
  audit(reply);
  return reply;
}

const triesAgain = () => storeLater().orElse(storeElsewhere);

export async function run() {
  afterEarlyReturn();
  await throughHelper();
  throughMatch();
  await throughStep();
  await throughThen();
  onlyOnSuccess(); // report
  onlyWhenAsked(false); // report
  matchedWhenAsked(false); // report
  await onlyRecorded(); // report
  await triesAgain(); // report
}
