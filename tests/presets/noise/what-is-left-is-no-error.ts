// After real errors have left, what remains is nothing to keep. A parse that finds corrupt data is explained.
class UploadError extends Error {}
declare function upload(): void;

export function send() {
  try {
    upload();
  } catch (error) {
    if (error instanceof Error) throw new UploadError("refused", { cause: error });
    throw new UploadError("unknown failure");
  }
}

export function sendAndForget() {
  try {
    upload();
  } catch (error) {
    if (!(error instanceof Error)) throw new UploadError("unknown failure");
    throw new UploadError("refused"); // report
  }
}

export function stored(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new UploadError("the draft is corrupt");
  }
}
