// Code that only looks as if it skipped a check.
export class Money {
  private constructor(readonly cents: number) {}
  static of(cents: number) {
    if (cents < 0) throw new RangeError("cents");
    return new Money(cents);
  }
}

export function parsed(text: string) {
  const raw: Money = JSON.parse(text);
  return Money.of(raw.cents);
}

export const massOf = (sprite: { body: unknown }) => sprite.body as Money;

export class Offer {
  constructor(private readonly props: { price: number }) {
    if (props.price < 0) throw new RangeError("price");
  }
  reprice(price: Money) {
    this.props.price = price.cents;
  }
  repriceFrom(form: { cents: number }) {
    this.props.price = form.cents; // report
  }
}

/** @throws {RangeError} If the date is invalid. */
export const makeStamp = (at: Date) => ({ at: at.toISOString() });

export class CakeBuilder {
  private readonly draft: { flavour?: string } = {};
  flavour(flavour: string) {
    this.draft.flavour = flavour;
    return this;
  }
  build() {
    const cake = structuredClone(this.draft) as { flavour: string };
    if (!cake.flavour) throw new Error("no flavour");
    return cake;
  }
}

export function destructured(request: { body: unknown }) {
  const { cents } = request.body as Money;
  return Money.of(cents);
}

type OrgId = string & { readonly __brand: "OrgId" };

export function toOrgId(text: string): OrgId {
  if (!text.startsWith("org_")) throw new Error("not an organisation");
  return text as OrgId;
}

export function checkedFirst(body: { ids: string[] }) {
  if (!body.ids.every((id) => id.startsWith("org_"))) throw new Error("not an organisation");
  return body.ids.map((id) => id as OrgId);
}

export class SheetBuilder {
  private readonly cells = new Map<number, string>();
  private row = 0;
  cell(text: string) {
    this.cells.set(this.row++, text);
    return this;
  }
  build() {
    return new Map(this.cells);
  }
}
