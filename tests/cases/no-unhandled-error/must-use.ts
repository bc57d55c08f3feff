/** @mustUse */
declare function reserve(): boolean;
/** @mustUse */
declare function reserveLater(): Promise<number>;
/** @mustUse */
const arrow = () => 1;
/** @mustUse */
interface Ticket { id: number }
/** @mustUse */
class Lease { release() {} }
/** @mustUse */
type Verdict = "yes" | "no";
interface Lock {
  /** @mustUse */
  tryLock(): boolean;
}
declare function ticket(): Promise<Ticket>;
declare function lease(): Lease;
declare function verdict(): Verdict;

export function onFunction() { reserve(); } // report
export async function onAsyncFunction() { await reserveLater(); } // report
export function onArrow() { arrow(); } // report
export async function onInterface() { await ticket(); } // report
export function onClass() { lease(); } // report
export function onAlias() { verdict(); } // report
export function onMember(lock: Lock) { lock.tryLock(); } // report
export function storedOnly() { const reserved = reserve(); } // report
export function truthinessIsAUse() { if (reserve()) return 1; }
export function memberIsAUse() { lease().release(); }
export function compared() { return verdict() === "yes"; }
export function discarded() { void reserve(); }
