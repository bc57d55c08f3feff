export class Client {
  constructor(readonly url: string) {
    if (!url) throw new RangeError("no url");
  }
}
