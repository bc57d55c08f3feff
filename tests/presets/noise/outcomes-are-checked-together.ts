// A helper gathers the errors of several outcomes, and another unwraps what its callers have checked.
import { Either } from "effect";

type Parsed = Either.Either<string, string[]>;
declare function parse(value: unknown): Parsed;

function errorsOf(all: Parsed[]) {
  return all.flatMap((each) => (Either.isLeft(each) ? each.left : []));
}

const entry = (key: string, parsed: Parsed) => ({ [key]: Either.getOrThrow(parsed) });
const blindEntry = (key: string, parsed: Parsed) => ({ [key]: Either.getOrThrow(parsed) }); // report

export function config(input: Record<string, unknown>) {
  const host = parse(input.host);
  const realm = parse(input.realm);
  const scope = parse(input.scope);
  const errors = errorsOf([host, realm]);
  if (errors.length > 0) return Either.left(errors);
  return Either.right({ host: Either.getOrThrow(host), ...entry("realm", realm), ...blindEntry("scope", scope) });
}

export function onlyWarns(input: Record<string, unknown>) {
  const host = parse(input.host);
  const errors = errorsOf([host]);
  if (errors.length > 0) console.warn(errors);
  return Either.getOrThrow(host); // report
}
