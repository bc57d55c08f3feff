// Nothing runs after an awaited call that promises `never`. Without the `await`, it does.
declare function refuse(body: string): Promise<never>;

export async function load(response: Response) {
  if (!response.ok) await refuse(await response.text());
  return response.json();
}

export async function loadAnyway(response: Response) {
  if (!response.ok) void refuse(await response.text());
  return response.json(); // report
}
