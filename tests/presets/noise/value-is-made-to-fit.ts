// Two bounds that are worked out from one value, a text that is cut to its limit, and values that nobody has sent.
export class Period {
  private constructor(readonly start: Date, readonly end: Date) {}
  static create(start: Date, end: Date) {
    if (end.getTime() <= start.getTime()) throw new RangeError("the end comes first");
    return new Period(start, end);
  }
  static lastDay() {
    const end = new Date();
    return new Period(new Date(end.getTime() - 86_400_000), end);
  }
  static month(year: number, month: number) {
    return new Period(new Date(year, month, 1), new Date(year, month + 1, 0));
  }
  static ofQuery(query: Map<string, number>) {
    return new Period(new Date(query.get("from") ?? 0), new Date(query.get("to") ?? 0)); // report
  }
  static ofTexts(from: string, to: string) {
    return new Period(new Date(from), new Date(to)); // report
  }
}

export class Profile {
  private constructor(private bio: string) {}
  static create(bio: string) {
    if (bio.length > 500) throw new RangeError("too long");
    return new Profile(bio);
  }
  truncate(bio: string) { this.bio = bio.slice(0, 500); }
  truncateLate(bio: string) { this.bio = bio.slice(0, 900); } // report
}

export class ResendVerificationEmail {
  constructor(readonly email: string) {}
}

type Slug = string & { readonly __brand: "Slug" };
export function toSlug(text: string): Slug {
  if (!/^[a-z-]+$/.test(text)) throw new RangeError("no slug");
  return text as Slug;
}
export const typed = (field: HTMLInputElement) => field.value as Slug; // report
export const kept = (page: { path: string }) => page.path as Slug;
