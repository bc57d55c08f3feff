// Injection by hand, in which two of the services are functions.
interface Orders { find(id: string): Promise<string> }
interface Log { write(line: string): void }
type Clock = () => Date;
type SendMail = (to: string) => Promise<void>;

export class Reminders {
  constructor(readonly orders: Orders, readonly now: Clock, readonly send: SendMail, readonly log: Log, readonly from: string, readonly replyTo: string) {}
}
export class AsObjects {
  constructor(readonly orders: Orders, readonly clock: { now: Clock }, readonly mail: { send: SendMail }, readonly log: Log, readonly from: string, readonly replyTo: string) {}
}
