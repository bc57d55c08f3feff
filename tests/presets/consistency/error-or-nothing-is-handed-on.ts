// An error or nothing, by way of another function or of a variable.
class Locked extends Error {}
function open(door: string): Locked | null { return door ? new Locked(door) : null; }
function openFront(): Locked | null { return open("front"); }
function openLater(door: string): Locked | undefined { let error: Locked | undefined; if (door) error = new Locked(door); return error; }
export function visit(door: string) {
  open(door); // report
  openFront(); // report
  openLater(door); // report
}
