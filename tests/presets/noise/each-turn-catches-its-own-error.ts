// A `catch` in a loop binds a new error in each turn.
declare class HttpError extends Error { response: Response }
declare function download(url: string): Promise<void>;

export async function downloadAll(urls: string[]) {
  for (const url of urls) {
    try {
      await download(url);
    } catch (error) {
      if (error instanceof HttpError) console.error(await error.response.text());
    }
  }
}

export async function readsTwice(url: string) {
  try {
    await download(url);
  } catch (error) {
    if (!(error instanceof HttpError)) return;
    console.error(await error.response.text());
    console.error(await error.response.json()); // report
  }
}
