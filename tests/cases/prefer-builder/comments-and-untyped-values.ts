// Comments on the arguments of the entry stay beside them, and a literal keeps the `this` that `any` gives it.
export class Task {
  constructor(readonly id: string, readonly queue: string, readonly tries = 1, readonly delay = 1, readonly context?: any) {}
  static builder(id: string, queue: string): TaskBuilder { return new TaskBuilder(id, queue); }
}
export class TaskBuilder {
  #delay: number | undefined;
  #context: unknown;
  constructor(private readonly id: string, private readonly queue: string) {}
  delay(delay: number | undefined): this { this.#delay = delay; return this; }
  context(context: unknown): this { this.#context = context; return this; }
  build(): Task { return new Task(this.id, this.queue, undefined, this.#delay, this.#context); }
}

// report +1
export const slow = new Task(
  "a", // the id
  "b", // the slow queue
  undefined,
  2, // seconds
);
export const counted = new Task("a", "b", undefined, 2, { bump() { return this.count; } }); // report
