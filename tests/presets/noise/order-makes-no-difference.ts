// A function that treats two parameters alike cannot be given them in the wrong order.
interface Position { line: number; column: number }

const topLeft = (start: Position, stop: Position) => [Math.min(start.line, stop.line), Math.min(start.column, stop.column)];
const area = (width: number, height: number) => width * height;
const ratio = (width: number, height: number) => Math.max(width, height) / height;
const skewed = (start: Position, stop: Position) => Math.min(start.line, stop.column);

export function measure(start: Position, stop: Position, width: number, height: number) {
  return [
    topLeft(stop, start),
    area(height, width),
    ratio(height, width), // report
    skewed(stop, start), // report
  ];
}
