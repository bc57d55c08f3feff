// The failure branch never goes on, as its helper throws in every case of a `switch`.
async function throwApiError(res: Response) {
  const text = await res.text();
  switch (res.status) {
    case 404:
      throw new Error("not found");
    default:
      throw new Error(text);
  }
}
export async function read(res: Response) {
  if (!res.ok) await throwApiError(res);
  return res.json();
}
async function throwIfKnown(res: Response) {
  await res.text();
  switch (res.status) {
    case 404:
      break;
    default:
      throw new Error("refused");
  }
}
export async function mayGoOn(res: Response) {
  if (!res.ok) await throwIfKnown(res);
  return res.json(); // report
}
