import { type Result, type ResultAsync } from "neverthrow";
import type { Option } from "effect";
declare function stub(): never;
export class Id {
  static tryCreate() { return new Id(); } // report
  static async tryLoad(): Promise<Id> { return new Id(); } // report
  static tryThrowing(text: string): Id { if (!text) throw new Error("empty"); return new Id(); } // report
  static tryArrow = (): Id => new Id(); // report
  static try(): Id { return new Id(); } // report
  static tryNull(): Id | null { return stub(); }
  static tryFalse(): Id | false { return stub(); }
  static tryError(): Id | RangeError { return stub(); }
  static tryResult(): Result<Id, "bad"> { return stub(); }
  static tryAsyncResult(): ResultAsync<Id, "bad"> { return stub(); }
  static tryOption(): Option.Option<Id> { return stub(); }
  static tryPromised(): Promise<Id | undefined> { return stub(); }
  static tryAny(): any { return stub(); }
  static tryLock(): boolean { return stub(); }
  static tryCleanUp(): void {}
  static trying(): Id { return new Id(); }
  tryAgain(): this { return this; }
  readonly brand = "id";
}
export class Generic<T> { constructor(readonly value: T) {} static tryOf<T>(value: T): Generic<T> { return new Generic(value); } } // report
