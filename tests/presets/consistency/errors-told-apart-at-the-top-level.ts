// The tests are the last statement of a script, with no block around them.
class Missing extends Error { readonly kind = "missing"; }
class Denied extends Error { readonly kind = "denied"; }
class Busy extends Error { readonly kind = "busy"; }
declare const problem: Missing | Denied | Busy;
export {};

if (problem instanceof Missing) console.log("missing"); // report: `Busy`
else if (problem instanceof Denied) console.log("denied");
