// Each value of a list has just been given to its validator.
type Id = string & { readonly __brand: "Id" };
export function toId(text: string): Id {
  if (text.length < 5) throw new Error("too short");
  return text as Id;
}

export function toIds(texts: string[]) {
  texts.forEach(toId);
  return texts as Id[];
}
export const faulty = (text: string) => JSON.parse(text) as Id[]; // report
