// The `catch` of a promise lets a declared error go, as the clause can.
class Jammed extends Error { readonly kind = "jammed"; }
class OutOfInk extends Error { readonly kind = "ink"; }
/** @throws {Jammed | OutOfInk} */
declare function print(): Promise<void>;
export async function viaTry() {
  try { await print(); } catch (error) { if (error instanceof Jammed) console.log("clear the tray"); } // report
  return "printed";
}
export async function viaPromise() {
  await print().catch((error) => { if (error instanceof Jammed) console.log("clear the tray"); }); // report
  return "printed";
}
