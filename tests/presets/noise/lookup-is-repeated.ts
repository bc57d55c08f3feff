// The check and the unwrap repeat one lookup, or read one signal.
import type { Result } from "ts-results-es";
declare function parse(text: string): Result<number, "bad">;
import type { Signal } from "@angular/core";

type Parsed = Result<number, "bad">;
export const shown = (state: Signal<Parsed>) => (state().isOk() ? state().unwrap() : 0);
export const cached = (cache: Map<string, Parsed>, key: string) => (cache.get(key)?.isOk() ? cache.get(key)!.unwrap() : 0);
export const faulty = (x: string, y: string) => (parse(x).isOk() ? parse(y).unwrap() : 0); // report
