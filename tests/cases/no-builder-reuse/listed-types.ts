// settings: { "buildMethods": ["create", "toRequest"], "builderTypes": [{ "from": "file", "name": "Opaque" }, "Vague"], "reusableBuilders": [{ "from": "file", "name": "Template" }, { "from": "package", "package": "builder-pattern", "name": "IBuilder" }] }
declare class Opaque { put(x: number): void; size(): number; create(): object }
export function listedType(b: Opaque) { b.create(); b.size();
  b.put(1); // report
}
declare class OpaqueChild extends Opaque {}
export function subclassOfListedType(b: OpaqueChild) { b.create();
  b.put(1); // report
}
