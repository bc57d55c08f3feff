// A copy that is made with `Object.assign` is dropped.
class Font {
  size = 12;
  clone(): Font { return Object.assign(new Font(), this); }
  withSize(size: number): Font { return Object.assign(new Font(), this, { size }); }
  withDoubleSize(): Font { const copy = this.clone(); copy.size *= 2; return copy; }
}
export function restyle(font: Font) {
  font.withSize(14); // report
  font.withDoubleSize(); // report
  return { font };
}
