// `??=` lets the read run in one turn only.
export async function forward(req: Request, urls: string[]) {
  let body: ArrayBuffer | undefined;
  for (const url of urls) {
    body ??= await req.arrayBuffer();
    await fetch(url, { method: "POST", body });
  }
}
