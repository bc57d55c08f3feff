// An early `of()` does not hide the request on the other path.
import type { HttpClient } from "@angular/common/http";
import { of, type Observable } from "rxjs";
declare const http: HttpClient;
function remove(id: string): Observable<unknown> { return http.delete(id); }
function removeIfAny(id: string): Observable<unknown> { if (!id) return of(null); return http.delete(id); }
export function run(id: string) {
  remove(id); // report
  removeIfAny(id); // report
}
