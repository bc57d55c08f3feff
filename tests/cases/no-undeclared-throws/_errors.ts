export class Remote extends Error {}
class Hidden extends Error {}
export class Twin extends Error {}
/** @throws {Remote} */
export function remote(): void { throw new Remote(); }
/** @throws {Hidden} */
export function hidden(): void { throw new Hidden(); }
/** @throws {Twin} */
export function twin(): void { throw new Twin(); }
