// An unwrap whose throw is caught on the spot, but from a callback.
import { Result } from "ts-results-es";
declare function parse(text: string): Result<number, "bad">;

export const sum = (x: string, y: string) => Result.wrap(() => parse(x).unwrap() + parse(y).unwrap());
export const chain = (text: Promise<string>) => text.then(parse).then((r) => r.unwrap()).catch(() => 0);
export function all(texts: string[]) {
  try {
    return texts.map((text) => parse(text).unwrap());
  } catch {
    return [];
  }
}
export const faulty = (text: Promise<string>) => text.then(parse).then((r) => r.unwrap()); // report
