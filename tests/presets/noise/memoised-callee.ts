// `useCallback` gives back its function, whose body shows whether the failure was dealt with.
type Reply = { data: string; error: null } | { data: null; error: Error };
declare function useCallback<T>(callback: T, dependencies: unknown[]): T;
declare function request(): Promise<Reply>;
declare function toast(text: string): void;

export function useNotes() {
  const shown = useCallback(async () => {
    const reply = await request();
    if (reply.error) toast(reply.error.message);
    return reply;
  }, []);
  const bare = useCallback(() => request(), []);
  return async () => {
    await shown();
    await bare(); // report
  };
}
