// The columns of the table of callee facts. docs/libraries.md explains them to users.

/**
 * What a call does with its receiver, or a function with its first argument.
 *
 * - `copies` gives a changed copy and does nothing else. `clones` gives an unchanged one.
 * - `changes` changes it in place. `replaces` does so too, and drops what its `clause` held.
 * - `runs` executes it, and may be repeated. `finishes` may too, but a later change does `harm`.
 * - `consumes` works once. After `resets`, it is as good as new. `reads` changes nothing.
 * - `lends` gives a view of its memory, which is overwritten once it is reset and changed again.
 */
export const ACTIONS = [
  "copies",
  "clones",
  "changes",
  "replaces",
  "runs",
  "finishes",
  "consumes",
  "resets",
  "lends",
  "reads",
] as const;

/**
 * The part that a function plays in a chain over an outcome.
 *
 * - `succeeds` and `fails` make an outcome. `catches` makes one of code that throws.
 * - `validates` makes one by checking a value. `classifies` only sorts what is in hand.
 * - `mapsValue`, `mapsError` and `chains` hand the failure on, as do `combines` and `pipes`.
 * - `exposes` moves the error into an outcome of its own. `swaps` makes it the value.
 * - `recovers` and `observes` act on the error. `consumes` takes a callback for each side.
 * - `unwraps` throws the error. `answers` only says which side it is.
 */
export const STEPS = [
  "succeeds",
  "fails",
  "catches",
  "validates",
  "classifies",
  "mapsValue",
  "mapsError",
  "chains",
  "combines",
  "pipes",
  "exposes",
  "swaps",
  "recovers",
  "observes",
  "consumes",
  "unwraps",
  "answers",
] as const;

export const CALLBACK_RESULTS = [
  "ignored",
  "tested",
  "value",
  "generatorValue",
  "wrapped",
  "rejections",
] as const;

export type Action = (typeof ACTIONS)[number];
export type StepRole = (typeof STEPS)[number];

export interface CalleeFacts {
  readonly does?: Action;
  /** The part of a query that the call adds to or replaces, such as its filter. */
  readonly clause?: string;
  /** The method that adds to the clause, where this one replaces it. */
  readonly instead?: string;
  /** A later statement may mean to override a default, so only a repeat in one chain is a mistake. */
  readonly overridable?: boolean;
  /** A repeat of the call overrides the last, so a loop may page through one query with it. */
  readonly keepsLast?: boolean;
  /** Methods that give a version which does not copy. In a file that calls one, `copies` may not hold. */
  readonly mutableVia?: string;
  /** What use after this call does, as the end of a sentence. */
  readonly harm?: string;
  /** Each entry names setters, of which one must come before this call. */
  readonly needs?: readonly string[];
  /** A constructor's argument may stand in for those setters. These keys do, or `false` for none. */
  readonly unlessGiven?: string | false;
  /** Whether it builds a new object each time if it was started with a class. */
  readonly copiesIntoClass?: boolean;
  /** Nothing happens until this runs it: `await`, `subscribe()`. `false` if it has begun. */
  readonly lazy?: string | false;
  /** It resolves all the same when it fails, and these members show that. `length` for a list. */
  readonly failsIn?: string;
  /** Such a failure is commonly let go: `always`, or `unguarded` by a `try` that waits for it. */
  readonly oftenIgnored?: "always" | "unguarded";
  /** An error whose `message` holds all that it knows. */
  readonly messageSaysAll?: boolean;
  /** What its leading parameters mean, where their declared names do not say. */
  readonly parameters?: string;
  readonly step?: StepRole;
  /** It throws on a value that it does not accept. */
  readonly rejectsInput?: boolean;
  /** When it runs a callback: for `each` element before it returns, as a `promise` step, or `later`. */
  readonly callbacks?: "each" | "promise" | "later";
  /**
   * What becomes of a callback's result: it is `ignored`, `tested` for truth, taken as the `value`
   * without being run, or counted as a success unless it is one of the `rejections`.
   * `generatorValue` is `value` for a generator, and says nothing of other callbacks.
   * A `wrapped` one is not run either, and becomes the value of the work that the call describes.
   */
  readonly callbackResult?: (typeof CALLBACK_RESULTS)[number];
  readonly effect?: "file" | "network" | "process" | "async";
}

/** Lists of names are written as `names` in vocabulary.ts reads them. For each fact, the first row wins. */
export interface CalleeRow extends CalleeFacts {
  /** `lib` is the language and the DOM. Absent for the project's own code. */
  readonly package?: string;
  /** The major versions that it holds for: `3`, `3-4` or `3+`. */
  readonly majors?: string;
  /** The receiver's type or one that it extends. For a function, its namespace or its file. */
  readonly type?: string;
  /** Whether subtypes are left out. */
  readonly exact?: boolean;
  /**
   * Methods, functions or options. `*` is every method that returns the row's own type. A row with
   * no members is about the values of its type.
   */
  readonly members?: string;
}
