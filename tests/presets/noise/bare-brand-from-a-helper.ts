// A brand that checks nothing, from a helper or from ArkType.
import { type } from "arktype";
import { Schema } from "effect";
const id = <B extends string>(name: B) => Schema.String.pipe(Schema.brand(name));
export const TicketId = id("TicketId");
export type TicketId = typeof TicketId.Type;
export const SeatId = type("string").brand("SeatId");
export type SeatId = typeof SeatId.infer;

export const ticket = (text: string) => text as TicketId;
export const seat = (text: string) => text as SeatId;

const Row = type("string.email").brand("Row");
export const row = (text: string) => text as typeof Row.infer; // report
