// What marks a file as test code.
import { names } from "./vocabulary.js";

/** Globs of files that are tests wherever they are. */
export const TEST_PATHS = [
  "**/*.{test,spec,e2e,cy,mock,mocks,fixture,fixtures,test-d,spec-d}.*",
  "**/*.*-{test,spec}.*",
  "**/*_test.*",
  "**/mock{,s}{.,-,[A-Z]}*",
  "**/{testUtils,test-utils,testHelpers,test-helpers}.*",
  "**/{setupTests,setup-tests,testSetup,test-setup,setupJest,setup-jest}.*",
  "**/{jest,vitest}{.,-}setup.*",
  "**/{test-utils,test-d,cypress,__tests__,__mocks__,__fixtures__}/**",
];

const TEST_WORDS = "{test,tests,testing,spec,e2e,fixtures}";

/** Globs of folders that usually hold tests, and whose names a product may use too. */
export const TEST_FOLDERS = [`**/${TEST_WORDS}/**`, "**/{mocks,seeds,seeders}/**"];

/** Globs of the files in such folders that belong to the product. */
export const PRODUCT_PATHS = [
  // Among the sources, a spec is the specification of a format or an API.
  "**/src/**/spec/**",
  "{app,lib}/**/spec/**",
  // A folder of routes is named after its URL.
  `**/{app,pages}/api/**/${TEST_WORDS}/**`,
  `{,src/}server/{api,routes}/**/${TEST_WORDS}/**`,
  `**/app/**/${TEST_WORDS}/**/{route,page,layout}.{js,jsx,ts,tsx}`,
  `**/routes/**/${TEST_WORDS}/**/+*`,
  // A feature of a Nest application is named after its folder.
  ...["test", "tests", "fixtures"].map(
    (feature) => `**/src/**/${feature}/${feature}.{controller,resolver,service,module,entity}.ts`,
  ),
];

/** Modules that only tests import. A scope stands for all of its packages. */
export const TEST_MODULES: ReadonlySet<string> = new Set([
  "node:test",
  "bun:test",
  "vitest",
  "@jest/globals",
  "mocha",
  "ava",
  "tap",
  "tape",
  "uvu",
  "qunit",
  "chai",
  "sinon",
  "supertest",
  "tsd",
  "expect-type",
  "@playwright/test",
  "@vue/test-utils",
  "@nestjs/testing",
  "@angular/core/testing",
  "@testing-library",
]);

/** The globals with which a test runner's files begin their statements. */
export const TEST_GLOBALS = names(`
  describe suite it test beforeEach beforeAll afterEach afterAll jest vi Cypress
`);

/** `vi.mock("./server.js")` and its kin, with the module that they name. */
export const MODULE_MOCK =
  /\b(?:(?:vi|jest)\.(?:mock|doMock|unstable_mockModule)|mock\.module)\(\s*(?:import\()?["'`]([^"'`]+)/g;

/** Steps that give back what a test has used. */
export const TIDIES_UP = names(
  "close* dispose* destroy* disconnect* cleanup* cleanUp* teardown* tearDown* shutdown* stop* terminate* kill*",
);
