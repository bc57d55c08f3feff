// The end of one piece and the start of the next bound the gap between them.
export function between(text: string, tokens: { start: number; end: number }[], i: number) {
  return text.slice(tokens[i - 1].end, tokens[i].start);
}
export function unmatched(text: string, matches: RegExpExecArray[]) {
  const parts: string[] = [];
  let end = 0;
  for (const match of matches) {
    const start = match.index;
    parts.push(text.slice(end, start));
    end = start + match[0].length;
  }
  return parts;
}
