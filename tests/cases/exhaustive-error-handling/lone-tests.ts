type Outcome = { ok: true } | { ok: false; error: { type: "retry" } | { type: "abort" } };
declare function notify(): void;
declare function proceed(): void;

export function onlyNotifies(r: Outcome) { if (!r.ok && r.error.type === "retry") notify(); }
export function letsTheRestProceed(r: Outcome) { if (!r.ok && r.error.type === "retry") return; proceed(); } // report: abort
