// A used builder is filled under an `if` and then built again: one mistake, one report.
class RequestBuilder {
  private params: string[] = [];
  param(param: string) { this.params.push(param); return this; }
  build() { return { params: this.params }; }
}
declare function send(request: { params: string[] }): Promise<{ next?: string }>;
export async function list() {
  const request = new RequestBuilder();
  let cursor: string | undefined;
  do {
    if (cursor) request.param(cursor); // report +1
    cursor = (await send(request.build())).next;
  } while (cursor);
}
