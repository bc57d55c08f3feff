declare const BeforeInsert: () => MethodDecorator;
export class FrameworkCalls {
  constructor(readonly size: number) {}
  @BeforeInsert() private validate() { if (this.size < 0) throw new RangeError("negative"); }
}
