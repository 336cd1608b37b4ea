/**
 * If the text before an offset ends with a closing bracket on a line of its own, below the block
 * that it closes: that line, with the line break before it.
 */
export function closingLineBefore(text: string, offset: number): string | undefined {
  const lines = text.slice(0, offset).split("\n");
  const last = lines.pop() ?? "";
  const above = lines.findLast((line) => line.trim() !== "") ?? "";
  const closesBlock = above.search(/\S/) > last.search(/\S/) || /[{[(]\s*$/.test(above);
  if (!/^\s*[}\])]$/.test(last) || !closesBlock) {
    return undefined;
  }
  return (lines.at(-1)?.endsWith("\r") ? "\r\n" : "\n") + last;
}

/** Whether exactly this line, which begins with its line break, stands at the offset. */
export function hasLineAt(text: string, offset: number, line: string): boolean {
  return text.startsWith(line, offset) && /^[\r\n]?$/.test(text.charAt(offset + line.length));
}
