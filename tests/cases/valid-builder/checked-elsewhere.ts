// The cast may stand at the field, and the check or the value may come from outside the build.
interface Contact {
  name: string;
  note?: string;
}

export class CastBuilder {
  private contact = {} as Contact; // report: contact.name
  withName(name: string) {
    this.contact.name = name;
    return this;
  }
  build(): Contact {
    return this.contact;
  }
}

export class CheckedCastBuilder {
  private contact = {} as Contact;
  withName(name: string) {
    this.contact.name = name;
    return this;
  }
  build(): Contact {
    if (!this.contact.name) throw new Error("name is required");
    return this.contact;
  }
}

export class DefaultedCastBuilder {
  private contact = { name: "nobody" } as Contact;
  withName(name: string) {
    this.contact.name = name;
    return this;
  }
  build(): Contact {
    return { ...this.contact };
  }
}

class User {
  constructor(readonly name: string) {
    if (!name) throw new Error("name is required");
  }
}

export class UserBuilder {
  private name?: string;
  withName(name: string) {
    this.name = name;
    return this;
  }
  build() {
    return new User(this.name!);
  }
}

export class OrderBuilder {
  private customer?: string;
  private constructor() {}
  static for(customer: string) {
    return new OrderBuilder().withCustomer(customer);
  }
  withCustomer(customer: string) {
    this.customer = customer;
    return this;
  }
  build() {
    return { customer: this.customer! };
  }
}
