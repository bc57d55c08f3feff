// A build that only takes a look at the text so far.
class TextBuilder {
  private parts: string[] = [];
  append(text: string) {
    this.parts.push(text);
    return this;
  }
  build() {
    return this.parts.join("");
  }
}

export function upTo(lines: string[], most: number) {
  const text = new TextBuilder();
  for (const line of lines) {
    if (text.build().length > most) break;
    text.append(line);
  }
  return text.build();
}

export function twoTexts() {
  const text = new TextBuilder().append("a");
  const first = text.build();
  return [first, text.append("b").build()]; // report
}
