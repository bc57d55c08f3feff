// `Response.json()` serialises as `JSON.stringify()` does.
class Suspended extends Error {}
declare function profile(): { handle: string } | Suspended;
export const byHand = () => new Response(JSON.stringify(profile())); // report
export const builtIn = () => Response.json(profile()); // report
