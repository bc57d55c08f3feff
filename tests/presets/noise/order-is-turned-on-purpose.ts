// An inverted map, and a change that a handler undoes.
declare function setTitle(oldValue: string, newValue: string): void;

export function lookUps(codes: Record<string, string>) {
  const keyByValue = new Map<string, string>();
  for (const [key, value] of Object.entries(codes)) keyByValue.set(value, key);
  return keyByValue;
}

export function index(codes: Record<string, string>) {
  const valueByKey = new Map<string, string>();
  for (const [key, value] of Object.entries(codes)) valueByKey.set(value, key); // report
  return valueByKey;
}

export function rename(oldValue: string, newValue: string, save: () => Promise<void>) {
  setTitle(oldValue, newValue);
  save().catch(() => setTitle(newValue, oldValue));
}
