// options: { "maxInline": 2 }
import type { Result } from "neverthrow";

export declare function two(): Result<1, "a" | "b">;
export function three(): Result<1, "a" | "b" | "c"> { return two(); } // report: the limit is 2
