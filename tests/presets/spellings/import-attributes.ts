// ESLint takes the attributes of an `import()` type for object literals.
export type Path = typeof import("node:path", { with: { "resolution-mode": "require" } });

declare function save(): number | Error;
save(); // report
