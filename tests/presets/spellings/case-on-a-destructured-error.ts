// A `case` on a destructured error replaces a variant that holds a cause.
type Outcome = { ok: true; value: string } | { ok: false; error: { type: "expired" } | { type: "db"; cause: Error } };
class Conflict extends Error {}
declare function redeem(): Outcome;

export function destructured() {
  const outcome = redeem();
  if (outcome.ok) return outcome.value;
  const { error } = outcome;
  switch (error.type) {
    case "expired": throw new Conflict("expired");
    case "db": throw new Conflict("try later"); // report
  }
}
export function direct() {
  const outcome = redeem();
  if (outcome.ok) return outcome.value;
  switch (outcome.error.type) {
    case "expired": throw new Conflict("expired");
    case "db": throw new Conflict("try later"); // report
  }
}
