// A ladder of `else if`s covers a whole union, so no path passes it by.
import type { Result } from "neverthrow";
declare function save(text: string): Promise<Result<number, "bad">>;
class RequestBuilder {
  private address?: string;
  private verb = "GET";
  url(address: string) { this.address = address; return this; }
  method(verb: string) { this.verb = verb; return this; }
  build() {
    if (!this.address) throw new Error("url is required");
    return { url: this.address, method: this.verb };
  }
}

export function request(env: "dev" | "prod") {
  const builder = new RequestBuilder();
  if (env === "dev") builder.url("/dev");
  else if (env === "prod") builder.url("/prod");
  return builder.build();
}
export async function show(format: "json" | "text") {
  const saved = await save("a");
  if (format === "json") console.log(saved);
  else if (format === "text") console.log(saved.isOk());
}
export function faulty(env: "dev" | "test" | "prod") {
  const builder = new RequestBuilder();
  if (env === "dev") builder.url("/dev");
  else if (env === "prod") builder.url("/prod");
  return builder.build(); // report
}
