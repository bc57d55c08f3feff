// A plain error has a `detail` in place of a `message`.
import { ResultAsync } from "neverthrow";

type ApiProblem = { status: number; detail: string };
declare function insertRow(): Promise<number>;

export const inserted = () => ResultAsync.fromPromise(insertRow(), (thrown): ApiProblem => ({ status: 500, detail: String(thrown) }));
export const insertedBlindly = () => ResultAsync.fromPromise(insertRow(), (): ApiProblem => ({ status: 500, detail: "no luck" })); // report
