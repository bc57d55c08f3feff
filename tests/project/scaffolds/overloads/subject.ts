export class Label {
  readonly fields: unknown[];

  constructor(name: string);
  constructor(name: string, servings: number);
  constructor(name: string, servings: number, calories: number);
  constructor(name: string, servings: number, calories: number, fat: number);
  constructor(name: string, servings: number = 1, calories?: number, fat: number = 0) {
    this.fields = [name, servings, calories, fat];
  }
}

export class Colour {
  readonly fields: unknown[];

  constructor(red: number);
  constructor(red: number, green: number, blue: number);
  constructor(red: number, green: number, blue: number, alpha: number);
  constructor(...fields: number[]) {
    this.fields = fields;
  }
}

export class Counted {
  readonly fields: unknown[];

  constructor(a: string, b?: number, c?: number, d?: number, e?: number) {
    this.fields = [arguments.length, a, b, c, d, e];
  }
}
