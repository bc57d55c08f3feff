declare function resize(width: number, height: number): void;
declare function link(userId: string, orderId: string): void;
declare function copy(source: string, destination: string): void;
declare function place(latitude: number, longitude: number): void;
declare function greet(firstName: string, lastName: string): void;
declare function between(min: number, max: number): void;
declare function log(message: string, context: string): void;
declare function cell(row: number, column: number): void;
declare function period(startDate: Date, endDate: Date): void;
declare function pay(from: string, to: string, amount: number): void;
declare function flags(recursive: boolean, force: boolean): void;
declare function pair<T>(expected: T, actual: T): void;
declare function optional(width: number, height?: number): void;
declare function far(name: string, age: number, city: string): void;
declare const user: { id: string }, order: { id: string };
declare const WIDTH: number, HEIGHT: number, first_name: string, last_name: string;
declare const width: number, height: number;

export const owner = () => link(order.id, user.id); // report
export const upper = () => resize(HEIGHT, WIDTH); // report
export const snake = () => greet(last_name, first_name); // report
export const short = (src: string, dst: string) => copy(dst, src); // report
export const dest = (srcPath: string, destPath: string) => copy(destPath, srcPath); // report
export const coordinates = (lat: number, lng: number) => place(lng, lat); // report
export const lon = (at: { lat: number; lon: number }) => place(at.lon, at.lat); // report
export const initials = (w: number, h: number) => resize(h, w); // report
export const message = (msg: string, ctx: string) => log(ctx, msg); // report
export const grid = (row: number, col: number) => cell(col, row); // report
export const stem = (minPrice: number, maxPrice: number) => between(maxPrice, minPrice); // report
export const stemInParameters = (start: Date, end: Date) => period(end, start); // report
export const direction = (from: string, to: string) => pay(to, from, 1); // report
export const booleans = (recursive: boolean, force: boolean) => flags(force, recursive); // report
export const generic = (expected: string, actual: string) => pair(actual, expected); // report
export const optionalParameter = () => optional(height, width); // report
export const apart = (name: string, city: string) => far(city, 1, name); // report
export const wrapped = (box?: { width: number; height: number }) => resize(box!.height as number, (box?.width)!); // report
export const bracket = (box: Record<string, number>) => resize(box["height"], box["width"]); // report
export const getters = (box: { getWidth(): number; getHeight(): number }) => resize(box.getHeight(), box.getWidth()); // report
export const optionalCall = (run?: typeof resize) => run?.(height, width); // report
export const commented = () => resize(height /* px */, (width)); // report
export class Base { constructor(readonly width: number, readonly height: number) {} }
export class Derived extends Base {
  #width = 1; #height = 2; private _width = 1; private _height = 2;
  constructor(width: number, height: number) { super(height, width); } // report
  hash() { resize(this.#height, this.#width); } // report
  underscore() { resize(this._height, this._width); } // report
}
declare function four(width: number, height: number, left: number, top: number): void;
export const onlyTwoOfFour = (left: number, top: number) => four(width, height, top, left); // report
