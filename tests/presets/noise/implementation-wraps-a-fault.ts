// An implementation wraps the faults of its own driver, which its interface cannot list.
class Duplicate extends Error {}
class Full extends Error {}
class DriverFault extends Error {}
declare function insert(): void;

interface Store {
  /** @throws {Duplicate} */
  save(size: number): void;
}

export class DiskStore implements Store {
  save(size: number) {
    if (size > 9) throw new Full(); // report
    try {
      insert();
    } catch (error) {
      throw new DriverFault("cannot save", { cause: error });
    }
  }
}
