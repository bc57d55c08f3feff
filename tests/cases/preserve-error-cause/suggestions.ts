import { err, type Result } from "neverthrow";

class Wrapped extends Error {}
class MessageOnly extends Error { constructor(message: string) { super(message); } }
class WithOptions extends Error { constructor(readonly id: number, options?: { cause?: unknown; retry?: boolean }) { super("", options); } }
class Positional extends Error { constructor(message: string, override readonly cause?: Error) { super(message); } }
declare function read(): Result<string, Error>;
declare const options: { retry: boolean };

export const nameInUse = (error: string, cause: string) => read().mapErr(() => new Wrapped(error + cause)); // report
export const noArguments = () => read().mapErr(() => new Wrapped()); // report
export const noParentheses = () => read().mapErr(() => new Wrapped); // report
export const takesNoCause = () => read().mapErr(() => new MessageOnly("no")); // report
export const hasOptions = () => read().mapErr(() => new WithOptions(1, { retry: true /* soon */ })); // report
export const emptyOptions = () => read().mapErr(() => new WithOptions(1, {})); // report
export const optionsByName = () => read().mapErr(() => new WithOptions(1, options)); // report
export const positional = () => read().mapErr((error) => new Positional(error.message)); // report
export const trailingComma = () => read().mapErr((error) =>
  new Wrapped( // report
    "no", // why
  ));
export function shadowed() { try { return 1; } catch (error) { { const error = "no"; return err(new Wrapped(error)); } } } // report
export function noBinding(error: string) { try { return 1; } catch { return err(new Wrapped(error)); } } // report
export function guard() { const r = read(); if (r.isErr()) return err(new Wrapped("no")); } // report
