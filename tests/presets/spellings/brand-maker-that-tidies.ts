// The only maker of a constrained brand tidies its text, and checks nothing.
export type Email = string & { readonly __brand: "Email" };
export function toEmail(text: string): Email { return text.trim().toLowerCase() as Email; } // report
