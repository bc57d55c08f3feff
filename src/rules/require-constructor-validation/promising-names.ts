// Names that promise a constraint.
import ts from "typescript";
import type { Slot } from "../../construction/invariants.js";
import {
  BOUNDED_NUMBERS,
  FORMATTED_TEXTS,
  MESSAGE_PARTS,
  NO_PROMISES,
  PLAIN_VALUES,
  RELATIONS,
  SIGNS,
} from "../../known/validation-names.js";
import { wordsOf } from "../../known/vocabulary.js";
import { className } from "../../program/classes.js";
import { type ClassNode, nameOf } from "../../program/syntax.js";
import { isOnly } from "../../program/types.js";

function fitsWord(word: string, type: ts.Type): boolean {
  if (BOUNDED_NUMBERS.has(word)) return isOnly(type, ts.TypeFlags.Number);
  return !FORMATTED_TEXTS.has(word) || isOnly(type, ts.TypeFlags.String);
}

/** `UserEmail` is an email. `UserWithEmail` and `HasEmail` only speak of one. */
function isKindOf(name: string, pattern: string): boolean {
  const qualifiers = wordsOf(name).slice(0, -wordsOf(pattern).length);
  return !qualifiers.some((word) => RELATIONS.has(word));
}

/** `NonEmpty*` matches the first words of a name, and `Email` its last. */
export function promisesConstraint(
  name: string,
  patterns: readonly string[],
  type: ts.Type,
): boolean {
  const spaced = (text: string): string => ` ${wordsOf(text).join(" ")} `;
  return patterns.some((pattern) =>
    pattern.endsWith("*")
      ? spaced(name).startsWith(spaced(pattern)) &&
        !(SIGNS.has(pattern) && isOnly(type, ts.TypeFlags.String))
      : spaced(name).endsWith(spaced(pattern)) &&
        isKindOf(name, pattern) &&
        isOnly(type, ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.BigInt) &&
        fitsWord(wordsOf(pattern)[0] ?? "", type),
  );
}

/** `Email(value)` wraps an address. `SendEmail(template)` and `RawEmail(value)` do not promise one. */
export function holdsItsNamesake(owner: ClassNode, { parameter, key }: Slot): boolean {
  const [words, own] = [wordsOf(className(owner)), wordsOf(key ?? nameOf(parameter) ?? "")];
  const isMessage =
    words.length > 1 &&
    words.at(-1) === "email" &&
    owner.members.some((member) => MESSAGE_PARTS.has(nameOf(member)));
  if (isMessage || NO_PROMISES.has(words[0] ?? "")) return false;
  return (
    words.length === 1 ||
    own.some((word) => word.length === 1 || words.includes(word) || PLAIN_VALUES.has(word))
  );
}

export function suggestsConstraint(name: string, type: ts.Type): boolean {
  const words = wordsOf(name.replace(/(?<=[eE]mail)_?address$|(?<=[pP]ort)_?number$/i, ""));
  const last = words.at(-1) ?? "";
  // A `maxAge` is a duration.
  return (
    (BOUNDED_NUMBERS.has(last) || FORMATTED_TEXTS.has(last)) &&
    fitsWord(last, type) &&
    (last !== "age" || words.length === 1)
  );
}
