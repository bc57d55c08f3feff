// A factory that is switched off, or that finds no entry, has rejected no value.
class Logger { lines: string[] = []; }
function createLogger(isOn: boolean, name: string) {
  if (!isOn) return undefined;
  if (name === "") return undefined;
  return new Logger();
}
export const silent = createLogger(false, "app");
export const nameless = createLogger(true, ""); // report

export class Session {
  constructor(readonly token: string) {}
  static fromStorage(key: string) {
    const token = localStorage.getItem(key);
    if (!token) return null;
    return new Session(token);
  }
}
export const afterLogin = (token: string) => new Session(token);

export class Title {
  constructor(readonly text: string) {}
  static parse(given: string | undefined) {
    const text = given?.trim();
    if (!text) return null;
    return new Title(text);
  }
}
export const typed = (text: string) => new Title(text); // report
