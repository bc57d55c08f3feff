// A builder inherits `build()` from a shared base class.
abstract class DataBuilder<T> {
  constructor(protected data: T) {}
  build(): T {
    return { ...this.data };
  }
}
interface Invoice { customerId: string; issuedAt: Date; dueAt: Date }
export class InvoiceBuilder extends DataBuilder<Invoice> {
  withIssuedAt(issuedAt: Date) {
    this.data.issuedAt = issuedAt;
    return this;
  }
  withDueAt(dueAt: Date) { // report +1
    this.data.issuedAt = dueAt;
    return this;
  }
  withCustomerId(customerId: string) { // report +1
    this.data.customerId = "c1";
    return this;
  }
}
