// An entity keeps its state in `props`, and its constructor calls a method that checks them.
export class Wallet {
  constructor(private props: { balance: number }) {
    this.validate();
  }
  private validate() {
    if (this.props.balance < 0) throw new Error("negative balance");
  }
  setBalance(balance: number) {
    this.props.balance = balance; // report
  }
}
export class Purse {
  constructor(private balance: number) {
    this.validate();
  }
  private validate() {
    if (this.balance < 0) throw new Error("negative balance");
  }
  setBalance(balance: number) {
    this.balance = balance; // report
  }
}
