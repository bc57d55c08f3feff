// The statements that fill a used builder again, and the build that ends them, are one mistake.
class PlanBuilder {
  private readonly steps: string[] = [];
  add(step: string) {
    this.steps.push(step);
    return this;
  }
  build() {
    return { steps: this.steps };
  }
}

export function inSteps() {
  const plan = new PlanBuilder();
  const first = plan.add("a").build();
  plan.add("b"); // report
  plan.add("c");
  const second = plan.build();
  plan.add("d"); // report
  return [first, second, plan.build()];
}

export function inALoop(names: string[]) {
  const plan = new PlanBuilder();
  const plans = [];
  for (const name of names) {
    plan.add(name); // report
    plans.push(plan.build());
  }
  return plans;
}

export function inABranch(isLong: boolean) {
  const plan = new PlanBuilder();
  const first = plan.add("a").build();
  if (isLong) {
    plan.add("b"); // report
  }
  return [first, plan.build()];
}
