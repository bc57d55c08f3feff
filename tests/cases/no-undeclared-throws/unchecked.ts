// options: { "check": "all", "unchecked": ["Panic"] }
class Panic extends Error {}
class OutOfMemory extends Panic {}

export function listed() { throw new Panic(); }
export function subclass() { throw new OutOfMemory(); }
export function listIsReplaced() { throw new RangeError(); } // report
