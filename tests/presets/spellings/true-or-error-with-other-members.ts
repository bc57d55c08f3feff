// A helper answers with `true`, or with an object that holds the error beside `success: false` or as `errorMessage`.
declare function put(): Promise<void>;
async function tagged(name: string) { if (!name) return { success: false, error: new Error("blank") }; await put(); return true; }
async function worded(name: string) { if (!name) return { errorMessage: "blank" }; await put(); return true; }
async function bare(name: string) { if (!name) return { error: new Error("blank") }; await put(); return true; }

export async function save(name: string) {
  await tagged(name); // report
  await worded(name); // report
  await bare(name); // report
}
