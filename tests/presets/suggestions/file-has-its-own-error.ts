// The file's own `Error` is not the one to throw.
import type { Result } from "neverthrow";
interface Problem { code: "a" | "b" | "c" }
export function Error(props: { problem: Problem }): string { return props.problem.code; }
export function status(result: Result<string, Problem>): number {
  if (result.isErr()) {
    switch (result.error.code) { // report
      case "a": return 1;
      case "b": return 2;
    }
  }
  return 0;
}
export class UserBuilder {
  private name?: string;
  withName(name: string): this { this.name = name; return this; }
  build(): { name: string } { return { name: this.name! }; } // report
}
