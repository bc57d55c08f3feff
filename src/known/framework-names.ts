// What the frameworks that have no rows call the things that the rules must see.
import { names } from "./vocabulary.js";

/** The types that a Vue template unwraps. */
export const VUE_REFS = names("Ref ShallowRef ComputedRef WritableComputedRef ModelRef");

export const DECLARES_PROPS = names("defineProps");

export const WRAPS_PROPS = names("withDefaults");

/** The option of a Vue component whose members are in scope in its template. */
export const VUE_METHODS = names("methods");

/** Where a ref of React or Vue holds its value. */
export const REF_VALUES = names("current value");

/** Calls that ask a container for a service. */
export const INJECTORS = names("inject");
