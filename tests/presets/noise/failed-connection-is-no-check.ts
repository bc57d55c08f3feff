// A `catch` that wraps a failed connection, or a health check, says nothing lasting of a value.
declare function connect(url: string): Promise<void>;
export class Db {
  constructor(readonly url: string) {}
  static async create(url: string) {
    try {
      await connect(url);
    } catch (cause) {
      throw new Error("cannot connect", { cause });
    }
    return new Db(url);
  }
}
export const lazyDb = (url: string) => new Db(url);
export class Client {
  constructor(private url: string) {}
  async reconnect(url: string) {
    try {
      await connect(url);
    } catch (cause) {
      throw new Error("cannot connect", { cause });
    }
    this.url = url;
  }
}
type Redis = { ping(): Promise<string> };
export class Cache {
  constructor(readonly redis: Redis) {}
  static async create(redis: Redis) {
    const pong = await redis.ping();
    if (pong !== "PONG") throw new Error("unreachable");
    return new Cache(redis);
  }
}
export const cacheOf = (redis: Redis) => new Cache(redis);
