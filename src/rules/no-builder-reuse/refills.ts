// The statements that fill a used builder again, up to its next build, are one mistake.
import ts from "typescript";
import { effectOf, type Life } from "../../builders/instances.js";
import { cached, type Project } from "../../program/project.js";
import { contains } from "../../program/syntax.js";
import { type Reuse, statementOf } from "./reuses.js";

const buildingStatementsOf = cached(
  (_, { uses }: Life): ReadonlySet<ts.Node> =>
    new Set(
      uses.filter((use) => effectOf(use).leaves === "built").map(({ at }) => statementOf(at)),
    ),
);

/** The reuses that do not just go on with an earlier one: in its statement, or later in its block or in one around it. */
export function firstOfEachRefill(project: Project, reuses: readonly Reuse[]): Reuse[] {
  const underWay = new Map<Life, ts.Node>();
  const seen = new Set<ts.Node>();
  return reuses.filter(({ life, use }) => {
    const [statement, first] = [statementOf(use.at), underWay.get(life)];
    if (seen.has(statement)) return false;
    seen.add(statement);
    const goesOn =
      !!first &&
      first.end <= statement.pos &&
      (contains(first.parent, statement) ||
        (ts.isBlock(statement.parent) && contains(statement.parent, first)));
    if (buildingStatementsOf(project, life).has(statement)) underWay.delete(life);
    else if (!goesOn) underWay.set(life, statement);
    return !goesOn;
  });
}
