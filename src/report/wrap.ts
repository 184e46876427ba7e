/** Breaks text into lines, at spaces where it can. There is always at least one. `fitting` counts what fits in a line. */
export function wrap(text: string, width: number, fitting = (_: string, room: number): number => room): string[] {
  const lines: string[] = [];
  let rest = text.trimEnd();
  for (;;) {
    const room = Math.max(fitting(rest, width), 1);
    if (rest.length <= room) return [...lines, rest];
    const space = rest.lastIndexOf(' ', room);
    const end = rest.slice(0, Math.max(space, 0)).trim() ? space : room;
    lines.push(rest.slice(0, end).trimEnd());
    rest = rest.slice(end).trimStart();
  }
}
