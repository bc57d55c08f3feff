// A `queryFn` fails by throwing, even if it has a name or its options are not yet given to anything.
import { QueryClient } from "@tanstack/query-core";
import type { Result } from "neverthrow";

declare function load(): Promise<Result<string[], Error>>;

export const notesQuery = () => ({
  queryKey: ["notes"],
  queryFn: async () => (await load())._unsafeUnwrap(),
});

async function fetchNotes() {
  return (await load())._unsafeUnwrap();
}

export const notes = () => new QueryClient().fetchQuery({ queryKey: ["notes"], queryFn: fetchNotes });

export const handlers = {
  onOpen: async () => (await load())._unsafeUnwrap(), // report
};
