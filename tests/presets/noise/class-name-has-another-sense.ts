// These names promise no constraint.
export class PositiveFeedback { constructor(readonly text: string) {} }
export class PositiveLookahead { constructor(readonly value: string) {} }
export class GrowthPercent { constructor(readonly value: number) {} }
export class OutputPort { constructor(public value: number) {} }
export class UserChangedEmail { constructor(readonly email: string) {} }
