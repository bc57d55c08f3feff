import assert from "node:assert/strict";
import { Colour, Counted, Label } from "./subject.js";

assert.deepEqual(Label.builder("a").servings(2).build(), new Label("a", 2));
assert.deepEqual(Label.builder("a").fat(3).build().fields, ["a", 1, undefined, 3]);

assert.deepEqual(Colour.builder(0).build(), new Colour(0));
assert.deepEqual(Colour.builder(0).blue(0).green(1).build(), new Colour(0, 1, 0));
assert.deepEqual(Colour.builder(0).blue(2).green(1).alpha(3).build(), new Colour(0, 1, 2, 3));
assert.throws(() => Colour.builder(0).alpha(1).build(), /alpha needs green, blue/);
assert.throws(() => Colour.builder(0).green(1).build(), TypeError);

assert.deepEqual(Counted.builder("a").build(), new Counted("a"));
assert.deepEqual(Counted.builder("a").c(0).build(), new Counted("a", undefined, 0));
