import assert from "node:assert/strict";
import { Animal, AnimalBuilder, Dog, DogBuilder, Snake } from "./subject.js";

assert.deepEqual(new AnimalBuilder("cat").age(2).build(), new Animal("cat", undefined, undefined, undefined, 2));
assert.deepEqual(new DogBuilder().chip(1).name("a").breed("b").owner("c").build(), new Dog(1, "a", "b", "c"));
assert.ok(Dog.builder() instanceof DogBuilder);
assert.ok(!("builder" in Snake));

// @ts-expect-error a new builder has nothing set
void (() => new DogBuilder().build());
