export class Animal {
  readonly fields: unknown[];

  constructor(name: string, legs?: number, tail?: boolean, colour?: string, age?: number) {
    this.fields = [name, legs, tail, colour, age];
  }
}

export class Dog extends Animal {
  constructor(chip: number, name: string, breed: string, owner: string, age?: number) {
    super(`${chip} ${name} ${breed} ${owner}`, 4, true, undefined, age);
  }
}

export class Snake extends Animal {}
