// Effect's `unwrap` joins two descriptions of work, and throws nothing.
import { Config, type Effect, Option, Stream } from "effect";

class Offline extends Error {}
declare const open: Effect.Effect<Stream.Stream<string>, Offline>;

export const lines = Stream.unwrap(open);
export const port = Config.unwrap(Config.number("PORT"));
export const name = (given: Option.Option<string>) => (Option.isNone(given) ? "" : Option.getOrThrow(given));
