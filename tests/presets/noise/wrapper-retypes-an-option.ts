// A wrapper that asks for an outcome in place of a library's callback looks at that outcome itself.
import type { MutationOptions } from "@tanstack/query-core";
import { Effect } from "effect";
import type { Result } from "neverthrow";

type Override<Base, Own> = { [Key in keyof Base]: Key extends keyof Own ? Own[Key] : Base[Key] };
declare function mutateEffect<Data, Failure>(
  options: Override<MutationOptions<Data>, { mutationFn?: () => Effect.Effect<Data, Failure> }>,
): void;
declare function mutatePlain<Data>(options: Omit<MutationOptions<Data>, "retry">): void;
declare function save(): Promise<Result<void, Error>>;
declare function traced<Fn>(fn: Fn): Fn;

mutateEffect({ mutationFn: () => Effect.fail(new Error("full")), onSuccess: () => console.log("saved") });
mutatePlain({ mutationFn: () => save(), onSuccess: () => console.log("saved") }); // report
mutatePlain({ mutationFn: traced(() => save()), onSuccess: () => console.log("saved") }); // report: `mutationFn()`
