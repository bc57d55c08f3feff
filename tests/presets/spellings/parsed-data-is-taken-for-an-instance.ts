// Data from outside is given the type of a class that validates, by a cast or by an annotation.
export class Coupon {
  constructor(readonly code: string) {}
  static parse(code: string) {
    if (code.length !== 8) throw new Error("code");
    return new Coupon(code);
  }
}

export async function fetched(response: Response) {
  return (await response.json()) as Coupon; // report
}

export function annotated(text: string) {
  const coupons: Coupon[] = JSON.parse(text); // report
  return coupons;
}

export async function returned(text: string): Promise<Coupon | undefined> {
  return JSON.parse(text); // report
}

export const sent = (request: { body: unknown }) => request.body as Coupon; // report
export const typed = (request: { body: Coupon | string }) => request.body as Coupon;
export const asData = (text: string) => JSON.parse(text) as { code: string };

type OrgId = string & { readonly __brand: "OrgId" };

export function toOrgId(text: string): OrgId {
  if (!text.startsWith("org_")) throw new Error("not an organisation");
  return text as OrgId;
}

export const each = (body: { ids: string[] }) => body.ids.map((id) => id as OrgId); // report
