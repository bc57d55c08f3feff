// The base method never fails, but an override does.
import { err, ok, type Result } from "neverthrow";
export class Step {
  prepare(): Result<number, Error> { return ok(1); }
  run() { return this.prepare()._unsafeUnwrap(); } // report
}
export class Upload extends Step {
  override prepare(): Result<number, Error> { return err(new Error("offline")); }
  retry() { return this.prepare()._unsafeUnwrap(); } // report
}
