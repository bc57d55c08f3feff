// The `super` calls of subclasses are calls like any other.
abstract class Provider {
  constructor(readonly id: string, readonly label: string, readonly origin: string, readonly priority: number, readonly depth: number) {}
}
declare const link: { id: string; label: string; origin: string; priority: number; depth: number };
export class Link extends Provider {
  constructor() { super(link.id, link.label, link.origin, link.priority, link.depth); }
}

abstract class Badge {
  constructor(readonly id: string, readonly label: string, readonly colour: string, readonly width: number, readonly height: number) {} // report
}
export class Gold extends Badge {
  constructor() { super("gold", "Gold", "yellow", 16, 24); }
}
