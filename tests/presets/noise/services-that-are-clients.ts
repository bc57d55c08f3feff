// Injection by hand, in which one service is a library's client.
import type { AxiosInstance } from "axios";
import type { Redis } from "ioredis";
import type { Knex } from "knex";
interface Orders { find(id: string): Promise<string> }
interface Mail { send(to: string): Promise<void> }
interface Log { write(line: string): void }
interface Ledger { charge(id: string): Promise<void> }

export class WithOwn {
  constructor(readonly ledger: Ledger, readonly orders: Orders, readonly mail: Mail, readonly log: Log, readonly baseUrl: string, readonly apiKey: string, readonly timeoutMs: number) {}
}
export class WithKnex {
  constructor(readonly db: Knex, readonly orders: Orders, readonly mail: Mail, readonly log: Log, readonly baseUrl: string, readonly apiKey: string, readonly timeoutMs: number) {}
}
export class WithRedis {
  constructor(readonly redis: Redis, readonly orders: Orders, readonly mail: Mail, readonly log: Log, readonly baseUrl: string, readonly apiKey: string, readonly timeoutMs: number) {}
}
export class WithAxios {
  constructor(readonly http: AxiosInstance, readonly orders: Orders, readonly mail: Mail, readonly log: Log, readonly baseUrl: string, readonly apiKey: string, readonly timeoutMs: number) {}
}
