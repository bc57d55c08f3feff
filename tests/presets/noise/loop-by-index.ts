// A loop over the indexes of a list takes its elements in turn, as `for…of` does.
import type { Result } from "neverthrow";

declare function parse(text: string): Result<number, Error>;

export async function bodies(calls: { response: Response }[]) {
  for (let index = 0; index < calls.length; index++) {
    const call = calls[index]!;
    console.info(await call.response.text());
  }
}

export async function twice(calls: { response: Response }[]) {
  for (let index = 0; index < calls.length; index++) {
    const { response } = calls[index]!;
    console.info(await response.text());
    console.info(await response.json()); // report
  }
}

export function total(texts: string[]) {
  const numbers = texts.map(parse);
  for (let index = 0; index < numbers.length; index++) {
    const number = numbers[index]!;
    if (number.isErr()) return undefined;
  }
  return numbers.map((each) => each._unsafeUnwrap());
}
