export class WrongFieldOtherNames { private w = 0; private h = 0;
  width(w: number) { this.w = w; return this; } // report +1
  height(h: number) { this.w = h; return this; }
  build() { return [this.w, this.h]; } }
export class WrongDelegate { private width = 0; private height = 0; setWidth(v: number) { this.width = v; return this; }
  setHeight(v: number) { return this.setWidth(v); } // report
  build() { return [this.width, this.height]; } }
export class PluralField { private tags: string[] = []; private labels: string[] = []; addTag(v: string) { this.tags.push(v); return this; }
  addLabel(v: string) { this.tags.push(v); return this; } // report
  build() { return [this.tags, this.labels]; } }
export class SugarBesideConstant { private text = ""; private readonly line = "\n"; addText(v: string) { this.text += v; return this; } addLine(v: string) { this.text += v + this.line; return this; } build() { return this.text; } }
export class Crossed { private min = 0; private max = 0;
  setMin(v: number) { this.max = v; return this; } // report
  setMax(v: number) { this.min = v; return this; } // report
  build() { return [this.min, this.max]; } }
