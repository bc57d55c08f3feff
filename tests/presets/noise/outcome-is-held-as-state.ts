// State, styles and actions look like outcomes, but the call that hands one over has not failed.
type Loaded = { ok: true; value: string } | { ok: false; error: Error };
type Rows = { data: string[] | null; error: Error | null };
declare function useState<State>(first: State): [State, (next: State) => void];
declare function useSelector<Part>(select: (root: { rows: Rows }) => Part): Part;
declare function useMemo<Value>(make: () => Value, inputs: unknown[]): Value;
declare function useCoupon(code: string): Loaded;
declare function defineProps<Props>(): Props;
declare const store: { getState<State = Rows>(): State };
declare function load(id: string): Promise<Loaded>;
declare function parse(text: string): Loaded;

export function Panel(isOpen: boolean) {
  const [loaded, setLoaded] = useState<Loaded | null>(null);
  const { data } = useSelector((root) => root.rows);
  const run = async () => {
    const outcome = await load("a");
    setLoaded(outcome);
    return outcome;
  };
  run();
  if (!isOpen) return null;
  return [loaded?.ok, data, store.getState().data];
}
defineProps<{ success: boolean; error?: string }>();
useCoupon("spring"); // report
useMemo(() => parse("a"), []); // report

export async function storeAll(ids: string[], byId: Record<string, Loaded>) {
  await Promise.all(ids.map(async (id) => (byId[id] = await load(id))));
  await Promise.all(ids.map(async (id) => await load(id))); // report
}

type Action = { type: "filled"; data: string[] } | { type: "failed"; error: string };
declare function dispatch(action: Action): Action;
declare function send(request: { type: string }): Action;
dispatch({ type: "failed", error: "offline" });
send({ type: "fill" }); // report

const anchor = (isMirrored: boolean) => (isMirrored ? { top: 0, left: 8 } : { top: 0, right: 8 });
const look = (isInvalid: boolean) => (isInvalid ? { error: true } : { color: "primary" });
export function Field(isHidden: boolean) {
  const style = anchor(false);
  const props = look(true);
  if (isHidden) return null;
  return { ...props, style };
}
