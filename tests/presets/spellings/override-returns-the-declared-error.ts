// The base method never returns its error, but an override does.
class Full extends Error {
  readonly size = 0;
}
declare function writeRow(): Promise<void>;

export class Store {
  async put(): Promise<void | Full> {
    await writeRow();
  }
}
export class BoundedStore extends Store {
  override async put(): Promise<void | Full> {
    return new Full();
  }
}

export async function save(store: Store) {
  await store.put(); // report
}
