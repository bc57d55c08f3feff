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
