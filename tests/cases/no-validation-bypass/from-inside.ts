function ensure(size: number) { if (size < 1) throw new RangeError("small"); }
export class Quota {
  static readonly ONE = new Quota(1);
  private constructor(private limit: number, private label = "") {}
  static of(limit: number) { ensure(limit); return new Quota(limit); }
  static fromJSON(json: { limit: number }) { return new Quota(json.limit); } // report
  static viaThis(limit: number) { return new this(limit); } // report
  static zero() { return new Quota(0); } // report
  static unsafeOf(limit: number) { return new Quota(limit); }
  static ofUnchecked(limit: number) { return new Quota(limit); }
  static copyOf(other: Quota) { return new Quota(other.limit); }
  static alsoChecks(limit: number) { ensure(limit); return new Quota(limit); }
  static clamped(limit: number) { return new Quota(Math.max(1, limit)); }
  withLimit(limit: number) { return new Quota(limit, this.label); } // report
  withLabel(label: string) { return new Quota(this.limit, label); }
  set value(limit: number) { this.limit = limit; } // report
  update(patch: { limit: number }) { this.limit = patch.limit; } // report
  setLabel(label: string) { this.label = label; }
  setChecked(limit: number) { ensure(limit); this.limit = limit; }
  setViaFactory(limit: number) { this.limit = Quota.of(limit).limit; }
  plus(other: Quota) { return new Quota(this.limit + other.limit); }
  times(factor: number) { return new Quota(this.limit * factor); }
  grow(amount: number) { this.limit += amount; }
  viaLocal(amount: number) { const next = this.limit + amount; return new Quota(next); }
  reset() { this.limit = 1; }
  private restore(limit: number) { this.limit = limit; }
}
export class ConstructorGuards {
  #name: string;
  constructor(name: string) { if (!name) throw new Error("empty"); this.#name = name; }
  set name(name: string) { this.#name = name; } // report
  rename(name: string) { this.#name = name.trim(); } // report
  withName(name: string) { return new ConstructorGuards(name); }
  static of(name: string) { return new ConstructorGuards(name); }
}
export class Base { constructor(protected size: number) { ensure(size); } }
export class Derived extends Base {
  setSize(size: number) { this.size = size; } // report
}
export class GuardedBySuper extends Base {
  constructor(size: number) { super(size); }
  resize(size: number) { this.size = size; } // report
}
export class ChecksAfterStoring {
  constructor(private size: number) { this.validate(); }
  private validate() { if (this.size < 0) throw new RangeError("negative"); }
  setSize(size: number) { this.size = size; this.validate(); }
  setBlindly(size: number) { this.size = size; } // report
}
export class OnlyPresence {
  private client: object;
  constructor(client?: object) { if (!client) throw new Error("missing"); this.client = client; }
  setClient(client: object) { this.client = client; }
}
export class OnlyDefensive {
  constructor(private client: { send(): void }) { if (!client) throw new Error("missing"); }
  setClient(client: { send(): void }) { this.client = client; }
}
