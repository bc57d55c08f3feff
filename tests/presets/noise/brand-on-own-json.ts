// Text that the program has serialised is its own work, unlike JSON that it was sent.
type Filled = string & { readonly brand: "Filled" };

export function toFilled(text: string): Filled {
  if (text === "") throw new RangeError("empty");
  return text as Filled;
}

export const written = (state: object) => JSON.stringify(state) as Filled;
export const received = (request: { json: string }) => request.json as Filled; // report
