declare function resize(width: number, height: number): void;
declare const width: number, height: number, start: number, end: number;
export function labelled() { resize(/* width */ height, /* height */ width); }
