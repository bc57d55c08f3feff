// A retry loop reads the body only of a response that it then replaces.
export async function get(url: string) {
  let res: Response;
  do {
    res = await fetch(url);
    if (res.status === 429) await res.text();
  } while (res.status === 429);
  return res.json();
}
export async function getOrThrow(url: string) {
  let res: Response | undefined;
  for (let attempt = 1; attempt <= 3; attempt++) {
    res = await fetch(url);
    if (res.ok) break;
    const text = await res.text();
    if (attempt === 3) throw new Error(text);
  }
  return res!.json();
}
export async function getWithLastError(url: string) {
  let res: Response | undefined;
  let lastError: Error | undefined;
  for (let attempt = 0; attempt < 3; attempt++) {
    res = await fetch(url);
    if (res.ok) {
      lastError = undefined;
      break;
    }
    lastError = new Error(await res.text());
  }
  if (lastError) throw lastError;
  return res!.json();
}
export async function readsInEveryTurn(url: string) {
  let res: Response;
  do {
    res = await fetch(url);
    console.info(await res.text());
  } while (res.status === 429);
  return res.json(); // report
}
