// A function whose name speaks of the way back between these very values.
declare function route(origin: string, destination: string): number;
declare function translate(sourceLang: string, targetLang: string): string;
declare function post(debitAccount: string, creditAccount: string): void;
declare function resize(width: number, height: number): void;

export const returnFlight = (origin: string, destination: string) => route(destination, origin);
export const backTranslate = (sourceLang: string, targetLang: string) =>
  translate(targetLang, sourceLang);

export function voidEntry(debitAccount: string, creditAccount: string) {
  post(creditAccount, debitAccount);
}

export function backDrop(width: number, height: number) {
  resize(height, width); // report
}
