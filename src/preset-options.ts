// What each preset changes about a rule. Which rules it has on comes from their `docs.preset`.
import { LIKELY_PROMISING_NAMES, PROMISING_NAMES } from "./known/validation-names.js";

export type PresetName = "recommended" | "strict";

export type RuleOptions = Readonly<Record<string, unknown>>;

interface Preset {
  /** By rule, the options that differ from its defaults. */
  readonly everywhere: Readonly<Record<string, RuleOptions>>;
  /** By rule, the options that differ again in tests, or that it is off there. */
  readonly inTests: Readonly<Record<string, RuleOptions | "off">>;
}

export const PRESET_OPTIONS: Readonly<Record<PresetName, Preset>> = {
  recommended: {
    everywhere: {
      "no-telescoping-constructor": { minServices: 3, allowLowRisk: true },
      "no-undeclared-throws": { allowLowRisk: true, argumentErrors: false },
      "no-unhandled-error": { allowLowRisk: true },
      "no-unsafe-unwrap": { allowLowRisk: true },
      "no-validation-bypass": { allowStored: true, allowLowRisk: true },
      "preserve-error-cause": { allowLowRisk: true },
    },
    inTests: {
      // Test data is commonly stamped out of one builder.
      "no-builder-reuse": { allowTemplates: true },
      // Had a step failed, the assertion after it would.
      "no-unhandled-error": { allowTestSteps: true },
      // A throw is how a test's helper fails the test.
      "no-undeclared-throws": "off",
      "preserve-error-cause": "off",
      // A test may crash on a failure, and may forge the values that it needs.
      "no-unsafe-unwrap": "off",
      "no-validation-bypass": "off",
    },
  },
  strict: {
    everywhere: {
      "exhaustive-error-handling": { allowDefault: false },
      "no-undeclared-throws": { check: "all" },
      "no-unhandled-error": { checkStatus: true },
      "require-constructor-validation": {
        parameterNames: true,
        classNames: [...PROMISING_NAMES, ...LIKELY_PROMISING_NAMES],
      },
    },
    inTests: {
      "no-unsafe-unwrap": "off",
      "no-validation-bypass": "off",
    },
  },
};
