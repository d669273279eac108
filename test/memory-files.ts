import { defaultProject } from '../core/resources/project';

/** A disk made of `files`, whose names are taken from /project. */
export function memoryFiles(files = {}) {
  const texts = new Map(
    Object.entries(files).map(([name, text]) => [name.startsWith('/') ? name : `/project/${name}`, text]),
  );
  return {
    readText: (path) => texts.get(path) ?? { failure: 'missing', message: `${path} does not exist.` },
    list(directory) {
      const prefix = directory.replace(/\/?$/, '/');
      const below = [...texts.keys()].filter((path) => path.startsWith(prefix));
      const entries = below.map((path) => path.slice(prefix.length).split('/'));
      return [
        ...new Map(entries.map(([name, ...rest]) => [name, { name, isDirectory: rest.length > 0 }])).values(),
      ];
    },
  };
}

export function memoryEnvironment(files = {}, settings = {}) {
  return { project: { ...defaultProject('/project'), ...settings }, files: memoryFiles(files) };
}
