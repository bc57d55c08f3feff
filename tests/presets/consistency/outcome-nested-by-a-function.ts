// `map` is given its subject first, or `pipe` is imported under another name.
import { Either } from "effect";
import * as E from "fp-ts/lib/Either.js";
import { pipe, pipe as fpPipe } from "fp-ts/lib/function.js";
declare function draft(): Either.Either<string, Error>;
declare function publish(text: string): Either.Either<void, Error>;
declare function draftFp(): E.Either<Error, string>;
declare function publishFp(text: string): E.Either<Error, void>;
export function method() { const sent = draft().pipe(Either.map((text) => publish(text))); return Either.isLeft(sent); } // report
export function dataFirst() { const sent = Either.map(draft(), (text) => publish(text)); return Either.isLeft(sent); } // report
export function fp() { const sent = pipe(draftFp(), E.map(publishFp)); return E.isLeft(sent); } // report
export function renamed() { const sent = fpPipe(draftFp(), E.map(publishFp)); return E.isLeft(sent); } // report
