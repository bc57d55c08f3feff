// An options object has a place for the original in any member that is named and typed for one.
declare function withInner(options: { details: string; innerError?: unknown }): Error;
declare function withText(options: { details: string; error?: string }): Error;
declare function load(): Promise<void>;

export async function hasPlace() {
  try {
    await load();
  } catch (error) {
    throw withInner({ details: `Not loaded: ${(error as Error).message}` }); // report
  }
}

export async function hasNone() {
  try {
    await load();
  } catch (error) {
    throw withText({ details: `Not loaded: ${(error as Error).message}` });
  }
}
