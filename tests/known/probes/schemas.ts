import { importPackage, requirePackage as load } from "../rows.js";
import { attempt, noting } from "../work.js";

const yup = load("yup");
const Joi = load("joi");
const valibot = load("valibot");
const superstruct = load("superstruct");
const validator = load("class-validator");
const { body } = load("express-validator");
const { ParseResult, Schema } = load("effect");
const { type } = await importPackage("arktype");

const zod = (folder, reads) => {
  const { z } = load(folder);
  return [
    {
      package: folder,
      type: "ZodType",
      make: () => z.string(),
      state: (schema) => ["", undefined].map((input) => schema.safeParse(input).success),
      accepts: (member, input) => z.string()[member](input),
      calls: { "parse parseAsync optional": [], min: [1], refine: [Boolean], ...reads(z) },
    },
    {
      package: folder,
      type: "ZodError",
      shows: {
        messageSaysAll() {
          const { error } = z.string().safeParse(1);
          return JSON.stringify(JSON.parse(error.message)) === JSON.stringify(error.issues);
        },
      },
    },
  ];
};

class Pet {
  name = 1;
}
validator.IsString()(Pet.prototype, "name");

export default [
  {
    package: "effect",
    type: "ParseError",
    shows: {
      messageSaysAll() {
        const pair = Schema.Struct({ left: Schema.String, right: Schema.Number });
        const error = Schema.decodeUnknownEither(pair, { errors: "all" })({ left: 1 }).left;
        const issues = ParseResult.ArrayFormatter.formatErrorSync(error);
        return (
          issues.length === 2 && issues.every(({ message }) => error.message.includes(message))
        );
      },
    },
  },
  ...zod("zod", (z) => ({ register: [z.registry()], meta: [{}], apply: [String] })),
  ...zod("zod-3", () => ({})),
  {
    package: "valibot",
    accepts: (member, input) => valibot[member](valibot.string(), input),
    calls: { "parse parseAsync assert": [] },
  },
  {
    package: "yup",
    type: "Schema",
    make: () => yup.string(),
    state: (schema) => schema.describe(),
    accepts: (member, input) => yup.string()[member](input),
    calls: { "validateSync required": [], min: [1], withMutation: [String] },
    shows: {
      mutableVia: (_, via) => yup.string()[via]((schema) => schema.min(1) === schema) && via,
    },
  },
  {
    package: "joi",
    type: "Root",
    accepts: (member, input) => Joi[member](input, Joi.string()),
    calls: { "assert attempt": [] },
  },
  {
    package: "joi",
    type: "AnySchema",
    make: () => Joi.string(),
    state: (schema) => schema.describe(),
    calls: { "required $_mutateRebuild": [], min: [1] },
  },
  {
    package: "arktype",
    type: "Type",
    make: () => type({ a: "string", "b?": "number" }),
    state: (schema) => [schema.json, schema.description],
    accepts: (member, input) => type("string")[member](input),
    calls: {
      "assert required partial": [],
      "pick omit describe": ["a"],
      "merge and or": [{ c: "string" }],
      narrow: [Boolean],
      onUndeclaredKey: ["reject"],
    },
  },
  {
    package: "superstruct",
    accepts: (member, input) => superstruct[member](input, superstruct.string()),
    calls: { "assert create mask": [] },
  },
  {
    package: "class-validator",
    type: "index",
    calls: { "validate validateSync": [] },
    fail: async (member) => (await attempt(() => validator[member](new Pet()))).value,
  },
  {
    package: "express-validator",
    type: "ValidationChain",
    make: () => body("name").custom(noting(true)),
    state: (chain) => chain.builder.build().stack.length,
    runners: { "run(req)": (chain) => chain.run({ body: {} }) },
    calls: { "isEmail trim": [] },
  },
];
