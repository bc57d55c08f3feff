import { tryOrElse } from "true-myth/result";

class Wrapped extends Error {}

export const trueMythTry = () => tryOrElse(() => new Wrapped("no"), () => 1); // report
