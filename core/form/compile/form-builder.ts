import { basename, dirname } from 'pathe';
import { findInFolder } from '../../resources/nearby';
import type { Environment } from '../../resources/project';
import { limits } from '../../text/limits';
import { resolve } from '../../text/resolve-path';
import { stringValue } from '../syntax/lexer';
import type { Block } from '../syntax/syntax';
import { descendants, type FormNode } from '../tree/form-node';
import { applyKeyLabel } from './apply-attribute';
import { bindLists, placePhantom } from './bind-lists';
import { blockNode, buildChildren, buildContainer, buildMenu, type Built, sizeOf } from './build-layout';
import { checkNames } from './check-names';
import { ItemIndex } from './item-index';
import type { Item } from './items';
import { createNode, type OpenNode } from './nodes';
import { impliedRecords, RecordResolver, type ResolvedRecord } from './records';
import type { Scope } from './scope';
import { numberTabStops } from './tab-order';
import { Unit } from './unit';

const mostSubforms = 1000;

/** Builds the tree of one form and of the subforms that it takes in. */
export class FormBuilder {
  /** The main form first. */
  readonly scopes: Scope[] = [];
  readonly subforms = new Map<Block, Scope>();
  readonly records: ResolvedRecord[] = [];
  readonly main: Scope;
  private readonly placed: Item[] = [];
  private readonly nodes: Scope['nodes'] = new Map();
  private readonly openPaths: string[];

  constructor(
    path: string,
    text: string,
    private readonly environment: Environment,
  ) {
    this.main = this.open(path, text);
    this.openPaths = [path];
  }

  build(): FormNode {
    const { unit } = this.main;
    const [first] = unit.syntax.roots;
    const root = first?.kind === 'LAYOUT' ? blockNode(first, this.main) : createNode('Form');
    const content = this.buildContent(this.main);
    const { width, height } = sizeOf(content, 'VBOX');
    const { delimiters, sample, keys } = unit.syntax;
    const { attributes } = root;
    attributes.name = basename(unit.path).replace(/\.per$/i, '');
    if (unit.schemaName !== undefined) attributes.sqlDbName = unit.schemaName;
    Object.assign(attributes, { width: String(width), height: String(height) });
    if (attributes.style !== undefined) attributes.windowStyle ??= attributes.style;
    const title = first?.kind === 'SCREEN' ? content[0]?.node.attributes.text : undefined;
    if (title !== undefined) attributes.text = title;
    if (delimiters) attributes.delimiters = stringValue(delimiters.text);
    if (sample) attributes.sample = stringValue(sample.text);

    this.addMenus(root);
    const nodes = content.map((built) =>
      built.node.tag === 'Table' && content.length === 1 ? inGrid(built) : built.node,
    );
    root.children.push(...(nodes.length > 1 ? [createNode('VBox', {}, nodes)] : nodes));
    for (const key of keys?.entries ?? []) {
      if (!applyKeyLabel(key.value, root)) unit.problems.error(-6803, key, 'Write this as F5 = "text".');
    }
    this.addRecords(root);
    for (const scope of this.scopes) checkNames(scope);
    numberTabStops(
      this.placed,
      this.scopes.map((scope) => scope.unit),
    );
    return root;
  }

  private open(path: string, text: string): Scope {
    const unit = new Unit(path, text, this.environment);
    const scope = { unit, index: new ItemIndex(unit), lists: [], nodes: this.nodes, placed: this.placed };
    this.scopes.push(scope);
    return scope;
  }

  private buildContent(scope: Scope): Built[] {
    return scope.unit.syntax.roots.flatMap((block) => {
      if (block.kind === 'SCREEN') return buildContainer(block, scope, this.buildSubform);
      if (block.children.length === 0 && scope.unit.syntax.problems.length === 0) {
        scope.unit.reportMissing(
          -6803,
          'layout',
          block.keyword,
          'The LAYOUT is empty. Put a container such as a GRID in it.',
        );
      }
      return buildChildren(block, scope, this.buildSubform);
    });
  }

