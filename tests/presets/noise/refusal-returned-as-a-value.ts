// A check that returns its own plain `Error` has nothing to keep but the text.
class Refused extends Error {}
declare function lookUp(name: string): true | Error;

function checkMove(from: string, to: string) {
  if (from === to) return new Error("It is there already.");
  if (!to) return new Error("There is no such folder.");
  return true;
}

export function move(from: string, to: string) {
  const verdict = checkMove(from, to);
  if (verdict instanceof Error) throw new Refused(verdict.message);
  const found = lookUp(to);
  if (found instanceof Error) throw new Refused(found.message); // report
}
