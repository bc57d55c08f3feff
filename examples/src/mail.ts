export interface Mail {
  readonly subject: string;
  readonly recipients: readonly string[];
}

export class MailBuilder {
  #subject = "";
  readonly #recipients: string[] = [];

  subject(subject: string): this {
    this.#subject = subject;
    return this;
  }

  to(address: string): this {
    this.#recipients.push(address);
    return this;
  }

  build(): Mail {
    return { subject: this.#subject, recipients: this.#recipients };
  }
}
