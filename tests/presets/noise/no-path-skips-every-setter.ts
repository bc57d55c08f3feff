// The path that skips every setter cannot happen.
class MailBuilder {
  private t?: string;
  private h?: string;
  text(t: string) { this.t = t; return this; }
  html(h: string) { this.h = h; return this; }
  build() {
    if (!this.t && !this.h) throw new Error("a body is required");
    return { text: this.t, html: this.h };
  }
}
export function oneOfTwo(o: { text?: string; html?: string }) {
  if (!o.text && !o.html) return null;
  const b = new MailBuilder();
  if (o.text) b.text(o.text);
  if (o.html) b.html(o.html);
  return b.build();
}
export function byKind(o: { kind: "text" | "html"; body: string }) {
  const b = new MailBuilder();
  if (o.kind === "text") b.text(o.body);
  if (o.kind === "html") b.html(o.body);
  return b.build();
}
export function byIn(o: { text: string } | { html: string }) {
  const b = new MailBuilder();
  if ("text" in o) b.text(o.text);
  else if ("html" in o) b.html(o.html);
  return b.build();
}
export function byType(body: string | string[]) {
  const b = new MailBuilder();
  if (typeof body === "string") b.text(body);
  else if (Array.isArray(body)) b.text(body.join("\n"));
  return b.build();
}
export function satisfiesNever(kind: "text" | "html") {
  const b = new MailBuilder();
  switch (kind) {
    case "text": b.text("a"); break;
    case "html": b.html("a"); break;
    default: kind satisfies never;
  }
  return b.build();
}
export function collectedErrors(text?: string) {
  const errors: string[] = [];
  const b = new MailBuilder();
  if (text) b.text(text);
  else errors.push("text is required");
  if (errors.length > 0) return errors;
  return b.build();
}
