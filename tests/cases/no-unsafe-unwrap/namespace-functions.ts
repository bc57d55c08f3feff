import { Result as Byethrow } from "@praha/byethrow";
import type { SupabaseClient } from "@supabase/supabase-js";
import { Either } from "effect";
import { Result as Effect4 } from "effect-4";
import * as errore from "errore";

class Full extends Error { readonly kind = "full"; }

export const byethrowBare = (r: Byethrow.Result<1, Full>) => Byethrow.unwrap(r); // report
export const effectEither = (r: Either.Either<1, Full>) => Either.getOrThrow(r); // report
export const effect4 = (r: Effect4.Result<1, Full>) => Effect4.getOrThrow(r); // report
export const erroreBare = (r: number | Full) => errore.unwrap(r); // report
