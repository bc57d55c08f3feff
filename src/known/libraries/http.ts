// HTTP and GraphQL clients.
import type { CalleeRow } from "../callee-facts.js";

const FETCH = { package: "lib undici-types undici node-fetch @types/node-fetch", majors: "2+" };
// The last is the `body` of undici's `request()`.
const BODY = { ...FETCH, type: "Response Request BodyReadable" };
const ANGULAR = { package: "@angular/common", majors: "5+" };
// Before version 8, the declarations give an agent the type of a request.
const SUPERAGENT = { package: "@types/superagent", majors: "8+" };
const URQL = { package: "@urql/core", majors: "4+", type: "OperationResultSource" };
const ONCE = "a body can be read only once";

export const HTTP: readonly CalleeRow[] = [
  {
    ...FETCH,
    package: "lib @types/node undici node-fetch @types/node-fetch",
    members: "fetch",
    failsIn: "ok status",
    oftenIgnored: "always",
  },
  {
    ...BODY,
    members: "json text arrayBuffer blob bytes formData buffer",
    does: "consumes",
    harm: ONCE,
  },
  { ...BODY, members: "clone", does: "clones" },
  // Code that asks knows that the body may be gone.
  { ...BODY, members: "bodyUsed", does: "resets" },
  { ...ANGULAR, type: "HttpParams HttpHeaders HttpRequest", members: "*", does: "copies" },
  {
    ...ANGULAR,
    type: "HttpClient",
    members: "get post put patch delete head options request jsonp",
    lazy: "subscribe()",
  },
  {
    package: "@nestjs/axios",
    majors: "0+",
    type: "HttpService",
    members: "get post* put* patch* delete head request",
    lazy: "subscribe()",
  },
  // These reject, unless an `errorPolicy` says otherwise.
  {
    package: "@apollo/client",
    majors: "3+",
    type: "ApolloClient",
    members: "query mutate",
    oftenIgnored: "always",
  },
  {
    package: "apollo-angular",
    majors: "2+",
    type: "ApolloBase Mutation Query",
    members: "mutate query fetch",
    lazy: "subscribe()",
  },
  { ...SUPERAGENT, type: "SARequest", lazy: "await" },
  // A callback after the other arguments sends the request.
  { ...SUPERAGENT, members: "get post put patch delete del head options", callbacks: "later" },
  {
    package: "@types/supertest",
    majors: "6+",
    type: "Test",
    members: "expect",
    callbacks: "later",
  },
  { ...SUPERAGENT, type: "SARequest", members: "end", does: "reads", lazy: false },
  { ...SUPERAGENT, type: "SARequest", members: "*", does: "changes" },
  { ...URQL, lazy: "await" },
  { ...URQL, members: "toPromise", failsIn: "error" },
];
