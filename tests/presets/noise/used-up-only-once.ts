// A hash is finished in the last turn of a loop, and a body is read by one branch or by a helper that lacks it.
import { createHash } from "node:crypto";

declare function read(): Buffer;

export function lastTurn(size: number) {
  const hash = createHash("sha256");
  let total = 0;
  while (total < size) {
    const chunk = read();
    total += chunk.length;
    hash.update(chunk);
    if (total === size) console.info(hash.digest("hex"));
  }
}

export function everyTenthTurn(count: number) {
  const hash = createHash("sha256");
  for (let turn = 0; turn < count; turn++) {
    hash.update(read()); // report
    if (turn % 10 === 0) console.info(hash.digest("hex"));
  }
}

async function linesOf(response: Response, text?: string) {
  if (!text) text = await response.text();
  return text.split("\n");
}

export async function givesTheText(response: Response) {
  const text = await response.text();
  return linesOf(response, text);
}

export async function byContentType(request: Request) {
  const type = request.headers.get("content-type") ?? "";
  let body: unknown;
  if (type.includes("json")) body = await request.json();
  if (type.includes("form")) body = await request.formData();
  return body;
}