  private readonly buildSubform = (block: Block, { unit }: Scope): Built[] => {
    if (!block.file) return [];
    const name = stringValue(block.file.text, block.file.isUnclosed);
    const written = resolve(dirname(unit.path), /\.per$/i.test(name) ? name : `${name}.per`);
    const { files } = this.environment;
    const path = findInFolder(files, dirname(written), basename(written)) ?? written;
    const text = files.readText(path);
    if (typeof text !== 'string') {
      const reason =
        text.failure === 'missing' ? `${basename(path)} is looked for beside this form.` : text.message;
      unit.problems.warning(-8032, block.file, `The subform "${name}" is left out. ${reason}`);
    } else if (this.openPaths.includes(path)) {
      unit.problems.error(null, block.file, `The subform "${name}" takes in itself. Remove this line.`);
    } else if (this.openPaths.length > limits.nesting || this.scopes.length > mostSubforms) {
      unit.problems.error(
        null,
        block.file,
        `Subforms pass the limit of ${limits.nesting} levels or ${mostSubforms} files.`,
      );
    } else {
      const scope = this.open(path, text);
      this.subforms.set(block, scope);
      if (scope.unit.syntax.menus.some(({ kind }) => kind !== 'ACTION_DEFAULTS')) {
        unit.problems.error(
          -6841,
          block.file,
          `The subform "${name}" has a TOOLBAR or TOPMENU. Move that to the main form.`,
        );
      }
      this.openPaths.push(path);
      const content = this.buildContent(scope);
      this.openPaths.pop();
      return content;
    }
    return [];
  };

  private addMenus(root: OpenNode): void {
    root.children.push(...this.main.unit.syntax.menus.map((menu) => buildMenu(menu, this.main)));
    for (const scope of this.scopes.slice(1)) {
      for (const menu of scope.unit.syntax.menus.filter(({ kind }) => kind === 'ACTION_DEFAULTS')) {
        const added = buildMenu(menu, scope);
        const list = root.children.find(({ tag }) => tag === added.tag);
        const isNew = (action: FormNode): boolean =>
          !list?.children.some(({ attributes }) => attributes.name === action.attributes.name);
        if (list) list.children.push(...added.children.filter(isNew));
        else root.children.unshift(added);
      }
    }
  }

  private addRecords(root: OpenNode): void {
    const fields = ([] as Item[]).concat(...this.scopes.map(({ index }) => index.fields));
    for (const [id, { holder }] of fields.entries()) holder.attributes.fieldId = String(id);
    this.records.push(...impliedRecords(this.scopes, fields));
    const names = new Set(this.records.map(({ name }) => name));
    const ofLists = new Set<ResolvedRecord>();
    for (const scope of this.scopes) {
      let resolver: RecordResolver | undefined;
      const declared = (scope.unit.syntax.instructions?.entries ?? []).map((record) =>
        (resolver ??= new RecordResolver(scope)).resolve(record),
      );
      for (const record of declared) {
        if (record.syntax && names.has(record.name)) {
          const message = `The name ${record.syntax.name.text} is taken by a table or another record. Choose another.`;
          scope.unit.problems.error(-2024, record.syntax.name, message);
        }
        this.records.push(record);
        names.add(record.name);
      }
      for (const record of bindLists(scope, declared).values()) ofLists.add(record);
    }
    for (const item of fields) if (item.kind === 'PHANTOM' && !item.isPlaced) this.addPhantom(item, root);
    // A list's record is the order of its columns, and has no view of its own.
    for (const { name, fields: members } of this.records.filter((record) => !ofLists.has(record))) {
      const links = members.map(({ holder: { attributes } }) =>
        createNode('Link', { colName: attributes.colName ?? '', fieldIdRef: attributes.fieldId ?? '' }),
      );
      root.children.push(createNode('RecordView', { tabName: name }, links));
    }
  }

  /** A phantom outside a list goes beside the other fields of its record. */
  private addPhantom(item: Item, root: OpenNode): void {
    const record = this.records.findLast(({ fields }) => fields.includes(item));
    const beside = record?.fields.find(({ parent }) => parent && parent.tag !== 'Table')?.parent;
    const parent = beside ?? descendants(root).find(({ tag }) => tag === 'Grid' || tag === 'Screen') ?? root;
    placePhantom(item, parent);
    parent.children.push(item.holder);
  }
}

/** The vendor's compiler never leaves a list directly in the form. */
function inGrid({ node, width, height }: Built): FormNode {
  Object.assign(node.attributes, { gridWidth: String(width), gridHeight: String(height) });
  return createNode('Grid', {}, [node]);
}
