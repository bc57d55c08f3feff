// An error class takes its cause under another name, and neither stores it nor gives it to super().
export class QueueError extends Error {
  constructor(message: string, originalError?: Error) { super(message); } // report
}
export class StoreError extends Error {
  constructor(message: string, cause?: Error) { super(message); } // report
}
