import { basename, dirname } from 'pathe';
import type { FormNode } from '../form/tree/form-node';
import { readFormXml } from '../form/tree/form-xml';
import { messageOf } from '../host/failure';
import type { FileFailure } from '../text/file-source';
import { resolve } from '../text/resolve-path';
import { findInFolder, findNearby } from './nearby';
import type { Environment } from './project';

const rootTags = {
  '4st': 'StyleList',
  '4ad': 'ActionDefaultList',
  '4tb': 'ToolBar',
  '4tm': 'TopMenu',
} as const;

export type ResourceKind = keyof typeof rootTags;

export interface XmlResource {
  readonly path: string;
  readonly root: FormNode;
}

/** Real files have `--` inside comments, which XML forbids. Line ends stay, for the places in messages. */
function withoutComments(xml: string): string {
  return xml.replace(/<!--[^]*?(-->|$)/g, (comment) => comment.replace(/[^\n]/g, ''));
}

function locate(environment: Environment, directory: string, file: string): string | undefined {
  const { resourcePath, root } = environment.project;
  for (const folder of [directory, ...resourcePath, root]) {
    const path = resolve(folder, file);
    const found = findInFolder(environment.files, dirname(path), basename(path));
    if (found) return found;
  }
  const [nearby] = findNearby(environment, directory, basename(file));
  return nearby;
}

/**
 * Loads styles, action defaults, a toolbar or a top menu by the name that a program gives, with or without
 * its extension: from `directory`, along FGLRESOURCEPATH, then from nearby folders.
 */
export function loadXmlResource(
  environment: Environment,
  directory: string,
  kind: ResourceKind,
  name = 'default',
): XmlResource | FileFailure {
  const file = name.toLowerCase().endsWith(`.${kind}`) ? name : `${name}.${kind}`;
  const path = locate(environment, directory, file);
  if (!path) {
    return {
      failure: 'missing',
      message: `${file} is neither near ${directory} nor in a folder of FGLRESOURCEPATH.`,
    };
  }
  const text = environment.files.readText(path);
  if (typeof text !== 'string') return text;
  try {
    const root = readFormXml(withoutComments(text));
    if (root.tag === rootTags[kind]) return { path, root };
    return {
      failure: 'unreadable',
      message: `${path} holds ${root.tag} where ${rootTags[kind]} is expected.`,
    };
  } catch (error) {
    return { failure: 'unreadable', message: `${path} is not valid XML: ${messageOf(error).split('\n')[0]}` };
  }
}
