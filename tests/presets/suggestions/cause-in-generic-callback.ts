// A parameter that is added to a generic callback would have no type.
import type { Result } from "neverthrow";
class AppError extends Error {}
declare function read(): Result<string, Error>;
export const config = () => read().mapErr(<T,>(): AppError => new AppError("x")); // report
