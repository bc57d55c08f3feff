// `@discardable` belongs to the function, whatever it is called where it is used.
import type { Result } from "neverthrow";

/** @discardable */
declare function track(event: string): Result<void, Error>;
declare function save(event: string): Result<void, Error>;

export function run(events: string[], tools = { track, save }) {
  const note = track;
  note("opened");
  tools.track("opened");
  events.forEach(track);
  tools.save("opened"); // report
  events.forEach(save); // report
}
