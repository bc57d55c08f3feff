// What the language's own functions do with collections.
import { names } from "./vocabulary.js";

/** The constructors and methods whose result is a collection that nothing else holds. */
export const FRESH_COLLECTIONS = names(`
  Array Set Map from of keys values entries split
  map filter flat flatMap slice concat toSorted toReversed toSpliced with
`);

/** The methods whose callback can keep some elements and leave out others, without being a filter. */
export const GATHERINGS = names("flatMap reduce");

/** The methods that take a value only to look it up. */
export const KEY_LOOKUPS = names("has get includes indexOf delete");

/** Methods whose callback is given two elements. */
export const SORTS = names("sort toSorted");

/** The functions that sort the elements of a list into several by a test. */
export const SPLITTERS = names("partition groupBy");

/** The functions of `Object` that list what an object holds. */
export const MEMBER_LISTINGS = names("keys values entries");
