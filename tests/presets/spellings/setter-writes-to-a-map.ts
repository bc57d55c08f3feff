// One key of a `Map` is set twice. A copying builder has methods that are named like its values.
class CallBuilder {
  private readonly headers = new Map<string, string>();
  header(name: string, value: string) {
    this.headers.set(name, value);
    return this;
  }
  build() {
    return { headers: new Map(this.headers) };
  }
}

export const twice = () => new CallBuilder().header("accept", "a").header("accept", "b").build(); // report
export const both = () => new CallBuilder().header("accept", "a").header("host", "b").build();

class PetBuilder {
  constructor(private readonly draft = { name: "", owner: "" }) {}
  private with(patch: Partial<{ name: string; owner: string }>) {
    return new PetBuilder({ ...this.draft, ...patch });
  }
  name(name: string) {
    return this.with({ name });
  }
  owner(owner: string) {
    return this.with({ name: owner }); // report
  }
  build() {
    return this.draft;
  }
}

export const pet = () => new PetBuilder();
