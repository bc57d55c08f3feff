// A helper tells apart the plain, tagged errors that it is given.
import type { Result } from "neverthrow";
type PayError = { type: "Declined" } | { type: "Timeout" } | { type: "Fraud" };
declare function pay(): Promise<Result<string, PayError>>;
function raise(error: PayError): void {
  switch (error.type) { // report
    case "Declined": throw new Error("402");
    case "Timeout": throw new Error("504");
  }
}
export async function checkout() {
  const paid = await pay();
  if (paid.isErr()) raise(paid.error);
  return "paid";
}
const onError = (error: PayError) => {
  switch (error.type) { // report
    case "Declined": alert("Declined"); break;
    case "Timeout": alert("Try again"); break;
  }
};
export const submit = async () => (await pay()).match(() => alert("Paid"), onError);
