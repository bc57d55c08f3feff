// What the names of a builder and of its methods suggest.
import { anyWord, firstWord, lastWord, names, type Vocabulary } from "./vocabulary.js";

export const CLONES = names("clone clone2 clone3 copy fork duplicate");

export const BUILDER_TYPES = lastWord("builder");

/** What a method is called that makes the product, where none has a configured name. */
export const FINISHERS = names(
  "build+ tryBuild finish finalize finalise done create make assemble construct getResult getProduct",
);

/** Methods that take a look at a builder, even if they build to do so. */
export const LOOKS = names("toString toJSON is+ can+ validate* describe* preview* peek*");

export const RESETS = names(
  "reset resetAll resetState resetBuilder clear clearAll clearState clearBuilder",
);

export const STARTS_OVER = firstWord(
  "reset clear start new init initialize initialise begin restart",
);

export const EMPTIES = firstWord("reset clear");

export const SETTERS = firstWord("set add with append");

export const ADDERS = firstWord("add append");

export const GETTERS = names("get+");

export const OVERRIDES = anyWord("override overrides");

export const LIST_BUILDS = ["buildList", "buildMany", "buildArray"];

/** Filters that let every row through. */
export const ALWAYS_TRUE = names("1=1 1 true TRUE");

/** The static members that give a builder, whatever its type shows. */
export const BUILDER_ENTRY = /^(new|create|get)?_?builder\d*$/i;

/** The functions that take an options object in a builder's place. It also finds them in a file's text. */
export const OPTIONS_ENTRY = /(\bf|F)romOptions\d*\b/;

const OTHER_ENTRIES = names("builder* *Builder");

/** Whatever may be either of those. */
export const BUILDER_ENTRIES: Vocabulary = {
  has: (name = "") =>
    OTHER_ENTRIES.has(name) || BUILDER_ENTRY.test(name) || OPTIONS_ENTRY.test(name),
};

/** Filters that let no row through, whatever they replace. */
export const ALWAYS_FALSE = names("1=0 0=1 false FALSE");
