// An action of a store puts its failure into the state that the view shows.
import { signal } from "@angular/core";
type Outcome = Promise<{ success: true } | { success: false; error: string }>;
declare function set(state: { error: string | null; loading: boolean }): void;
const error = { value: "" };
async function zustand(): Outcome {
  try { await fetch("/login"); return { success: true }; }
  catch (e) { set({ error: String(e), loading: false }); return { success: false, error: String(e) }; }
}
async function pinia(): Outcome {
  try { await fetch("/login"); return { success: true }; }
  catch (e) { error.value = String(e); return { success: false, error: error.value }; }
}
export class Store {
  error = signal<string | null>(null);
  async load(): Outcome {
    try { await fetch("/me"); return { success: true }; }
    catch (e) { this.error.set(String(e)); return { success: false, error: String(e) }; }
  }
  async init() {
    await zustand();
    await pinia();
    await this.load();
  }
}
