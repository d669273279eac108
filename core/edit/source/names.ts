import type { CompiledForm } from '../../form/compile-form';
import { tagOf } from '../outline/element';
import { outlineOf } from '../outline/outline';
import { refuse } from '../refusal';
import { counted } from '../../text/counted';

export function checkIdentifier(name: string, what: string): void {
  if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name))
    refuse(`${what} starts with a letter, followed by letters, digits and _.`);
}

/** The names that some forms use, and new ones that they do not. Each is handed out once. */
export class NamePool {
  private readonly tags = new Set<string>();
  /** Of fields, items, containers and records alike: a name is clearest when it means one thing. */
  private readonly names = new Set<string>();

  constructor(...forms: CompiledForm[]) {
    for (const form of forms) {
      for (const element of outlineOf(form).elements.values()) {
        const { colName, name } = element.node?.attributes ?? {};
        if (element.scope === form.main) this.tags.add(tagOf(element)?.key ?? '');
        this.names.add(colName ?? name ?? '');
      }
      for (const { definition, holder } of form.main.index.items) {
        this.tags.add(definition.tag?.key ?? '');
        this.names.add(holder.attributes.colName ?? holder.attributes.name ?? '');
      }
      for (const { name } of form.records) this.names.add(name);
    }
  }

  hasTag(tag: string): boolean {
    return this.tags.has(tag.toLowerCase());
  }

  /** `stem1`, `stem2` and so on. With `triesBare`, the stem itself first, and then from 2. */
  name(stem: string, triesBare = false): string {
    const base = triesBare ? stem.replace(/\d+$/, '') : stem;
    let name = triesBare ? stem : `${base}1`;
    for (let count = 2; this.names.has(name.toLowerCase()); count++) name = base + count;
    this.names.add(name.toLowerCase());
    return name;
  }

  /** The next tag of a letter's series, with as many digits as the form gives it: `f007` after `f006`. */
  tag(letter: string, width: number): string {
    const series = [...this.tags].flatMap((tag) => new RegExp(`^${letter}(\\d{1,6})$`).exec(tag)?.[1] ?? []);
    const highest = series.reduce((most, digits) => Math.max(most, Number(digits)), 0);
    return this.tagLike(letter + String(highest + 1).padStart(series.at(-1)?.length ?? 1, '0'), width);
  }

  /** A free tag that fits in `width` cells and is as close to `wanted` as can be. */
  tagLike(wanted: string, width: number): string {
    for (const tag of candidates(wanted, width)) {
      if (this.hasTag(tag)) continue;
      this.tags.add(tag.toLowerCase());
      return tag;
    }
    return refuse(`Every tag of ${counted(width, 'cell')} is taken. Make the item wider.`);
  }
}

function* candidates(wanted: string, width: number): Generator<string> {
  const ascii = wanted.replace(/[^\w]/g, '').replace(/^(?![a-z_])/i, 'f');
  if (width >= ascii.length || !/\d$/.test(ascii)) yield ascii.slice(0, width);
  for (const stem of [ascii.replace(/\d+$/, ''), ...'abcdefghijklmnopqrstuvwxyz']) {
    for (let count = 1; String(count).length < width; count++)
      yield stem.slice(0, width - String(count).length) + count;
    yield stem.slice(0, width);
  }
}
