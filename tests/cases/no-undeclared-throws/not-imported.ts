// options: { "check": "all" }
import { remote } from "./_errors.js";

export function classNotInScope() { remote(); } // report
/** @throws {Remote} */
export function namedWithoutImport() { remote(); }
export function callerOfIt() { namedWithoutImport(); } // report
