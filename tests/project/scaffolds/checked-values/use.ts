import assert from "node:assert/strict";
import { Entry } from "./subject.js";

const empty = Entry.builder<undefined>().setValue(undefined).setFlag(false).setParent(null).setNote(undefined);
assert.deepEqual(empty.clone().setPath(null).build(), new Entry(undefined, false, null, undefined, null));
assert.deepEqual(empty.clone().addPath("a").build().fields[4], ["a"]);
assert.throws(() => empty.build(), /^TypeError: EntryBuilder is missing path$/);
assert.throws(() => Entry.builder().build(), /value, flag, parent, note, path/);
