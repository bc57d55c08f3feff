// A `CarBuilder` is finished by its `getCar()`.
class CarBuilder {
  private car = { parts: [] as string[] };
  add(part: string): this { this.car.parts.push(part); return this; }
  getCar() { return this.car; }
}
const builder = new CarBuilder();
export const first = builder.add("roof").getCar();
export const second = builder.add("spoiler").getCar(); // report
