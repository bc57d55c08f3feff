// Outcomes with a list of errors, a form's state or an error response, and waits for a throw by `.catch`.
interface ErrorResponse { statusCode: number; message: string }
declare function track(): Promise<{ id: string } | ErrorResponse>;

class OperationResult {
  errors: string[] = [];
  get isSuccessful() { return this.errors.length === 0; }
}
declare function remove(): OperationResult;

async function rename(name: string): Promise<{ message?: string; errors?: string[] }> {
  if (!name) return { errors: ["no name"] };
  return { message: "renamed" };
}

export async function run() {
  await track(); // report: `ErrorResponse`
  remove(); // report
  await rename("a"); // report
}

declare function listTags(): Promise<{ data: string[] | null; error: Error | null }>;

export async function tags() {
  const reply = await listTags().catch((cause: unknown) => { // report
    throw new Error("no tags", { cause });
  });
  return reply.data ?? [];
}

class PageRequest {
  constructor(readonly size: number) {}
  withSize(size: number) { return new PageRequest(size); }
}

export function firstPage(request: PageRequest) {
  request.withSize(100); // report
  return request;
}

async function post(url: string): Promise<{ id: string } | ErrorResponse> {
  const response = await fetch(url);
  const body = (await response.json()) as { id: string } | ErrorResponse;
  if (!response.ok) throw new Error("refused", { cause: body });
  return body;
}

class BatchResult {
  errors: string[] = [];
  get success() { return this.errors.length === 0; }
  merge(other: BatchResult) { this.errors.push(...other.errors); return this; }
  throwIfFailed() { if (!this.success) throw new Error(this.errors.join()); }
}
declare function sync(): BatchResult;

function syncOrThrow() {
  const synced = sync();
  if (synced.errors.length > 0) throw new Error(synced.errors.join(), { cause: synced });
  return synced;
}

function syncChecked() {
  const synced = sync();
  synced.throwIfFailed();
  return synced;
}

export async function dealtWith(total: BatchResult) {
  await post("/orders");
  syncOrThrow();
  syncChecked();
  sync(); // report
  total.merge(sync());
  return total;
}
