// A `try` only has the language convert a value, and the new error says that the input is bad.
class BadRequest extends Error {}
class Failed extends Error {}

export function query(text: string) {
  try {
    return Object.fromEntries(new URLSearchParams(text));
  } catch {
    throw new BadRequest("invalid form data");
  }
}

export function token(text: string, now: number) {
  try {
    const fields = new URLSearchParams(text);
    if (Number(fields.get("until")) < now) throw new Failed("the token has run out");
    return fields;
  } catch {
    throw new BadRequest("invalid token"); // report
  }
}
