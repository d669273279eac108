import { isList } from '../../form/catalog/item-types';
import type { CompiledForm } from '../../form/compile-form';
import type { Item } from '../../form/compile/items';
import type { ResolvedRecord } from '../../form/compile/records';
import type { Scope } from '../../form/compile/scope';
import { readListLayout } from '../../form/grid/list-layout';
import { idOf, type Shape, type TagShape } from '../../form/grid/shapes';
import type { Block, Definition } from '../../form/syntax/syntax';
import type { FormNode } from '../../form/tree/form-node';
import { addTo } from '../../text/add-to';
import type { Element, ElementId } from './element';

export const formId: ElementId = 'form';

type Fields = Pick<Element, 'role'> & Partial<Omit<Element, 'id' | 'parent' | 'children'>>;

// Not a WeakMap: its entries outlast every minor collection, which then copies a whole form for each keystroke.
const keptOutline = Symbol('outline');

export function outlineOf(form: CompiledForm & { [keptOutline]?: Outline }): Outline {
  return (form[keptOutline] ??= new Outline(form));
}

/** The screen records that the form file itself writes. */
export function declaredRecords({ main, records }: CompiledForm): ResolvedRecord[] {
  const written = new Set(main.unit.syntax.instructions?.entries);
  return records.filter(({ syntax }) => syntax && written.has(syntax));
}

/** A form as the designer sees it: everything that can be selected, as a tree. */
export class Outline {
  readonly elements = new Map<ElementId, Element>();
  readonly root: Element;
  /** ACTION DEFAULTS, TOPMENU and TOOLBAR. */
  readonly menus: readonly Element[];
  readonly records: readonly Element[];
  /** The phantom fields that are in no list. */
  readonly phantoms: readonly Element[];
  private byShape?: Map<Shape, Element>;
  private readonly phantomsByList = new Map<FormNode | undefined, Item[]>();

  constructor(readonly form: CompiledForm) {
    const { main, subforms } = form;
    const isPhantom = ({ kind }: Item): boolean => kind === 'PHANTOM';
    for (const item of [main, ...subforms.values()].flatMap(({ index }) => index.items.filter(isPhantom))) {
      const list = item.parent?.tag === 'Table' ? item.parent : undefined;
      addTo(this.phantomsByList, list, item);
    }
    const { roots, menus } = main.unit.syntax;
    const layout = roots.find(({ kind }) => kind === 'LAYOUT');
    this.root = this.add(formId, undefined, {
      role: 'container',
      kind: 'LAYOUT',
      block: layout,
      node: form.root,
    });
    this.addRoots(roots, this.root, main);
    this.menus = menus.map((block) => this.addBlock(block, block.kind.toLowerCase(), undefined, main));
    this.records = declaredRecords(form).map((record) =>
      this.add(`record:${record.name}`, undefined, { role: 'record', record }),
    );
    const loose = this.phantomsByList.get(undefined) ?? [];
    this.phantoms = loose
      .filter((item) => item.unit === main.unit && !this.isStacked(item))
      .map((item) => this.addPhantom(item));
  }

  get(id: ElementId): Element | undefined {
    return this.elements.get(id);
  }

  ofShape(shape: Shape): Element | undefined {
    this.byShape ??= new Map(
      [...this.elements.values()].flatMap((element) =>
        element.part ? [] : element.shapes.map((own) => [own, element] as const),
      ),
    );
    return this.byShape.get(shape);
  }

  /** An element of the main file that fits `test`. */
  find(test: (element: Element) => boolean): Element | undefined {
    for (const element of this.elements.values())
      if (element.scope === this.form.main && test(element)) return element;
    return undefined;
  }

  private isStacked(item: Item): boolean {
    return !item.unit.syntax.attributes?.entries.includes(item.definition);
  }

  private add(wanted: ElementId, parent: Element | undefined, fields: Fields): Element {
    let id = wanted;
    // Only a faulty form has two of one id.
    for (let count = 2; this.elements.has(id); count++) id = `${wanted}#${count}`;
    const {
      role,
      item,
      area,
      part,
      column,
      block,
      record,
      shapes = [],
      scope = parent?.scope ?? this.form.main,
    } = fields;
    const [kind, node] = [fields.kind ?? item?.definition.kind, fields.node ?? item?.holder];
    const element = {
      id,
      role,
      kind,
      parent,
      children: [],
      scope,
      area,
      shapes,
      part,
      column,
      block,
      item,
      record,
      node,
    };
    this.elements.set(id, element);
    parent?.children.push(element);
    return element;
  }

