// A build in a try that uses the builder's own guard to validate input.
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

export function fromForm(form: { url?: string }) {
  const builder = new RequestBuilder();
  if (form.url) builder.url(form.url);
  try {
    return { request: builder.build() };
  } catch (error) {
    return { problem: String(error) };
  }
}
export function faulty(form: { url?: string }) {
  const builder = new RequestBuilder();
  if (form.url) builder.url(form.url);
  return builder.build(); // report
}
