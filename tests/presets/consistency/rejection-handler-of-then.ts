// The second callback of `then` receives the error, as that of `catch` does.
class Failed extends Error {}
declare function read(): Promise<string>;
export const viaCatch = () => read().catch(() => Promise.reject(new Failed("no"))); // report
export const viaThen = () => read().then(String, () => { throw new Failed("no"); }); // report
