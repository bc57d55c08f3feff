import * as v from "valibot";
import { z } from "zod";
import { type } from "arktype";
import { err, ok } from "neverthrow";
import { Checked, checkedPort } from "./_checks.js";

declare function isEmail(text: string): boolean;
declare function invariant(condition: unknown): asserts condition;
declare function fail(message: string): never;
declare function clamp(value: number, low: number, high: number): number;
declare const guard: { againstEmpty(text: string): void };

export namespace Upper { export class UUID { constructor(readonly value: string) {} } } // report
export namespace Suffix { export class UserEmail { constructor(readonly value: string) {} } } // report
export namespace Prefix { export class NonEmptyString { constructor(readonly value: string) {} } } // report
export namespace List { export class NonEmptyList<T> { constructor(readonly items: T[]) {} } } // report
export namespace Lowered { export class Email { readonly value: string; constructor(value: string) { this.value = value.trim().toLowerCase(); } } } // report
export namespace Frozen { export class Email { constructor(readonly value: string) { Object.freeze(this); } } } // report
export namespace Logged { export class Email { constructor(readonly value: string) { console.log(value); } } } // report
export namespace Expression { export const Port = class { constructor(readonly value: number) {} }; } // report
export namespace AsyncFactory { export class Email { private constructor(readonly value: string) {} static async of(value: string) { return new Email(value); } } } // report
export namespace NewThis { export class Email { private constructor(readonly value: string) {} static of(value: string) { return new this(value); } } } // report
export namespace ArrowFactory { export class Email { private constructor(readonly value: string) {} static of = (value: string) => new Email(value); } } // report
export namespace AlwaysOk { export class Email { private constructor(readonly value: string) {} static of(value: string) { return ok(new Email(value)); } } } // report
export namespace Service { export class EmailService { constructor(readonly apiKey: string) {} } }
export namespace Ending { export class Report { constructor(readonly pages: number) {} } export class Viewport { constructor(readonly width: number) {} } }
export namespace Device { export class SerialPort { constructor(readonly path: string) {} } }
export namespace Message { export class Email { constructor(readonly subject: string, readonly body: string) {} } }
export namespace Branded { export class Email { constructor(readonly value: string & { __brand: "Email" }) {} } }
export namespace Template { export class Email { constructor(readonly value: `${string}@${string}`) {} } }
export namespace Literals { export class Port { constructor(readonly value: 80 | 443) {} } }
export namespace Base { export class Email extends Checked { constructor(value: string) { super(value); } } }
export namespace Helper { export class Port { readonly value: number; constructor(value: number) { this.value = checkedPort(value); } } }
export namespace Valibot { export class Email { constructor(readonly value: string) { v.parse(v.pipe(v.string(), v.email()), value); } } }
export namespace Arktype { export class Email { constructor(readonly value: string) { type("string.email").assert(value); } } }
export namespace SafeParse { export class Email { constructor(readonly value: string) { const parsed = z.email().safeParse(value); if (!parsed.success) throw parsed.error; } } }
export namespace Invariant { export class Email { constructor(readonly value: string) { invariant(isEmail(value)); } } }
export namespace Never { export class Email { constructor(readonly value: string) { isEmail(value) || fail("no"); } } }
export namespace GuardObject { export class Email { constructor(readonly value: string) { guard.againstEmpty(value); } } }
export namespace Clamp { export class Percentage { readonly value: number; constructor(value: number) { this.value = clamp(value, 0, 100); } } }
export namespace Mask { export class Port { readonly value: number; constructor(value: number) { this.value = value & 0xffff; } } }
export namespace Nullable { export class Email { private constructor(readonly value: string) {} static of(value: string) { return isEmail(value) ? new Email(value) : null; } } }
export namespace Returned { export class Email { private constructor(readonly value: string) {} static of(value: string) { if (!isEmail(value)) return err("no"); return ok(new Email(value)); } } }
export namespace Chained { export class Email { private constructor(readonly value: string) {} static of(text: string) { return (isEmail(text) ? ok(text) : err("no")).map((value) => new Email(value)); } } }
export namespace Generated { export class Uuid { private constructor(readonly value: string) {} static random() { return new Uuid(crypto.randomUUID()); } } }
export namespace Unchecked { export class Email { private constructor(readonly value: string) {} static unsafeFrom(value: string) { return new Email(value); } } }
export namespace Hook { abstract class Value { constructor(readonly value: string) { this.validate(); } protected abstract validate(): void } export class Email extends Value { constructor(value: string) { super(value); } protected validate() { if (!isEmail(this.value)) throw new Error("no"); } } }
export namespace Loop { export class Email { constructor(readonly value: string) { for (const letter of value) if (letter === " ") throw new Error("no"); } } }
export namespace Caught { export class Email { constructor(readonly value: string) { try { new URL(`mailto:${value}`); } catch { throw new Error("no"); } } } }
