// A message has just told the user what is wrong with the input, and the error only ends the command.
class Exit extends Error {}

export function explained(target: string) {
  try { return new URL(target); } catch {
    console.error(`Invalid URL: ${target}`);
    throw new Exit();
  }
}
