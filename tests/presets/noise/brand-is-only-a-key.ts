// A cast to a brand only to look a string up among valid keys.
type Id = string & { readonly __brand: "Id" };
export function toId(text: string): Id {
  if (text.length < 5) throw new Error("too short");
  return text as Id;
}

export const isKnown = (known: Set<Id>, text: string) => known.has(text as Id);
export const lookUp = (ages: Map<Id, number>, text: string) => ages.get(text as Id);
export const faulty = (known: Set<Id>, text: string) => known.add(text as Id); // report
