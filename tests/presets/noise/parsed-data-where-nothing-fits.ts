// The data of a `safeParse` is the value or nothing, and may go wherever nothing is allowed.
import { z } from "zod";

declare function list(page?: number): void;
declare function show(value: unknown): void;

export function picked(query: unknown) {
  const { data: page } = z.number().safeParse(query);
  list(page);
}

export function stored(query: unknown): number | undefined {
  const parsed = z.number().safeParse(query);
  return parsed.data;
}

export function untyped(query: unknown) {
  const { data } = z.number().safeParse(query); // report
  show(data);
}
