// The state of a builder is in `#private` fields.
class RequestBuilder {
  #url: string | undefined;
  url(url: string): this {
    this.#url = url;
    return this;
  }
  build() {
    if (this.#url === undefined) throw new TypeError("url is required");
    return { url: this.#url };
  }
}

export function sometimes(url?: string) {
  const builder = new RequestBuilder();
  if (url) builder.url(url);
  return builder.build(); // report: On some paths
}

export const never = () => new RequestBuilder().build(); // report: Call `url()`
export const always = (url: string) => new RequestBuilder().url(url).build();
