export const StepBuilder = "taken";

export class Step {
  readonly fields: unknown[];

  constructor(build?: string, clone?: boolean, then?: () => void, constructor?: string, withBuild?: number) {
    this.fields = [build, clone, then, constructor, withBuild];
  }
}
