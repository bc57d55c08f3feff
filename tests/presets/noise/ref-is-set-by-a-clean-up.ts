// Work that is called off by a ref which an effect's clean-up has set, or by an element that is gone.
import type { ResultAsync } from "neverthrow";

declare function quote(): ResultAsync<number, Error>;
declare function show(error: Error): void;
declare function useRef<Value>(first: Value): { current: Value };
declare function useEffect(effect: () => () => void): void;

export function useQuote() {
  const alive = useRef(true);
  const verbose = useRef(true);
  useEffect(() => () => {
    alive.current = false;
  });
  return {
    mute() {
      verbose.current = false;
    },
    async load() {
      const price = await quote();
      if (!alive.current) return;
      if (price.isErr()) show(price.error);
    },
    async loadQuietly() {
      const price = await quote(); // report
      if (!verbose.current) return;
      if (price.isErr()) show(price.error);
    },
  };
}

export async function fill(card: { isConnected: boolean }) {
  const price = await quote();
  if (!card.isConnected) return;
  if (price.isErr()) show(price.error);
}
