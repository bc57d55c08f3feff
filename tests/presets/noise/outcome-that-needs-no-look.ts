// The callee's own code, or the way that it is called, shows that no failure goes unseen.
type Success<T> = { _isSuccess: true; data: T };
type Failure = { _isSuccess: false; error: Error; data: null };
type Result<T = void> = Success<T> | Failure;
declare function done(): Success<void>;
declare function failure(error: Error): Failure;
declare function insert(row: string): Promise<void>;
declare function cipher(text: string): string;
declare function sendTelemetry(name: string): Result;
declare function signOut(options?: { onSuccess(): void }): Promise<Result>;
declare function find(id: string): Promise<Result<string>>;

interface Events {
  save(row: string): Promise<Result>;
  archive(row: string): Promise<Result>;
}

export class SqlEvents implements Events {
  async save(row: string): Promise<Result> {
    await insert(row);
    return done();
  }
  async archive(row: string): Promise<Result> {
    if (!row) return failure(new Error("empty"));
    await insert(row);
    return done();
  }
}

function encrypt(text: string): Result<string> {
  try {
    return { _isSuccess: true, data: cipher(text) };
  } catch (error) {
    console.error(error);
    return failure(error as Error);
  }
}

export async function run(events: Events) {
  await events.save("a");
  await events.archive("a"); // report
  sendTelemetry("run");
  signOut({ onSuccess: () => console.log("gone") });
  signOut(); // report
  encrypt("a"); // report
  return encrypt("a").data;
}

export async function leavesWithAnotherFailure(id: string, isTaken: boolean): Promise<Result> {
  const found = await find(id);
  if (isTaken) return failure(new Error("taken"));
  return found._isSuccess ? done() : found;
}

declare function urls(): Promise<string[] | { error: string }>;

export async function testedThroughCast() {
  const all = await urls();
  if ("error" in (all as object)) throw new Error("no address", { cause: all });
  return (all as string[])[0];
}
