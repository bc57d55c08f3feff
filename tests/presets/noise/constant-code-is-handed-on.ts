// A constant code comes through one more function, which only passes it on.
import * as E from "fp-ts/lib/Either.js";

const NO_TEAM = "team/unknown";
const findTeam = (id: string) => (id ? E.right({ name: id }) : E.left(NO_TEAM));

function teamName(id: string) {
  const team = findTeam(id);
  if (E.isLeft(team)) return E.left(team.left);
  return E.right(team.right.name);
}

export function admit(id: string) {
  const name = teamName(id);
  if (E.isLeft(name)) throw new Error("cannot continue");
  return name.right;
}
