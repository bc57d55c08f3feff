// What only the checker can tell is found, although the declarations suggest that nothing is there.
import type { Result } from "neverthrow";

class Full extends Error {
  readonly kind = "full";
}
declare function save(): Result<number, Full>;

class Harmless {
  flush(): void {}
}
new Harmless().flush();

type Fallible<Names extends string> = { [Name in Names]: () => Result<void, Full> };
declare const mapped: Fallible<"flush">;
mapped.flush(); // report

interface Port {
  flush(): unknown;
}
interface Disk extends Port {
  readonly sector: number;
  flush(): Result<void, Full>;
}
declare function isDisk(port: Port): port is Disk;
export function narrowed(port: Port): void {
  if (isDisk(port)) port.flush(); // report
}

declare function assertDisk(port: Port): asserts port is Disk;
export function asserted(target: Port): void {
  assertDisk(target);
  target.flush(); // report
}
declare class Ports {
  static isDisk(port: Port): port is Disk;
}
export function leftEarly(device: Port): void {
  if (!Ports.isDisk(device)) return;
  device.flush(); // report
}

declare function output<Schema extends { output: unknown }>(schema: Schema): Schema["output"];
declare const schema: { output: Result<number, Full> };
output(schema); // report

declare const jobs: { saver(): typeof save };
declare const queue: { whenIdle(task: () => void): void };
queue.whenIdle(save); // report
const saver = jobs.saver();
[1].forEach(saver); // report

declare function request<Reply>(path: string): Promise<Reply>;
export async function spelledOut(saves: (() => number | Error)[], named: Record<string, () => number | Error>, key: string) {
  await request<number | Error>("/a"); // report
  await request<number>("/b");
  saves[0](); // report
  named[key](); // report
}
