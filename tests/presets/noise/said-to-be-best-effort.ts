// The code says that a call may fail: by an empty `catch`, in words, or by running a lookup on the side.
import type { Result, ResultAsync } from "neverthrow";

declare function clear(key: string): Promise<Result<void, "locked">>;
declare function follow(id: string): ResultAsync<void, "offline">;
declare function fetchAccount(id: string): ResultAsync<string, "offline">;
declare function saveAccount(id: string): ResultAsync<void, "offline">;

export async function signOut() {
  try {
    await clear("token");
    await clear("voucher");
  } catch {
    // Signing out goes on whatever happens.
  }
  // Best-effort: the cache expires anyway.
  await clear("cache");
  // The session must go.
  await clear("session"); // report
  try {
    await clear("keys"); // report
  } catch (error) {
    console.warn(error);
  }
}

export async function isCleared() {
  try {
    await clear("all"); // report
    return true;
  } catch {}
  return false;
}

export const refreshed = (id: string) => follow(id).andTee(() => fetchAccount(id));
export const saved = (id: string) => follow(id).andTee(() => saveAccount(id)); // report
