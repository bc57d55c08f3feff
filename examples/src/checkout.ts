import type { Discount } from "./discount.js";
import { MailBuilder, type Mail } from "./mail.js";
import type { Gateway } from "./payments.js";

export interface Order {
  readonly card: string;
  readonly cents: number;
  readonly discount: Discount;
  readonly customer: string;
  readonly warehouse: string;
}

export async function checkout(order: Order, gateway: Gateway): Promise<Mail[]> {
  // The order ships even when the card is declined.
  await gateway.charge(order.card, order.discount.applyTo(order.cents));

  // Each mail goes to both addresses.
  const mail = new MailBuilder();
  const receipt = mail.to(order.customer).subject("Your receipt").build();
  const packingSlip = mail.to(order.warehouse).subject("Ready to pack").build();
  return [receipt, packingSlip];
}
