// Errors are told apart inside a `case`, and in the second argument of `then`.
class A extends Error { readonly kind = "a"; }
class B extends Error { readonly kind = "b"; }
class C extends Error { readonly kind = "c"; }
declare function tagged(): { status: "success"; data: string } | { status: "error"; error: A | B | C };
/** @throws {A | B | C} */
declare function load(): Promise<string>;

export function insideSwitch() {
  const r = tagged();
  switch (r.status) {
    case "error":
      if (r.error instanceof A) return 404; // report
      if (r.error instanceof B) return 403;
      break;
  }
  return 200;
}
export function insideIf() {
  const r = tagged();
  if (r.status === "error") {
    if (r.error instanceof A) return 404; // report
    if (r.error instanceof B) return 403;
  }
  return 200;
}
export function secondArgumentOfThen() {
  return load().then(console.log, (e) => {
    if (e instanceof A) console.log("a"); // report
    else if (e instanceof B) console.log("b");
  });
}
