/** @mustUse */
class Lease { release() {} }
interface Lock {
  /** @mustUse */
  tryLock(): boolean;
}
class Mutex implements Lock { tryLock() { return true; } }

export function inherited(mutex: Mutex) { mutex.tryLock(); } // report
