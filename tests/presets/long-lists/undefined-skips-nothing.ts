// `undefined` for a required parameter is a value, so this call is as easy to read as its names.
export class Parcel {
  constructor(
    readonly sender: string,
    readonly recipient: string,
    readonly street: string,
    readonly city: string,
    readonly note: string | undefined,
  ) {}
}

export const parcelFor = (order: { sender: string; recipient: string; street: string; city: string }) =>
  new Parcel(order.sender, order.recipient, order.street, order.city, undefined);
