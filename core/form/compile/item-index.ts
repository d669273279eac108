import { addTo } from '../../text/add-to';
import { nearestName } from '../../text/nearest-name';
import { itemTypes } from '../catalog/item-types';
import { allShapes, type RegionShape } from '../grid/shapes';
import { allBlocks, type Block, type Definition, type FieldReference, type Name } from '../syntax/syntax';
import { createItem, isFieldItem, type Item } from './items';
import { ColumnResolver } from './resolve-column';
import type { Unit } from './unit';

/** Beyond this many, unmatched tags are not slips of the finger, and comparing them all would be slow. */
const mostMisspellings = 50;

/** The ids in the drawings, each where it is first drawn. */
function drawnTags(blocks: readonly Block[]): Record<'itemTags' | 'layoutTags', Map<string, Name>> {
  const [itemTags, layoutTags] = [new Map<string, Name>(), new Map<string, Name>()];
  const add = (tags: Map<string, Name>, id: Name | undefined): void => {
    if (id && !tags.has(id.key)) tags.set(id.key, id);
  };
  for (const { area } of blocks) {
    for (const shape of allShapes(area?.shapes ?? [])) {
      if (shape.is === 'region') add(layoutTags, shape.id);
      else if (shape.is === 'tag') for (const { id } of shape.parts) add(itemTags, id);
    }
  }
  return { itemTags, layoutTags };
}

/** The definitions of one form file, tied to the tags that its areas draw. */
export class ItemIndex {
  /** In the order of their definitions, which is the order that programs bind by. */
  readonly items: Item[] = [];
  /** Those that a program can bind. */
  readonly fields: Item[] = [];
  /** How many drawn tags have no definition. */
  undefinedCount = 0;
  private byDefinition?: ReadonlyMap<Definition, Item>;
  private readonly byColumn = new Map<string, Item[]>();
  // One id may name both an item tag and a layout tag.
  private readonly byItemTag = new Map<string, Item>();
  private readonly byLayoutTag = new Map<string, Item>();

  constructor(private readonly unit: Unit) {
    const blocks = allBlocks(unit.syntax.roots);
    const stacked = blocks.flatMap((block) => block.children.filter((child) => child.is === 'definition'));
    const columns = new ColumnResolver(unit);
    const definitions = stacked
      .sort((a, b) => a.start - b.start)
      .concat(unit.syntax.attributes?.entries ?? []);
    for (const definition of definitions) this.add(createItem(definition, unit, columns));
    const { itemTags, layoutTags } = drawnTags(blocks);
    const isWhole =
      blocks.every((block) => block.drawing?.isUnclosed !== true) && unit.syntax.roots.length > 0;
    this.matchTags(itemTags, this.byItemTag, true, isWhole);
    this.matchTags(layoutTags, this.byLayoutTag, false, isWhole);
  }

  ofTag(id: Name | undefined): Item | undefined {
    return id && this.byItemTag.get(id.key);
  }

  ofRegion(region: RegionShape): Item | undefined {
    return region.id && this.byLayoutTag.get(region.id.key);
  }

  ofDefinition(definition: Definition): Item | undefined {
    this.byDefinition ??= new Map(this.items.map((item) => [item.definition, item]));
    return this.byDefinition.get(definition);
  }

  /** The fields of that name, whatever table they belong to. */
  ofColumn(name: string): readonly Item[] {
    return this.byColumn.get(name) ?? [];
  }

  get columnNames(): Iterable<string> {
    return this.byColumn.keys();
  }

  readonly isAggregate = (id: string): boolean => this.byItemTag.get(id)?.kind === 'AGGREGATE';

  private add(item: Item): void {
    const { tag, field, kind } = item.definition;
    const { role } = itemTypes[kind];
    const byTag = role === 'box' || role === 'area' ? this.byLayoutTag : this.byItemTag;
    if (tag && byTag.has(tag.key)) {
      return this.unit.problems.error(
        -2992,
        tag,
        `The tag ${tag.text} is defined twice. Rename or remove one definition.`,
      );
    }
    if (field && isFieldItem(item)) this.checkFieldName(item, field);
    if (tag) byTag.set(tag.key, item);
    this.items.push(item);
    if (!isFieldItem(item)) return;
    this.fields.push(item);
    addTo(this.byColumn, item.holder.attributes.colName ?? '', item);
  }

  private checkFieldName(item: Item, field: FieldReference): void {
    const { name } = item.holder.attributes;
    const earlier = this.byColumn
      .get(field.column.key)
      ?.find(({ holder, definition }) => definition.field && holder.attributes.name === name);
    if (!earlier) return;
    if (earlier.definition.field?.table?.text === field.table?.text) {
      this.unit.problems.error(-2892, field, `The field ${name} is defined twice. Rename one.`);
      earlier.isRepeated = item.isRepeated = true;
    } else {
      // Older compilers told FORMONLY.x from formonly.x, and forms still in use rely on it.
      this.unit.problems.warning(
        -2892,
        field,
        `The field ${name} is defined twice, in different letter case. Rename one.`,
      );
    }
  }

  private matchTags(
    drawn: ReadonlyMap<string, Name>,
    byTag: Map<string, Item>,
    needsDefinition: boolean,
    isWhole: boolean,
  ): void {
    const lacking = [...drawn.values()].filter((id) => !byTag.has(id.key));
    if (lacking.length === 0 && drawn.size === byTag.size) return;
    const undrawn = new Map([...byTag].filter(([key]) => !drawn.has(key)));
    for (const id of lacking.sort((a, b) => a.start - b.start)) {
      // A misspelt tag is one mistake, though it leaves a tag undefined and a definition undrawn.
      const candidates = undrawn.size <= mostMisspellings ? [...undrawn.keys()] : [];
      const meant =
        lacking.length === 1 && undrawn.size === 1 ? candidates[0] : nearestName(id.key, candidates);
      const item = undrawn.get(meant ?? '');
      if (item && meant) {
        this.unit.problems.error(
          -2975,
          id,
          `The tag ${id.text} is not defined, and ${meant} is not drawn. Give them the same id.`,
        );
        byTag.set(id.key, item);
        undrawn.delete(meant);
      } else if (needsDefinition) {
        this.undefinedCount++;
        const advice = `Add a line such as EDIT ${id.text} = FORMONLY.${id.text}; to ATTRIBUTES.`;
        this.unit.reportMissing(-2975, id.key, id, `The tag ${id.text} has no definition. ${advice}`);
      }
    }
    for (const { definition } of isWhole ? undrawn.values() : []) {
      const { tag } = definition;
      if (!tag || definition.isBroken) continue;
      this.unit.reportMissing(
        -2840,
        tag.key,
        tag,
        `The tag ${tag.text} is not drawn in the layout. Draw it, or remove this definition.`,
      );
    }
  }
}
