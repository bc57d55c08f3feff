// Outcomes that the caller's option waives, that a mutation's user reads, or that fill an optional field.
import { MutationObserver, type QueryClient } from "@tanstack/query-core";
import { z } from "zod";

type Reply = { data: string; error: null } | { data: null; error: Error };
declare function invite(email: string): Promise<Reply>;
declare function say(text: string): void;

export async function waived(options: { ignoreErrors?: boolean }) {
  const reply = await invite("a");
  if (options.ignoreErrors) return;
  if (reply.error) throw reply.error;
}

export async function skipped(options: { isLast?: boolean }) {
  const reply = await invite("a"); // report
  if (options.isLast) return;
  if (reply.error) throw reply.error;
}

export async function readAtTheCall(client: QueryClient) {
  const mutation = new MutationObserver(client, { mutationFn: invite, onError: () => say("offline") });
  const reply = await mutation.mutate("a");
  if (reply.error) say(reply.error.message);
}

export async function readByAHandler(client: QueryClient) {
  const mutation = new MutationObserver(client, { mutationFn: invite, onError: () => say("offline") });
  await mutation.mutate("a", { onSuccess: ({ error }) => say(error ? error.message : "sent") });
}

const Order = z.enum(["up", "down"]);

export class Listing {
  order?: "up" | "down";

  read(text: string) {
    const { data } = Order.safeParse(text);
    this.order = data;
  }
}
