// Plain data keeps the message, and the outer function's return type shows that it has no place for a cause.
import type { ResultAsync } from "neverthrow";
interface Problem { code: "db"; message: string }
declare function insert(): ResultAsync<number, Error>;

export const inner = () => insert().mapErr((error): Problem => ({ code: "db", message: error.message }));
export const outer = (): ResultAsync<number, Problem> => insert().mapErr((error) => ({ code: "db", message: error.message }));
