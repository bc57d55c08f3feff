// An outcome that is pushed to a local list needs a look at that list.
import { Result } from "neverthrow";

declare function save(row: string): Promise<Result<number, Error>>;

export async function onlyAwaited(rows: string[]) {
  const jobs = [];
  for (const row of rows) jobs.push(save(row)); // report
  await Promise.all(jobs);
}

export async function onlyCounted(rows: string[]) {
  const outcomes = [];
  for (const row of rows) {
    const saved = await save(row); // report
    outcomes.push(saved);
  }
  return outcomes.length;
}

export async function combined(rows: string[]) {
  const jobs = [];
  for (const row of rows) jobs.push(save(row));
  return Result.combine(await Promise.all(jobs));
}

export async function searched(rows: string[]) {
  const outcomes: Result<number, Error>[] = [];
  for (const row of rows) outcomes.push(await save(row));
  return outcomes.some((outcome) => outcome.isErr());
}

export async function checkedFirst(rows: string[]) {
  const outcomes = [];
  for (const row of rows) {
    const saved = await save(row);
    if (saved.isErr()) return 0;
    outcomes.push(saved);
  }
  return outcomes.length;
}

export async function givenList(row: string, jobs: Promise<unknown>[]) {
  jobs.push(save(row));
}
