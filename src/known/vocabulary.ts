// The ways in which a list of words is matched against a name. Every match is on whole words.

/** Names repeat a lot. The limit keeps an editor's memory from growing with each name that is typed. */
const MAX_REMEMBERED = 20_000;
const knownWords = new Map<string, readonly string[]>();

/** Unicode's classes are slow to compile and to match, and few names need them. */
const patternFor = (name: string): RegExp =>
  /^[ -~]*$/.test(name)
    ? /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g
    : /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+|\d+/gu;

/** The lower-case words of a name in any letter case: `userID` and `USER_ID` give "user", "id". */
export function wordsOf(name: string): readonly string[] {
  let words = knownWords.get(name);
  if (words) return words;
  words = (name.match(patternFor(name)) ?? []).map((word) => word.toLowerCase());
  if (knownWords.size >= MAX_REMEMBERED) knownWords.clear();
  knownWords.set(name, words);
  return words;
}

export interface Vocabulary {
  has(name: string | undefined): boolean;
}

const entriesOf = (list: string): string[] => list.trim().split(/\s+/);

const startsWord = (letter: string): boolean =>
  letter !== letter.toLowerCase() || letter === "_" || (letter >= "0" && letter <= "9");

function testOf(entry: string): (name: string) => boolean {
  const [, before, core = "", after] = /^(\*?)(.*?)([*+]?)$/.exec(entry) ?? [];
  if (!after) return (name) => name.endsWith(core);
  return (name) => {
    for (let at = name.indexOf(core); at >= 0; at = name.indexOf(core, at + 1)) {
      const next = name.charAt(at + core.length);
      const isAtStart = !!before || /^[#_]*$/.test(name.slice(0, at));
      if (isAtStart && (next === "" ? after === "*" : startsWord(next))) return true;
    }
    return false;
  };
}

/**
 * Names as they are spelled, with spaces between them. `to*` is `to` with any further words, so it
 * has `toJSON` and not `total`. `to+` needs a further word. `*Builder` has any words before it.
 */
export function names(list: string): Vocabulary {
  const entries = entriesOf(list);
  const isOpen = (entry: string): boolean => /^\*|[*+]$/.test(entry);
  const whole = new Set(entries.filter((entry) => !isOpen(entry)));
  const tests = entries.filter(isOpen).map(testOf);
  return {
    has: (name) => name !== undefined && (whole.has(name) || tests.some((test) => test(name))),
  };
}

function wordsAt(
  pick: (words: readonly string[]) => readonly string[],
): (list: string) => Vocabulary {
  return (list) => {
    const listed = new Set(entriesOf(list));
    return { has: (name) => pick(wordsOf(name ?? "")).some((word) => listed.has(word)) };
  };
}

/** The names, or texts, that have one of these lower-case words. */
export const anyWord = wordsAt((words) => words);

export const firstWord = wordsAt((words) => words.slice(0, 1));

export const lastWord = wordsAt((words) => words.slice(-1));
