// A factory gathers its values in a constant first, and a hash that is named for its password is swapped.
import { verify } from "argon2";

export class Badge {
  constructor(readonly look: object) {}
}

export function createBadge(text: string, colour: string, size: number, radius: number, bold: boolean, icon: string) { // report
  const look = { text, colour, size, radius, bold, icon };
  return new Badge(look);
}

export const swapped = (password: string, passwordHash: string) => verify(password, passwordHash); // report
export const right = (password: string, passwordHash: string) => verify(passwordHash, password);
