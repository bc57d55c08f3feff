// A method of the same name on an unrelated class says nothing of this one.
import { ok, type Result } from "neverthrow";
declare const remote: Remote;
interface Remote { readQuota(): Result<number, Error>; readUsage(): Result<number, Error> }
export class Unrelated { readQuota(): Result<string, Error> { return ok("none"); } }
export const usage = () => remote.readUsage()._unsafeUnwrap(); // report
export const quota = () => remote.readQuota()._unsafeUnwrap(); // report
