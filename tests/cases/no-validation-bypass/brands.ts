import { Brand } from "effect";
import { err, ok } from "neverthrow";
import * as v from "valibot";
import { z } from "zod";
import { type Iban, Mail, toIban } from "./_domain.js";

export const imported = (text: string) => text as Iban; // report: toIban
export const angle = (text: string) => <Iban>text; // report
export const twice = (text: string) => text as unknown as Iban; // report
export const fromUnknown = (input: unknown) => input as Iban; // report
export const sum = (a: string, b: string) => (a + /* joined */ b) as Iban; // report
export const nullable = (text: string | undefined) => text as Iban | undefined; // report
export const tooShort = "DE1" as Iban; // report
export const longEnough = "DE00000000000000000000" as Iban;
export const already = (iban: Iban) => iban as Iban;
export const dropsUndefined = (iban: Iban | undefined) => iban as Iban;
export const widened = (iban: Iban) => iban as string;
export const emptyList = [] as Iban[];
export const unsafeIban = (text: string) => text as Iban;
export function afterValidator(text: string) { toIban(text); return text as Iban; }
export const zodBrand = (text: string) => text as Mail; // report: Mail

const Sku = v.pipe(v.string(), v.minLength(3), v.brand("Sku"));
type Sku = v.InferOutput<typeof Sku>;
export const valibotBrand = (text: string) => text as Sku; // report
type Nominal = number & Brand.Brand<"Nominal">;
const Nominal = Brand.nominal<Nominal>();
export const effectNominal = (value: number) => value as Nominal;
const PlainId = z.string().brand<"PlainId">();
export const schemaWithoutChecks = (text: string) => text as z.infer<typeof PlainId>;

declare const brand: unique symbol;
type Branded<T, Name> = T & { readonly [brand]: Name };
type Even = Branded<number, "Even">;
const isEven = (value: number): value is Even => value % 2 === 0;
export const typeGuard = (value: number) => value as Even; // report: isEven
export const passesTypeGuard = 4 as Even;
type Odd = Branded<number, "Odd">;
function assertOdd(value: number): asserts value is Odd { if (value % 2 === 0) throw new Error("even"); }
export const assertion = (value: number) => value as Odd; // report: assertOdd
type Cents = Branded<number, "Cents">;
const toCents = (value: number) => (Number.isInteger(value) ? ok(value as Cents) : err("fraction"));
export const resultValidator = (value: number) => value as Cents; // report: toCents
export const ownArithmetic = (a: Cents, b: Cents) => (a + b) as Cents;
type Code = Branded<string, "Code">;
const Code = { parse(text: string): Code { if (text.length !== 3) throw new Error("no"); return text as Code; } };
export const companion = (text: string) => text as Code; // report: parse
type Pin = Branded<string, "Pin">;
class Pins { static parse(text: string) { if (text.length !== 4) throw new Error("no"); return text as Pin; } }
export const staticValidator = (text: string) => text as Pin; // report
type UserId = Branded<string, "UserId">;
const toUserId = (text: string) => text as UserId;
export const noValidator = (text: string) => text as UserId;
