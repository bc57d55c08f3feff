// Classes that hold an address, and whose names or members show an event or a message.
export class Email {
  constructor(readonly value: string) {
    if (!value.includes("@")) throw new Error("no address");
  }
}

export class UserSignedUp {
  constructor(
    readonly id: string,
    readonly email: string,
  ) {}
}

export class InvitationSent {
  constructor(
    readonly id: string,
    readonly email: string,
  ) {}
}

export class WelcomeEmail {
  constructor(private readonly address: string) {}
  render() {
    return { to: this.address, subject: "Welcome" };
  }
}

export class Repository {
  constructor(readonly slug: string) {} // report
  get name() {
    const [, name] = this.slug.split("/");
    return name!.toLowerCase();
  }
}
