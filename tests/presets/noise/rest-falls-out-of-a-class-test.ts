// What the tests inside an `instanceof` leave goes on to the default after it.
class Refresh extends Error { kind: "rejected" | "offline" = "offline"; }
class Upstream extends Error { kind: "rejected" | "scope" | "busy" = "busy"; }

export function decide(error: unknown) {
  if (error instanceof Refresh) {
    return error.kind === "rejected" ? "clear" : "keep";
  }
  if (error instanceof Upstream) {
    if (error.kind === "rejected") return "clear";
    if (error.kind === "scope") return "clear";
  }
  return "keep";
}
