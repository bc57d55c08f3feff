// The author waits for a throw, and passes on the default that hides a returned error.
type Rows = { val: number[]; err?: never } | { val?: never; err: Error };
declare function loadPoints(): Promise<Rows>;
declare function draw(points: number[]): void;

export async function chart() {
  try {
    const rows = await loadPoints(); // report
    draw(rows.val ?? []);
  } catch (cause) {
    throw new Error("the chart is unavailable", { cause });
  }
}

export async function route() {
  try {
    const rows = await loadPoints(); // report
    return Response.json(rows.val ?? []);
  } catch (cause) {
    throw new Error("the chart is unavailable", { cause });
  }
}
