// A check by ArkType has done nothing, so a path may leave its verdict unread.
import { type } from "arktype";
const Rules = type("string[]");

export function saveRules(rules: unknown, strict: boolean) {
  const checked = Rules(rules);
  if (strict) {
    if (checked instanceof type.errors) throw new Error(checked.summary);
  }
  return rules;
}
