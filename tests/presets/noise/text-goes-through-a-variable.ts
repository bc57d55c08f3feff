// The text of the original goes through a variable that is assigned later.
import { err, ok, type Result } from "neverthrow";
declare function write(): Promise<number>;
class AppError extends Error {}
declare const logger: { error(...parts: unknown[]): void };

export async function logged() {
  try {
    await write();
  } catch (error) {
    let message = "unknown";
    if (error instanceof Error) message = error.message;
    logger.error(message);
    throw new AppError("could not save");
  }
}
export async function plain(): Promise<Result<number, { code: string; message: string }>> {
  try {
    return ok(await write());
  } catch (error) {
    let message = "unknown";
    if (error instanceof Error) message = error.message;
    return err({ code: "db", message });
  }
}
