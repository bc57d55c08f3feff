// A `try` checks only what its calls are given as it is.
type Email = string & { readonly brand: "Email" };
export function toEmail(text: string): Email {
  if (!text.includes("@")) throw new RangeError("no address");
  return text as Email;
}
declare function invite(email: Email): Promise<void>;

export async function handler(request: { body: { email: string } }) {
  try {
    await invite(request.body.email as Email); // report
  } catch (error) {
    console.error(error);
  }
}

export async function tidied(text: string) {
  try {
    await invite(text.trim() as Email); // report
  } catch (error) {
    console.error(error);
  }
}

export async function probed(text: string) {
  try {
    new URL(`mailto:${text}`);
    await invite(text as Email);
  } catch (error) {
    console.error(error);
  }
}

export async function fromARecord(request: { params: Record<string, string> }) {
  await invite(request.params.email as Email); // report
}

export class Slug {
  constructor(readonly text: string) {}
  static parse(text: string) {
    if (!/^[a-z-]+$/.test(text)) throw new RangeError("no slug");
    return new Slug(text);
  }
}
export function constructed(text: string) {
  try {
    return new Slug(text); // report
  } catch (error) {
    console.error(error);
  }
}
