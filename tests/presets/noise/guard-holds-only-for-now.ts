// A test of the world, of the time, or of a prefix that is cut off says nothing lasting of a value.
import { existsSync } from "node:fs";
export class Workspace {
  private constructor(readonly dir: string) {}
  static create(dir: string) {
    if (existsSync(dir)) throw new Error("already exists");
    return new Workspace(dir);
  }
  static open(dir: string) { return new Workspace(dir); }
}
export class Account {
  constructor(readonly login: string) {}
  static async create(login: string, repo: { exists(login: string): Promise<boolean> }) {
    if (await repo.exists(login)) throw new Error("taken");
    return new Account(login);
  }
}
export const current = (session: { login: string }) => new Account(session.login);
export class Booking {
  private constructor(readonly at: Date) {}
  static create(at: Date) {
    if (at.getTime() < Date.now()) throw new RangeError("in the past");
    return new Booking(at);
  }
  static restore(at: Date) { return new Booking(at); }
}
export class Client {
  constructor(readonly token: string) {}
  static fromHeader(header: string) {
    if (!header.startsWith("Bearer ")) throw new Error("not a bearer header");
    return new Client(header.slice(7));
  }
}
export const clientFor = (token: string) => new Client(token);
