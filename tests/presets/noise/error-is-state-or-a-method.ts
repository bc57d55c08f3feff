// An `error` that is kept as state, worked out for a render, or is a logger's method, is no failure of a call.
declare function useState<State>(first: State): [State, (next: State) => void];
declare function useMemo<Value>(make: () => Value, inputs: unknown[]): Value;
declare function open(): [Error, null] | [null, () => void];

export function useFiles(isLoading: boolean) {
  const [error, setError] = useState<Error | null>(null);
  if (isLoading) return { setError };
  return { error };
}

export function Diff({ text, isOpen }: { text: string; isOpen: boolean }) {
  const diff = useMemo((): { data: string; error: null } | { data: null; error: string } => (text ? { data: text, error: null } : { data: null, error: "empty" }), [text]);
  if (!isOpen) return null;
  return diff.error ?? diff.data;
}

export function closes() {
  const [, close] = open(); // report
  close?.();
}

interface Logger { level: string; error(message: string): void }
function wrap(level: string): Logger {
  return { level, error: (message) => console.error(message) };
}
function createLogger(options: { level?: string; isQuiet?: boolean }): Logger {
  const level = options.isQuiet ? "error" : "info";
  return wrap(level);
}
export const logger = createLogger({ level: "debug" });
