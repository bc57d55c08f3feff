// The pinned packages that ship their TypeScript sources, and what each needs to type-check.
const NODE_TYPES = "@types/node@20.19.43";

export const PACKAGES = {
  "msal-browser": { name: "@azure/msal-browser", version: "5.32.0", extras: [NODE_TYPES] },
  "matrix-js-sdk": {
    name: "matrix-js-sdk",
    version: "37.5.0",
    extras: [NODE_TYPES, "@types/content-type@1.1.9", "@types/sdp-transform@2.15.0"],
    compilerOptions: { allowImportingTsExtensions: true, useDefineForClassFields: false },
  },
  "aptos-ts-sdk": {
    name: "@aptos-labs/ts-sdk",
    version: "6.3.1",
    extras: [NODE_TYPES],
    compilerOptions: { experimentalDecorators: true, customConditions: ["node"] },
  },
  "auth-js": { name: "@supabase/auth-js", version: "2.109.0", extras: [NODE_TYPES] },
  "apache-arrow": {
    name: "apache-arrow",
    version: "21.2.0",
    // The command-line tool needs packages that the library does not depend on.
    exclude: ["src/bin"],
    compilerOptions: { useDefineForClassFields: false },
  },
  ethers: { name: "ethers", version: "6.17.0", folders: ["src.ts"] },
  "ra-core": {
    name: "ra-core",
    version: "5.15.7",
    extras: [
      NODE_TYPES,
      "@tanstack/react-query@5.108.9",
      "@types/lodash@4.17.28",
      "@types/react@18.3.33",
      "@types/react-dom@18.3.7",
      "@types/react-is@18.3.1",
      "react@18.3.1",
      "react-hook-form@7.94.0",
      "react-router@6.30.6",
      "react-router-dom@6.30.6",
    ],
    // Tests and stories import the rest of its monorepo.
    exclude: ["**/*.spec.*", "**/*.stories.*", "src/storybook"],
    compilerOptions: { jsx: "react", strict: false, strictNullChecks: true },
  },
  xterm: {
    name: "@xterm/xterm",
    version: "6.0.0",
    folders: ["src", "typings"],
    extras: [NODE_TYPES, "@types/trusted-types@1.0.6"],
    compilerOptions: {
      experimentalDecorators: true,
      useDefineForClassFields: false,
      paths: {
        "browser/*": ["./src/browser/*"],
        "common/*": ["./src/common/*"],
        "vs/*": ["./src/vs/*"],
      },
    },
  },
  rxjs: {
    name: "rxjs",
    version: "7.8.2",
    extras: [NODE_TYPES],
    exclude: ["src/internal/umd.ts"],
  },
};
