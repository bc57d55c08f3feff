// An element of a list that was searched for failures, however it is taken out.
import type { Result } from "neverthrow";

declare function parse(cell: string): Result<number, Error>;

export function total(cells: string[]) {
  const parsed = cells.map(parse);
  if (parsed.some((each) => each.isErr())) return undefined;
  let sum = parsed.reduce((before, each) => before + each._unsafeUnwrap(), 0);
  parsed.sort((a, b) => a._unsafeUnwrap() - b._unsafeUnwrap());
  for (const [index, each] of parsed.entries()) sum += index * each._unsafeUnwrap();
  for (let index = 0; index < parsed.length; index++) sum += parsed[index]!._unsafeUnwrap();
  const [first] = parsed;
  return sum + first!._unsafeUnwrap();
}

export function unchecked(cells: string[]) {
  const parsed = cells.map(parse);
  return parsed.reduce((before, each) => before + each._unsafeUnwrap(), 0); // report
}

export function uncheckedByIndex(cells: string[], index: number) {
  const parsed = cells.map(parse);
  return parsed[index]!._unsafeUnwrap(); // report
}
