// options: { "check": "all" }
import { hidden, remote, Remote as Renamed, twin } from "./_errors.js";
import * as errors from "./_errors.js";

class Twin extends Error {}
/** @throws {Renamed} */
export function renamedImport() { remote(); }
/** @throws {errors.Remote} */
export function qualified() { remote(); }
/** @throws {import("./_errors.js").Remote} */
export function importType() { remote(); }
/** @throws {Twin} */
export function sameNameOtherClass() { twin(); } // report
export function notExported() { hidden(); } // report
export function needsTheLocalName() { remote(); } // report
