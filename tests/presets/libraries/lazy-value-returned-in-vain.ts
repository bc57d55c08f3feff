// A callback returns work to a caller that does not run it.
import type { HttpClient } from "@angular/common/http";
import { Data, Effect } from "effect";
import type { Knex } from "knex";
import { map, mergeAll, type Observable, switchMap } from "rxjs";

declare const http: HttpClient, db: Knex, ids: Observable<number>;
declare function confirm(options: { accept: () => void; request?: () => Observable<unknown> }): void;
declare function whenIdle(job: () => void): void;
declare function retry<Work>(job: () => Work): Work;

confirm({ accept: () => http.delete("/user/1") }); // report: ignores what it returns
confirm({ accept: () => http.delete("/user/1").subscribe(), request: () => http.get("/user/1") });
whenIdle(() => http.delete("/user/1")); // report
whenIdle(() => Effect.log("idle")); // report
whenIdle(() => db("session").del());
export const kept = retry(() => http.delete("/user/1"));
export const named = () => http.delete("/user/1");
export function bind(button: HTMLElement) {
  const listener: { onClose: () => void } = { onClose: () => http.delete("/draft") }; // report
  button.onclick = listener.onClose;
}

ids.pipe(map((id) => http.delete(`/user/${id}`))).subscribe(); // report: `switchMap`
ids.pipe(map((id) => http.delete(`/user/${id}`))).subscribe(() => console.info("gone")); // report
ids.pipe(map((id) => http.delete(`/user/${id}`))).subscribe((request) => request.subscribe());
ids.pipe(map((id) => http.delete(`/user/${id}`)), mergeAll()).subscribe();
ids.pipe(switchMap((id) => http.delete(`/user/${id}`))).subscribe();

class Overdrawn extends Data.TaggedError("Overdrawn")<{ left: number }> {}
export const withdraw = (left: number) =>
  Effect.gen(function* () {
    if (left < 0) return new Overdrawn({ left }); // report: `return yield*`
    if (left < 1) return yield* new Overdrawn({ left });
    return left;
  });
export const check = Effect.fn("check")(function* (left: number) {
  if (left < 0) return new Overdrawn({ left }); // report
  yield* Effect.log("fine");
});
export const describe = (left: number) =>
  Effect.gen(function* () {
    yield* Effect.log("refused");
    return new Overdrawn({ left });
  });
