class Flags {
  private values: Record<string, string> = {};
  setFlag(name: string, value: string): void { this.values[name] = value; }
  getFlag(name: string) { return this.values[name]; }
  build() { return structuredClone(this.values); }
}
export function snapshots() { const flags = new Flags(); const before = flags.build(); flags.setFlag("a", "1"); return [before, flags.build()]; }

class LiveFlags {
  private values: Record<string, string> = {};
  setFlag(name: string, value: string): void { this.values[name] = value; }
  getFlag(name: string) { return this.values[name]; }
  build() { return this.values; }
}
export function shares() { const flags = new LiveFlags(); const before = flags.build(); flags.setFlag("a", "1"); return before; } // report
