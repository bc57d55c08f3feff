// A callback returns a request that nobody subscribes to.
import type { HttpClient } from "@angular/common/http";
declare const http: HttpClient;
declare function confirmed(): Promise<void>;
const remove = (id: string) => http.delete(id);
export function run(ids: string[]) {
  http.get("/a").subscribe(() => http.delete("/b")); // report
  http.get("/a").subscribe({ next: () => http.delete("/b") }); // report
  confirmed().then(() => { http.delete("/b"); }); // report
  confirmed().then(() => http.delete("/b")); // report
  ids.forEach((id) => remove(id)); // report
}
