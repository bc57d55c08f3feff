// Schemas and validators.
import type { Type } from "arktype";
import { validate, type ValidatorConstraintInterface } from "class-validator";
import { ParseResult } from "effect";
import { body } from "express-validator";
import Joi from "joi";
import * as superstruct from "superstruct";
import * as valibot from "valibot";
import type * as yup from "yup";
import { z } from "zod";
import type { z as z3 } from "zod-3";

export function copies(four: z.ZodString, three: z3.ZodString, text: yup.StringSchema, joi: Joi.StringSchema, ark: Type<{ a: 1 }>) {
  four.min(1); // report: which is dropped
  three.optional(); // report: which is dropped
  text.required(); // report: which is dropped
  joi.required(); // report: which is dropped
  ark.partial(); // report: which is dropped
  four.register(z.globalRegistry, { id: "name" });
  four.meta({ id: "name" });
  joi.$_mutateRebuild();
  return [four.min(1), three.optional(), text.required(), joi.required(), ark.partial()];
}

export function checks(input: unknown, text: yup.StringSchema, ark: Type<string>) {
  z.string().parse(input);
  valibot.parse(valibot.string(), input);
  text.validateSync(input);
  Joi.assert(input, Joi.string());
  ark.assert(input);
  superstruct.create(input, superstruct.string());
  z.string().safeParse(input); // report
  valibot.safeParse(valibot.string(), input); // report
  return [z.string().safeParse(input).data, new z.ZodError([])];
}

export const described = (issue: ParseResult.ParseIssue) => ParseResult.parseError(issue);

export async function entities(entity: object, constraint: ValidatorConstraintInterface) {
  await validate(entity); // report
  if (await constraint.validate(entity)) return true;
  return (await validate(entity)).length === 0;
}

export async function chains(request: { body: unknown }) {
  body("email").isEmail(); // report: nothing runs it
  const chain = body("email");
  chain.isEmail();
  await chain.run(request);
}
