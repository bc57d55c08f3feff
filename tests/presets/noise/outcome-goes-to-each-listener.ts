// An outcome is looked at in every turn of a loop over those who want it.
import type { Result } from "neverthrow";
declare function save(): Result<string, "denied">;
export function run(listeners: ((r: Result<string, "denied">) => void)[]) {
  const result = save();
  for (const listener of listeners) listener(result);
}
export function runSome(listeners: ((r: Result<string, "denied">) => void)[]) {
  const result = save(); // report: only some paths
  for (const listener of listeners) if (listener.length > 0) listener(result);
}
export function runEach(listeners: ((r: Result<string, "denied">) => void)[]) {
  const result = save();
  listeners.forEach((listener) => listener(result));
}
