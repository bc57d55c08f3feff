import type { Result } from "neverthrow";

export class Full extends Error { readonly kind = "full"; }
export interface Reply { code: number }
export interface Store { save(): Result<void, Full>; touch(): Result<void, Full> }
export declare function track(): Result<void, Full>;
export declare function request(): Promise<Reply>;
