const lineWidth = 80;

export function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `    ${line}`);
}

export function block(head: string | readonly string[], body: readonly string[], end?: string): string[] {
  return [...[head].flat(), ...indented(body), ...(end ? [end] : [])];
}

/** A comma list after its keywords, over as many lines as it needs. */
export function wrapped(head: string, items: readonly string[]): string[] {
  const lines = [head];
  for (const [index, item] of items.entries()) {
    const text = index < items.length - 1 ? `${item},` : item;
    const last = lines.at(-1) ?? '';
    if (index > 0 && last.length + text.length >= lineWidth) lines.push(`        ${text}`);
    else lines[lines.length - 1] = `${last} ${text}`;
  }
  return lines;
}

/** Hands out identifiers, each once. */
export class Names {
  private readonly used = new Set<string>();

  take(wanted: string): string {
    const base = wanted
      .toLowerCase()
      .replace(/\W/g, '_')
      .replace(/^(?=\d|$)/, '_');
    let name = base;
    for (let count = 2; this.used.has(name); count++) name = `${base}${count}`;
    this.used.add(name);
    return name;
  }
}