  private addRoots(roots: readonly Block[], parent: Element, scope: Scope): void {
    this.addChildren(
      roots.flatMap((block) => (block.kind === 'LAYOUT' ? block.children : block)),
      parent,
      scope,
    );
  }

  private addChildren(children: readonly (Block | Definition)[], parent: Element, scope: Scope): void {
    for (const [index, child] of children.entries()) {
      const id = `${parent.id}/${index}`;
      if (child.is === 'block') this.addBlock(child, id, parent, scope);
      else this.add(id, parent, { role: 'stacked', item: scope.index.ofDefinition(child), scope });
    }
  }

  private addBlock(block: Block, id: ElementId, parent: Element | undefined, scope: Scope): Element {
    const role = !parent || parent.role === 'menu' ? 'menu' : 'container';
    const element = this.add(id, parent, {
      role,
      kind: block.kind,
      block,
      scope,
      node: scope.nodes.get(block),
    });
    const subform = this.form.subforms.get(block);
    if (subform) this.addRoots(subform.unit.syntax.roots, element, subform);
    else if (block.area) this.addShapes(block.area.shapes, element, element);
    else this.addChildren(block.children, element, scope);
    return element;
  }

  private tagId(key: string, scope: Scope): ElementId {
    return scope === this.form.main ? `tag:${key}` : `${scope.unit.path}:${key}`;
  }

  private addShapes(shapes: readonly Shape[], parent: Element, area: Element): void {
    if (isList(parent.kind ?? '')) return this.addColumns(shapes, parent, area);
    const { scope } = area;
    const step = parent.kind === 'SCROLLGRID' ? Number(parent.node?.attributes.stepY ?? 0) : 0;
    const firstCopies = new Map<string, Element>();
    for (const shape of shapes) {
      const id = idOf(shape);
      const place = id ? '' : `${area.id}@${shape.x},${shape.y}`;
      // The static text of a scrollgrid is repeated with its rows.
      const copyKey =
        id?.key ?? (step > 0 && 'text' in shape ? `${shape.x},${shape.y % step} ${shape.text}` : '');
      const first = copyKey && firstCopies.get(copyKey);
      if (first) {
        first.shapes.push(shape);
      } else if (shape.is === 'region') {
        const fields = {
          kind: shape.kind,
          area,
          shapes: [shape],
          item: scope.index.ofRegion(shape),
          node: scope.nodes.get(shape),
        };
        const regionId = shape.id ? this.tagId(`<${shape.id.key}`, scope) : place;
        this.addShapes(shape.children, this.add(regionId, parent, { role: 'region', ...fields }), area);
      } else if (id) {
        firstCopies.set(
          copyKey,
          this.add(this.tagId(id.key, scope), parent, {
            role: 'item',
            area,
            shapes: [shape],
            item: scope.index.ofTag(id),
          }),
        );
      } else if (shape.is === 'tag' && shape.isHbox) {
        this.addParts(shape, this.add(place, parent, { role: 'hbox', area, shapes: [shape] }));
      } else if (shape.is !== 'tag' || shape.parts[0]?.is === 'label') {
        const text = this.add(place, parent, { role: 'text', area, shapes: [shape] });
        if (copyKey) firstCopies.set(copyKey, text);
      }
    }
  }

  private addParts(shape: TagShape, hbox: Element): void {
    const { scope, area } = hbox;
    for (const part of shape.parts.filter(({ is }) => is !== 'spacer')) {
      const id = part.id ? this.tagId(part.id.key, scope) : `${hbox.id}:${part.x}`;
      this.add(id, hbox, { role: 'part', area, shapes: [shape], part, item: scope.index.ofTag(part.id) });
    }
  }

  private addColumns(shapes: readonly Shape[], list: Element, area: Element): void {
    const { scope } = area;
    const addTag = (
      role: Element['role'],
      cells: readonly TagShape[],
      parent: Element,
      column?: Element['column'],
    ): Element => {
      const id = cells[0] && idOf(cells[0]);
      return this.add(this.tagId(id?.key ?? '', scope), parent, {
        role,
        area,
        shapes: [...cells],
        column,
        item: scope.index.ofTag(id),
      });
    };
    for (const column of readListLayout(shapes, scope.index.isAggregate).columns) {
      const element = addTag('column', column.cells, list, column);
      if (column.aggregate) addTag('aggregate', [column.aggregate], element);
    }
    for (const item of (list.node && this.phantomsByList.get(list.node)) ?? []) this.addPhantom(item, list);
  }

  private addPhantom(item: Item, list?: Element): Element {
    return this.add(`phantom:${item.holder.attributes.name}`, list, { role: 'phantom', item });
  }
}
