import exhaustiveErrorHandling from "./rules/exhaustive-error-handling.js";
import namedConstructors from "./rules/named-constructors.js";
import noBuilderReuse from "./rules/no-builder-reuse.js";
import noConstructorSideEffects from "./rules/no-constructor-side-effects.js";
import noIncompleteBuild from "./rules/no-incomplete-build.js";
import noInvalidConstruction from "./rules/no-invalid-construction.js";
import noLostSetter from "./rules/no-lost-setter.js";
import noSwappedArguments from "./rules/no-swapped-arguments.js";
import noTelescopingConstructor from "./rules/no-telescoping-constructor.js";
import noTrivialBuilder from "./rules/no-trivial-builder.js";
import noUndeclaredThrows from "./rules/no-undeclared-throws.js";
import noUnhandledError from "./rules/no-unhandled-error.js";
import noUnsafeUnwrap from "./rules/no-unsafe-unwrap.js";
import noValidationBypass from "./rules/no-validation-bypass.js";
import preferBuilder from "./rules/prefer-builder.js";
import preserveErrorCause from "./rules/preserve-error-cause.js";
import requireConstructorValidation from "./rules/require-constructor-validation.js";
import specificErrorTypes from "./rules/specific-error-types.js";
import validBuilder from "./rules/valid-builder.js";

export const rules = {
  "exhaustive-error-handling": exhaustiveErrorHandling,
  "named-constructors": namedConstructors,
  "no-builder-reuse": noBuilderReuse,
  "no-constructor-side-effects": noConstructorSideEffects,
  "no-incomplete-build": noIncompleteBuild,
  "no-invalid-construction": noInvalidConstruction,
  "no-lost-setter": noLostSetter,
  "no-swapped-arguments": noSwappedArguments,
  "no-telescoping-constructor": noTelescopingConstructor,
  "no-trivial-builder": noTrivialBuilder,
  "no-undeclared-throws": noUndeclaredThrows,
  "no-unhandled-error": noUnhandledError,
  "no-unsafe-unwrap": noUnsafeUnwrap,
  "no-validation-bypass": noValidationBypass,
  "prefer-builder": preferBuilder,
  "preserve-error-cause": preserveErrorCause,
  "require-constructor-validation": requireConstructorValidation,
  "specific-error-types": specificErrorTypes,
  "valid-builder": validBuilder,
};
