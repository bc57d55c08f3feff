export class Shipment {
  /**
   * @param express Deliver on the next working day.
   */
  constructor(
    readonly address: string,
    readonly express = false,
    readonly insured = false,
    readonly signature = false,
  ) {}
}

export function sendInsured(address: string): Shipment {
  return new Shipment(address, undefined, true);
}
