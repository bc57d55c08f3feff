// Jobs that are gone through after they are joined, and a browser method that can throw.
import { validate } from "class-validator";
export async function check(forms: object[]) {
  const jobs = forms.map((form) => validate(form));
  await Promise.all(jobs);
  for (const job of jobs) if ((await job).length) throw new Error("invalid");
}
export class LineReader {
  private reader: ReadableStreamDefaultReader;
  /** @throws {TypeError} If the stream is locked. */
  constructor(readonly stream: ReadableStream) { this.reader = stream.getReader(); }
}
