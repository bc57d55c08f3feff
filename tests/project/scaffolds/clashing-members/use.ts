import assert from "node:assert/strict";
import { Step, StepBuilder2 } from "./subject.js";

const then = (): void => undefined;
const builder = Step.builder().withBuild2("a").withClone(true).withThen(then).withConstructor("c").withBuild(1);
assert.deepEqual(builder.clone().build(), new Step("a", true, then, "c", 1));
assert.deepEqual(new StepBuilder2().build(), new Step());
assert.ok(!("then" in builder));
