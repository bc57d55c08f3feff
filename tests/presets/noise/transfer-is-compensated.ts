// A compensation runs the other way, and a reciprocal turns a rate round.
declare function transfer(fromAccount: string, toAccount: string): void;
declare function getRate(from: string, to: string): number;
type Transfer = { fromAccount: string; toAccount: string };

export const compensate = (t: Transfer) => transfer(t.toAccount, t.fromAccount);
export const chargeback = (t: Transfer) => transfer(t.toAccount, t.fromAccount);
export const rate = (from: string, to: string) => 1 / getRate(to, from);
