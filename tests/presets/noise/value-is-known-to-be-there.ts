// A test that reads through the value shows that there is one, and a subscription's state is no outcome.
type Rows = { data: { id: string }[]; error: null } | { data: null; error: Error };
declare function select(): Rows;

export function first() {
  const rows = select();
  const id = rows.data?.at(0)?.id;
  if (id) return rows.data!.at(0);
  return rows.data!.length; // report
}

type Subscription = { reset(): void } & ({ status: "pending"; data: string; error: null } | { status: "error"; data: undefined; error: Error });
declare function useSubscription(onData: (text: string) => void): Subscription;
export function Toasts() {
  useSubscription(console.log);
}

export class Scanner {
  constructor(private readonly provider: string) {}
  private async checkProvider() {
    if (!(await fetch(this.provider)).ok) throw new Error("unreachable");
  }
}
