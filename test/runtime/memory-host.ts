import { setImmediate, setTimeout } from 'node:timers/promises';
import initSqlJs from 'sql.js';
import { defaultProject } from '../../core/resources/project';
import { memoryFiles } from '../memory-files';

let sql;
export const loadSql = () => (sql ??= initSqlJs());

/** A host whose disk is `files`, which holds texts or bytes. */
export function memoryHost(files) {
  const disk = memoryFiles(files);
  return {
    files: {
      readText: async (path) => disk.readText(path),
      list: async (path) => disk.list(path),
      async readBytes(path) {
        const content = disk.readText(path);
        return typeof content === 'string' ? new TextEncoder().encode(content) : content;
      },
    },
    loadSql,
    delay: (time) => (time > 0 ? setTimeout(time) : setImmediate()),
  };
}

export function requestFor({ settings = {}, ...request } = {}) {
  const project = { ...defaultProject('/project'), ...settings };
  return { target: { kind: 'program', path: '/project/main.4gl' }, project, ...request };
}
