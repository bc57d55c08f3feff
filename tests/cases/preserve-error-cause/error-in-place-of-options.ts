// An error compiles where `ErrorOptions` belong, and only its own `cause` is then kept.
declare function insert(): Promise<void>;
class NotStored extends Error {}

export async function store() {
  try {
    await insert();
  } catch (error) {
    throw new NotStored("not stored", error as Error); // report
  }
}

export class Misplaced extends Error {
  constructor(message: string, cause?: Error) {
    super(message, cause); // report: in its options
  }
}

export class Placed extends Error {
  constructor(message: string, cause?: Error) {
    super(message, { cause });
  }
}

export class OptionsNamedCause extends Error {
  constructor(message: string, cause?: ErrorOptions) {
    super(message, cause);
  }
}

export class Derived extends Placed {
  constructor(cause: Error) {
    super("derived", cause);
  }
}
