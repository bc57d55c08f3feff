// A function that cuts a branded piece out of a text is no way in for other values of the brand.
type Filled = string & { readonly __brand: "Filled" };
type Slug = string & { readonly __brand: "Slug" };

export function nonceOf(header: string): Filled | undefined {
  const match = /nonce="([^"]+)"/.exec(header);
  if (!match) return undefined;
  return match[1] as Filled;
}

export function toSlug(text: string): Slug | undefined {
  if (!/^[a-z-]+$/.test(text)) return undefined;
  return text as Slug;
}

export const key = (text: string) => text as Filled;
export const slug = (text: string) => text as Slug; // report
