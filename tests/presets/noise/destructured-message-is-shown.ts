// Every error's message is shown first, by way of a pattern.
declare function save(): { ok: true } | { ok: false; error: { code: "expired" | "offline" | "taken"; message: string } };
export function submit(setMessage: (s: string) => void, logout: () => void, queue: () => void) {
  const r = save();
  if (r.ok) return;
  const { code, message } = r.error;
  setMessage(message);
  if (code === "expired") logout();
  else if (code === "offline") queue();
}
export function onlyCodes(logout: () => void, queue: () => void) {
  const r = save();
  if (r.ok) return;
  const { code } = r.error;
  if (code === "expired") logout(); // report
  else if (code === "offline") queue();
}
