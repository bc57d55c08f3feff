export class GenericPartial<T> { private d: Partial<T> = {}; set<K extends keyof T>(k: K, v: T[K]) { this.d[k] = v; return this; }
  build() { return this.d as T; } // report
}
