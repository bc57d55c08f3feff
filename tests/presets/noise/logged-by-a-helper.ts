// A method in sight logs the text of the original.
declare function write(): Promise<number>;
class AppError extends Error {}
declare const logger: { error(...parts: unknown[]): void };

export class Store {
  private fail(text: string) {
    logger.error(text);
  }
  async save() {
    try {
      await write();
    } catch (error) {
      this.fail((error as Error).message);
      throw new AppError("could not save");
    }
  }
}
