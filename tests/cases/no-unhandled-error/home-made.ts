class Full extends Error { readonly kind = "full"; }
interface User { id: string; name: string }
enum Status { Ok, Failed }
class Left<L> { constructor(readonly value: L) {} isLeft(): this is Left<L> { return true; } isRight(): this is Right<never> { return false; } }
class Right<R> { constructor(readonly value: R) {} isLeft(): this is Left<never> { return false; } isRight(): this is Right<R> { return true; } }
class Success<T> { constructor(readonly value: T) {} }
class Failure<E> { constructor(readonly error: E) {} }
declare function successData(): { success: true; data: User } | { success: false; error: string };
declare function noValue(): { ok: true } | { ok: false; error: Full };
declare function reason(): { ok: true; value: User } | { ok: false; reason: string };
declare function message(): { success: true; user: User } | { success: false; message: string };
declare function errorList(): { valid: true; value: User } | { valid: false; errors: string[] };
declare function ownValueName(): { ok: true; user: User } | { ok: false; error: Full };
declare function stringTag(): { status: "success"; data: User } | { status: "error"; error: Full };
declare function kindTag(): { kind: "ok"; value: User } | { kind: "err"; error: Full };
declare function sharedSlot(): { tag: "ok"; value: User } | { tag: "err"; value: Full };
declare function enumTag(): { status: Status.Ok; value: User } | { status: Status.Failed; error: Full };
declare function untagged(): { value: User } | { error: Full };
declare function optionalNever(): { data: User; error?: never } | { data?: never; error: Full };
declare function leftRight(): Left<Full> | Right<User>;
declare function classes(): Success<User> | Failure<Full>;
declare function severalFailures(): { ok: true; value: User } | { ok: false; error: "a" } | { ok: false; error: "b"; retry: number };
declare function intersected(): ({ ok: true; value: User } | { ok: false; error: Full }) & { took: number };
declare function readonlyTuple(): readonly [Full, undefined] | readonly [undefined, User];
declare function looseObject(): Promise<{ data: User | null; error: Error | null }>;
declare function primitiveOrError(): number | Full;
declare function nullableOrError(): User | null | Full;
declare function voidOrError(): Promise<void | Full>;
declare function arrayOrError(): User[] | Full;
declare function log(...values: unknown[]): void;

export function dropSuccessData() { successData(); } // report
export function dropNoValue() { noValue(); } // report
export function dropReason() { reason(); } // report
export function dropMessage() { message(); } // report
export function dropErrorList() { errorList(); } // report
export function dropOwnValueName() { ownValueName(); } // report
export function dropStringTag() { stringTag(); } // report
export function dropKindTag() { kindTag(); } // report
export function dropSharedSlot() { sharedSlot(); } // report
export function dropEnumTag() { enumTag(); } // report
export function dropUntagged() { untagged(); } // report
export function dropOptionalNever() { optionalNever(); } // report
export function dropLeftRight() { leftRight(); } // report
export function dropClasses() { classes(); } // report
export function dropSeveralFailures() { severalFailures(); } // report
export function dropIntersected() { intersected(); } // report
export function dropReadonlyTuple() { readonlyTuple(); } // report
export async function dropLooseObject() { await looseObject(); } // report
export function dropPrimitiveOrError() { primitiveOrError(); } // report
export function dropNullableOrError() { nullableOrError(); } // report
export function dropArrayOrError() { arrayOrError(); } // report
export function truthyValueOrError() { if (nullableOrError()) log("found"); } // report
export function nullTestOnly() { const user = nullableOrError(); if (user === null) return; return user.name; } // report
export function castToValue() { const user = nullableOrError() as User; return user.id; } // report
export function errorBoundButUnread() { const { data, error } = optionalNever(); return data?.id; } // report
export function tupleErrorUnread() { const [error, user] = readonlyTuple(); return user?.id; } // report
export function tupleIndex() { return readonlyTuple()[1]?.id; } // report
export function renamedValue() { const { data: user } = optionalNever(); log(user); } // report
export function errorOnOnePath(loud: boolean) { const { data, error } = optionalNever(); if (loud) log(error); return data; } // report
export function assignedValueOnly() { let data; ({ data } = optionalNever()); return data; } // report
export function valueInThen() { return Promise.resolve().then(() => optionalNever()).then(({ data }) => data); } // report

export function switchOnTag() { switch (stringTag().status) { case "error": return 1; default: return 0; } }
export function destructuredTag() { const { success } = successData(); return success; }
export function elementAccess() { return successData()["success"]; }
export function inOperator() { return "error" in untagged(); }
export function instanceOfClass() { return classes() instanceof Failure; }
export function typeofTest() { const n = primitiveOrError(); return typeof n === "number" ? n : 0; }
export function arrayTest() { const users = arrayOrError(); return Array.isArray(users) ? users : []; }
export function enumCompared() { return enumTag().status === Status.Ok; }
export function leftTested() { const outcome = leftRight(); return outcome.isLeft() ? undefined : outcome.value; }
export async function truthyMeansFailure() { const problem = await voidOrError(); if (problem) log("failed"); }
export function valueTested() { const { data } = optionalNever(); if (!data) return; return data.id; }
export function valueComparedWithUndefined() { const { data } = optionalNever(); return data === undefined ? 0 : data.id; }
export function valueDefaulted() { return optionalNever().data ?? { id: "" }; }
export function valueDefaultedByOr() { const { data } = optionalNever(); return data || { id: "" }; }
export function deepValueDefaulted() { const { data } = optionalNever(); return data?.id ?? ""; }
export function deepValueTested() { const { data } = optionalNever(); if (!data?.id) return; log(data); }
export function defaultInPattern() { const { data = { id: "", name: "" } } = optionalNever(); return data; }
export function restKeepsError() { const { data, ...rest } = optionalNever(); log(data, rest); }
export function spreadOn() { return { ...optionalNever(), at: 1 }; }
export function errorReturned() { const { data, error } = optionalNever(); return { data, error }; }
export function errorMessageRead() { return optionalNever().error?.message; }
export function underscoreInTuple() { const [_error, user] = readonlyTuple(); return user; }
export function bareUnderscoreInTuple() { const [_, user] = readonlyTuple(); return user; }
export function reusedErrorVariable() { let error, user; [error, user] = readonlyTuple(); if (error) return; [error] = readonlyTuple(); if (error) return; return user; }
export function errorSlotByIndex() { const pair = readonlyTuple(); if (pair[0]) return; return pair[1]; }
export function destructuredLater() { const outcome = optionalNever(); const { error } = outcome; if (error) throw error; return outcome.data; }
