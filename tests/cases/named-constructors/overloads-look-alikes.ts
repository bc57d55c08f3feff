export class Migrating {
  constructor(options: { name: string });
  /** @deprecated */
  constructor(name: string);
  constructor(readonly source: string | { name: string }) {}
}
