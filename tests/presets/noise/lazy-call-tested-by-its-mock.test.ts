// The test is about the call that the service makes at once, so its result need not run.
import type { Observable } from "rxjs";
import { ajax } from "rxjs/ajax";

interface Matchers { toHaveBeenCalledWith(id: string): void; toHaveBeenCalled(): void; not: Matchers }
declare function it(name: string, test: () => void): void;
declare function expect(value: unknown): Matchers;
declare const source: { urlOf(id: string): string };

const list = (id: string): Observable<string> => ajax.getJSON<string>(source.urlOf(id));

it("asks the source", () => {
  list("a");
  expect(source.urlOf).toHaveBeenCalledWith("a");
});

it("proves nothing", () => {
  list("a"); // report
  expect(source.urlOf).not.toHaveBeenCalled();
});
