// A record that another one refers to is there. One that a request names may not be.
import type { Result } from "ts-results-es";

declare function selectPlanById(id: string): Promise<Result<{ name: string }, "missing">>;

export async function ofOrder(order: { id: string; planId: string }) {
  return (await selectPlanById(order.planId)).unwrap();
}
export async function ofRequest(input: { id: string; planId: string }) {
  return (await selectPlanById(input.planId)).unwrap(); // report
}
