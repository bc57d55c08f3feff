// Members that are arrows, text that is joined by `+`, `new this`, and values that are named first.
export class Job {
  constructor(private status: string) {}
  canMoveTo = (status: string) => status.startsWith(this.status);
  moveTo = (status: string) => {
    if (!this.canMoveTo(status)) throw new RangeError("no such step");
    this.status = status;
  };
}

export class OrderId {
  private constructor(readonly value: string) {}
  static from(value: string) {
    if (!value) throw new RangeError("empty");
    return new OrderId(value);
  }
  static generate(shop: string) { return new OrderId("order-" + shop); }
  static copy(text: string) { return new OrderId("" + text); } // report
}

export class Exporter {
  private readonly title: string;
  private readonly folder: string;
  constructor(title: string, folder: string, private file: string, private cover: string, private dpi: number) {
    this.title = title;
    this.folder = folder;
  }
  static forRow(row: Record<"title" | "folder" | "file" | "cover", string>, dpi: number) {
    return new this(row.title, row.folder, row.file, row.cover, dpi);
  }
}

interface HttpErrorOptions { cause?: unknown }
export class Redirect extends Error {
  constructor(readonly status: number, name: string, readonly location: string, message: string, options?: HttpErrorOptions) {
    super(`${name}: ${message}`, options);
  }
}

class MailBuilder {
  private address?: string;
  private title?: string;
  private text = "";
  private line = "\n";
  to(address: string) { this.address = address; return this; }
  subject(title: string) { this.title = title; return this; }
  reply(address: string, title: string) {
    const addressed = this.to(address);
    return addressed.subject(title);
  }
  addText(text: string) { this.text += text; return this; }
  addLine(words: string) { this.text += words + this.line; return this; }
  build() {
    if (!this.address || !this.title) throw new Error("incomplete");
    return { address: this.address, title: this.title, text: this.text };
  }
}
export const answer = new MailBuilder().reply("a", "b").build();

declare function sizeOf(width: number, height: number): number[];

export function turn(width: number, height: number) {
  let rotated;
  rotated = sizeOf(height, width);
  return rotated;
}

type Label = string & { readonly __label: true };
type Name = string & { readonly __name: true };
export function toName(text: string): Name {
  if (!text.includes(".")) throw new RangeError("no name");
  return text as Name;
}
export const fromLabel = (label: Label) => label as string as Name;
export const fromText = (text: string) => text as Name; // report

class Refused extends Error {}
declare function authenticate(password: string): Promise<void>;

export async function checkOld(password: string) {
  try {
    await authenticate(password);
  } catch {
    throw new Refused("The old password is invalid.");
  }
}
