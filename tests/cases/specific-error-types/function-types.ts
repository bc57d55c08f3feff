import type { Result } from "neverthrow";

export type Loader = () => Result<1, Error>; // report

/** @throws {*} */ // report
export function throwsStar() {}
