// What is wrong with a row that a user has written.
import {
  type Action,
  ACTIONS,
  CALLBACK_RESULTS,
  type CalleeFacts,
  type CalleeRow,
  STEPS,
} from "./callee-facts.js";

interface Column {
  readonly accepts: (value: unknown) => boolean;
  readonly wanted: string;
}

const isText = (value: unknown): value is string =>
  typeof value === "string" && value.trim() !== "";

const oneOf = (values: readonly string[]): Column => ({
  accepts: (value) => isText(value) && values.includes(value),
  wanted: `one of ${values.join(", ")}`,
});

const TEXT: Column = { accepts: isText, wanted: "a string" };
const NAMES: Column = {
  accepts: (value) => isText(value) && !/[,|]/.test(value),
  wanted: "one string of names, with spaces between them",
};
const IDENTIFIERS: Column = {
  accepts: (value) => NAMES.accepts(value) && !/[.()<>[\]]/.test(String(value)),
  wanted: `${NAMES.wanted}, without brackets or dots`,
};
const FLAG: Column = { accepts: (value) => typeof value === "boolean", wanted: "true or false" };

const FACTS: Readonly<Record<keyof CalleeFacts, Column>> = {
  does: oneOf(ACTIONS),
  clause: TEXT,
  instead: TEXT,
  overridable: FLAG,
  keepsLast: FLAG,
  mutableVia: IDENTIFIERS,
  harm: TEXT,
  needs: {
    accepts: (value) => Array.isArray(value) && value.every(IDENTIFIERS.accepts),
    wanted: "a list of setter names",
  },
  unlessGiven: {
    accepts: (value) => value === false || NAMES.accepts(value),
    wanted: `${NAMES.wanted}, or false`,
  },
  copiesIntoClass: FLAG,
  lazy: {
    accepts: (value) => value === false || isText(value),
    wanted: 'what runs it, such as "await", or false',
  },
  failsIn: IDENTIFIERS,
  oftenIgnored: oneOf(["always", "unguarded"]),
  messageSaysAll: FLAG,
  parameters: NAMES,
  step: oneOf(STEPS),
  rejectsInput: FLAG,
  callbacks: oneOf(["each", "promise", "later"]),
  callbackResult: oneOf(CALLBACK_RESULTS),
  effect: oneOf(["file", "network", "process", "async"]),
};

const KEYS: Readonly<Record<Exclude<keyof CalleeRow, keyof CalleeFacts>, Column>> = {
  package: NAMES,
  majors: {
    accepts: (value) => {
      const [, first, last = first] =
        /^(\d+)(?:-(\d+)|\+)?$/.exec(isText(value) ? value : "") ?? [];
      return Number(first) <= Number(last);
    },
    wanted: 'written like "3", "3-4" or "3+"',
  },
  type: IDENTIFIERS,
  exact: FLAG,
  members: IDENTIFIERS,
};

const COLUMNS = new Map(Object.entries({ ...KEYS, ...FACTS }));

/** The facts that can be true of a type's values, with no member named. */
const OF_VALUES = ["lazy", "failsIn", "oftenIgnored", "messageSaysAll"];

/** The facts that mean nothing beside any other action. */
const GOES_WITH: Readonly<Record<string, readonly Action[]>> = {
  needs: ["runs", "finishes", "consumes"],
  harm: ["runs", "finishes", "consumes"],
  instead: ["replaces"],
  overridable: ["replaces"],
  keepsLast: ["changes"],
  mutableVia: ["copies"],
};

function problemWithAction(row: Readonly<Record<string, unknown>>): string | undefined {
  for (const [fact, actions] of Object.entries(GOES_WITH)) {
    if (fact in row && !actions.some((action) => action === row.does))
      return `can have \`${fact}\` only with a \`does\` of ${actions.join(" or ")}`;
  }
  // Only an object with a type is followed from one call to the next.
  const isOfObject = row.does !== undefined && row.does !== "copies" && row.does !== "reads";
  return isOfObject && row.type === undefined ? "needs the `type` that it is about" : undefined;
}

/** The end of a sentence about the row. */
export function problemWithRow(row: Readonly<Record<string, unknown>>): string | undefined {
  for (const [key, value] of Object.entries(row)) {
    const column = COLUMNS.get(key);
    if (!column) return `has \`${key}\`, which is none of ${[...COLUMNS.keys()].join(", ")}`;
    if (!column.accepts(value)) return `has a \`${key}\` that must be ${column.wanted}`;
  }
  const facts = Object.keys(row).filter((key) => Object.hasOwn(FACTS, key));
  if (facts.length === 0) return "states no fact. Add one, such as `does` or `lazy`";
  if (row.type === undefined && (row.members ?? "*") === "*")
    return "needs a `type`, or `members` that are named";
  const misplaced = facts.find((fact) => row.members === undefined && !OF_VALUES.includes(fact));
  if (misplaced) return `needs the \`members\` that \`${misplaced}\` is true of`;
  if (row.majors !== undefined && row.package === undefined)
    return "needs the `package` that its `majors` are of";
  return problemWithAction(row);
}
