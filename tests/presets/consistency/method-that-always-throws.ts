// A method that always throws ends a path, unless it is a stub for subclasses.
import type { Result } from "neverthrow";

declare function parse(text: string): Result<number, Error>;

export class Client {
  protected async refuse(response: Response) {
    const text = await response.text();
    if (response.status === 404) throw new RangeError(text);
    throw new Error(text);
  }

  private stop() {
    throw new Error("stopped");
  }

  protected onFailure(): void {
    throw new Error("override this");
  }

  async get(response: Response) {
    if (!response.ok) await this.refuse(response);
    return response.json();
  }

  stopped(text: string) {
    const parsed = parse(text);
    if (parsed.isErr()) this.stop();
    return parsed._unsafeUnwrap();
  }

  overridable(text: string) {
    const parsed = parse(text);
    if (parsed.isErr()) this.onFailure();
    return parsed._unsafeUnwrap(); // report
  }
}
