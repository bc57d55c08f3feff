// A subclass gives its base's parameters defaults and passes them on, so the list is the base's.
export class Chain {
  constructor(readonly name: string, readonly info: string, readonly relay: string, readonly version: number) {}
}
export class Acala extends Chain {
  constructor(name = "Acala", info = "acala", relay = "Polkadot", version = 5) { super(name, info, relay, version); }
}
export class Astar extends Chain {
  constructor(name = "Astar", info = "astar", readonly wallet = "", readonly fee = 0) { super(name, info, "Polkadot", 5); } // report
}
