// A value object that checks its value after the base class has stored it, or once it is made.
abstract class ValueObject<P> { protected constructor(protected readonly props: P) {} }
export class Email extends ValueObject<{ value: string }> {
  constructor(props: { value: string }) { super(props); this.validate(); }
  private validate() { if (!this.props.value.includes("@")) throw new Error("no address"); }
}
export class WorkEmail extends ValueObject<{ value: string }> {
  constructor(value: string) { super({ value }); if (!this.props.value.includes("@")) throw new Error("no address"); }
}
export class UserEmail extends ValueObject<{ value: string }> {
  private constructor(props: { value: string }) { super(props); }
  static create(value: string) { const email = new UserEmail({ value }); email.validate(); return email; }
  private validate() { if (!this.props.value.includes("@")) throw new Error("no address"); }
}
