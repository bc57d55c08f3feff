// A builder outlives a memoised callback.
class PushBuilder {
  private data: Record<string, string> = {};
  private token = "";
  to(token: string) { this.token = token; return this; }
  withData(key: string, value: string) { this.data[key] = value; return this; }
  build() { return { token: this.token, data: this.data }; }
}
declare function send(push: unknown): void;
declare function useMemo<T>(make: () => T, inputs: unknown[]): T;
declare function useCallback<T>(callback: T, inputs: unknown[]): T;

export function usePush() {
  const push = useMemo(() => new PushBuilder(), []);
  return useCallback((token: string, key: string) => {
    send(push.to(token).withData(key, "1").build()); // report
  }, [push]);
}
