interface Users { find(id: string): Promise<unknown> }
interface Mailer { send(to: string): Promise<void> }
interface Clock { now(): Date }
interface Log { info(text: string): void }

export class ServicesAndSettings {
  constructor(readonly users: Users, readonly mailer: Mailer, readonly clock: Clock, readonly log: Log, readonly config: { retries: number }) {}
}
export class ServicesAndAValue {
  constructor(readonly users: Users, readonly mailer: Mailer, readonly clock: Clock, readonly log: Log, readonly config: string) {} // report
}
