import { basename, dirname } from 'pathe';
import { findInFolder } from '../../resources/nearby';
import type { Environment } from '../../resources/project';
import { limits } from '../../text/limits';
import { resolve } from '../../text/resolve-path';
import { stringValue } from '../syntax/lexer';
import { syntaxError } from '../syntax/problems';
import type { Block } from '../syntax/syntax';
import type { FormNode } from '../tree/form-node';
import { addMenus } from './add-menus';
import { addRecords } from './add-records';
import { applyKeyLabel } from './apply-attribute';
import { blockNode, buildChildren, buildContainer, type Built, sizeOf } from './build-layout';
import { checkNames } from './check-names';
import { ItemIndex } from './item-index';
import type { Item } from './items';
import { createNode } from './nodes';
import type { ResolvedRecord } from './records';
import type { Scope } from './scope';
import { numberTabStops } from './tab-order';
import { Unit } from './unit';

const mostSubforms = 1000;

/** Builds the tree of one form and of the subforms that it takes in. */
export class FormBuilder {
  /** The main form first. */
  readonly scopes: Scope[] = [];
  readonly subforms = new Map<Block, Scope>();
  records: readonly ResolvedRecord[] = [];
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
    attributes.name = unit.path.slice(unit.path.lastIndexOf('/') + 1).replace(/\.per$/i, '');
    if (unit.schemaName !== undefined) attributes.sqlDbName = unit.schemaName;
    Object.assign(attributes, { width: String(width), height: String(height) });
    if (attributes.style !== undefined) attributes.windowStyle ??= attributes.style;
    const title = first?.kind === 'SCREEN' ? content[0]?.node.attributes.text : undefined;
    if (title !== undefined) attributes.text = title;
    if (delimiters) attributes.delimiters = stringValue(delimiters.text);
    if (sample) attributes.sample = stringValue(sample.text);

    addMenus(root, this.main, this.scopes.slice(1));
    const nodes = content.map((built) =>
      built.node.tag === 'Table' && content.length === 1 ? inGrid(built) : built.node,
    );
    root.children.push(...(nodes.length > 1 ? [createNode('VBox', {}, nodes)] : nodes));
    for (const key of keys?.entries ?? []) {
      if (!applyKeyLabel(key.value, root))
        unit.problems.error(syntaxError, key, 'Write this as F5 = "text".');
    }
    this.records = addRecords(root, this.scopes);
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
          syntaxError,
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
}

/** The vendor's compiler never leaves a list directly in the form. */
function inGrid({ node, width, height }: Built): FormNode {
  Object.assign(node.attributes, { gridWidth: String(width), gridHeight: String(height) });
  return createNode('Grid', {}, [node]);
}
