import type { RegionKind } from '../../form/catalog/item-types';
import type { CompiledForm } from '../../form/compile-form';
import { counted } from '../../text/counted';
import { tagOf } from '../outline/element';
import { outlineOf } from '../outline/outline';
import { refuse } from '../refusal';

const longestLayoutTag = 8;

export function isIdentifier(name: string): boolean {
  return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name);
}

export function checkIdentifier(name: string, what: string): void {
  if (!isIdentifier(name)) refuse(`${what} starts with a letter, followed by letters, digits and _.`);
}

/** The names that some forms use, and new ones that they do not. Each is handed out once. */
export class NamePool {
  private readonly tags = new Set<string>();
  /** Of fields, items, containers and records alike: a name is clearest when it means one thing. */
  private readonly names = new Set<string>();
  /** Of the tags that are a letter and a number, by their letter. */
  private readonly series = new Map<string, { highest: number; digits: number }>();
  /** The number that each search for a free one has come to, so that the next goes on from there. */
  private readonly reached = new Map<string, number>();

  constructor(...forms: CompiledForm[]) {
    for (const form of forms) {
      for (const element of outlineOf(form).elements.values()) {
        const { colName, name } = element.node?.attributes ?? {};
        if (element.scope === form.main) this.addTag(tagOf(element)?.key ?? '');
        this.names.add(colName ?? name ?? '');
      }
      for (const { definition, holder } of form.main.index.items) {
        this.addTag(definition.tag?.key ?? '');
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
    const isBare = triesBare && !this.names.has(stem.toLowerCase());
    const base = triesBare ? stem.replace(/\d+$/, '') : stem;
    const name = isBare ? stem : this.numbered(base, triesBare ? 2 : 1);
    this.names.add(name.toLowerCase());
    return name;
  }

  /** The next tag of a letter's series, with as many digits as the form gives it: `f007` after `f006`. */
  tag(letter: string, width: number): string {
    const { highest = 0, digits = 1 } = this.series.get(letter) ?? {};
    return this.tagLike(letter + String(highest + 1).padStart(digits, '0'), width);
  }

  /** `g1` for a group, and so on. A layout tag widens to hold its id. */
  layoutTag(kind: RegionKind): string {
    return this.tag(kind.charAt(0).toLowerCase(), longestLayoutTag);
  }

  /** A free tag that fits in `width` cells and is as close to `wanted` as can be. */
  tagLike(wanted: string, width: number): string {
    const ascii = wanted.replace(/\W/g, '').replace(/^(?![a-z_])/i, 'f');
    // Cutting the digits off `f123` would give a tag that looks like another of its series.
    const cut = width >= ascii.length || !/\d$/.test(ascii) ? ascii.slice(0, width) : undefined;
    const tag = cut !== undefined && !this.hasTag(cut) ? cut : this.freeTag(ascii.replace(/\d+$/, ''), width);
    this.addTag(tag.toLowerCase());
    return tag;
  }

  private addTag(tag: string): void {
    if (this.tags.has(tag)) return;
    this.tags.add(tag);
    const [, letter, number] = /^([a-z])(\d{1,6})$/.exec(tag) ?? [];
    if (!letter || !number) return;
    const highest = Math.max(Number(number), this.series.get(letter)?.highest ?? 0);
    this.series.set(letter, { highest, digits: number.length });
  }

  private numbered(base: string, from: number): string {
    const search = `${base} from ${from}`;
    let count = this.reached.get(search) ?? from;
    while (this.names.has(`${base}${count}`.toLowerCase())) count++;
    this.reached.set(search, count);
    return base + count;
  }

  private freeTag(wantedStem: string, width: number): string {
    for (const stem of [wantedStem, ...'abcdefghijklmnopqrstuvwxyz']) {
      const search = `${stem} in ${width}`;
      for (let count = this.reached.get(search) ?? 1; String(count).length < width; count++) {
        this.reached.set(search, count);
        const tag = stem.slice(0, width - String(count).length) + count;
        if (!this.hasTag(tag)) return tag;
      }
      if (!this.hasTag(stem.slice(0, width))) return stem.slice(0, width);
    }
    return refuse(`Every tag of ${counted(width, 'cell')} is taken. Make the item wider.`);
  }
}
