// A signal gives back what was put in. A failed upload in it is state to render, and no failure of the call.
type Accessor<T> = () => T;
type Setter<T> = <U extends T>(next: (previous: T) => U) => U;
declare function createSignal<T>(first: T): [Accessor<T>, Setter<T>];

type UploadError = { status: "error"; error: Error };
type Upload = { status: "success"; id: string } | UploadError;
declare function uploadAll(): Upload[];

const [uploads, setUploads] = createSignal<Upload[]>([]);

export function keepLast() {
  setUploads((all) => all.slice(-1));
  uploadAll(); // report
  return uploads().length;
}
