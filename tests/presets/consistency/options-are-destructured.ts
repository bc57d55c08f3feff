// An error class takes its options apart, and leaves the cause behind.
type Options = { status?: number; cause?: unknown };
export class ByMember extends Error {
  status?: number;
  constructor(message: string, options?: Options) { super(message); this.status = options?.status; } // report
}
export class ByPattern extends Error {
  status?: number;
  constructor(message: string, options?: Options) { super(message); const { status } = options ?? {}; this.status = status; } // report
}
