// A build that returns its refusal is there to do the checking, where that depends on the input.
import { err, ok } from "neverthrow";

class UserBuilder {
  private name?: string;
  withName(name: string) {
    this.name = name;
    return this;
  }
  build() {
    if (!this.name) return err("name is required" as const);
    return ok({ name: this.name });
  }
}

export function fromInput(name?: string) {
  const builder = new UserBuilder();
  if (name) builder.withName(name);
  return builder.build();
}

export const never = () => new UserBuilder().build(); // report
