// Why a call is reported without a fix.

export const OBSTACLES = {
  unread: "there is no source that shows the two to be the same",
  differs: "that way has defaults, conversions or checks of its own",
  copies: "that way copies a collection that the caller still holds",
  unset: "the build would refuse an argument that can be `undefined` despite its type",
  mocked: "a test mocks the module, and its mock may lack the builder",
  stack: "the error's stack would then start in the builder",
  counts: "the callee counts its arguments",
  order: "the arguments would be evaluated in another order",
  types: "the types would not be the same",
  typeArguments: "the inferred type arguments cannot be written here",
  circular: "an argument refers to the result, which then needs a type annotation",
  early: "the call may run before the builder's class exists",
  replaced: "a decorator may replace the class with one that lacks the method",
  unreachable: "the builder cannot be named or imported here",
  directive: "a directive comment applies to the call's lines",
  syntax: "a chain cannot stand in this place",
} as const;

export type Obstacle = keyof typeof OBSTACLES;

export function isObstacle(outcome: unknown): outcome is Obstacle {
  return typeof outcome === "string" && Object.hasOwn(OBSTACLES, outcome);
}
