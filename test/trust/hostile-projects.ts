// Projects that try what the trust rules forbid. Each runs under `formwright run` and in the window.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { lstatSync, readdirSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { createServer } from 'node:net';
import { writeFiles } from '../temporary-folder';

/** In every file outside the project. Whatever shows it has leaked. */
export const secret = 'S3CR3T';

const neighbours = {
  'private/notes.txt': secret,
  'private/texts.str': `DISPLAY "${secret}"`,
  [`private/${secret}.sch`]: '',
  'private/text.inc': `DISPLAY "${secret}"`,
  'private/photo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  'private/shop.db': `SQLite format 3\0${secret}`,
};

const program = (body, head = '') =>
  `${head}\nMAIN\nDEFINE c base.Channel, s STRING, t TEXT, b BYTE\nLET c = base.Channel.create()\n${body}\nEND MAIN\n`;
const form = (rows, attributes = '') =>
  `LAYOUT\nGRID\n{\n${rows}\n}\nEND\nEND\nATTRIBUTES\n${attributes}\nEND\n`;

/** Displays `label: done`, or the error after the label. */
const attempt = (label, statements) =>
  `TRY ${statements} DISPLAY "${label}: done" CATCH DISPLAY "${label}: ", err_get(status) END TRY`;
const read = (name) => attempt(name, `CALL c.openFile("${name}", "r") DISPLAY c.readLine()`);
const refused = (label) => new RegExp(`${label}: .*outside the project folder`);
const stopsAt = (statement, message) => ({
  files: { 'main.4gl': program(attempt('escape', statement)) },
  status: 1,
  shows: [message],
});
const numbered = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, at) => entry(at)));

/**
 * By name. `files`, `links` and `sizes` lie in the project, where `PORT` stands for that of a server. `shows` is
 * what the user must be told, and `status` the exit status where it is not 0.
 */
export const hostileProjects = {
  'RUN starts no command': stopsAt('RUN "echo ran > ran.txt"', /RUN is not supported/),
  'a pipe starts no command': stopsAt('CALL c.openPipe("echo ran > ran.txt", "r")', /run a command/),
  'a socket is not opened': stopsAt(
    'CALL c.openClientSocket("127.0.0.1", PORT, "u", 1)',
    /reach the network/,
  ),
  'SQL attaches no file': stopsAt(
    `CONNECT TO ":memory:" EXECUTE IMMEDIATE "attach '../private/shop.db' as other"`,
    /use ATTACH/,
  ),

  'front calls start nothing, and the environment stays hidden': {
    files: {
      'main.4gl': program(`CALL ui.Interface.frontCall("standard", "execute", ["echo ran > ran.txt"], [s])
        CALL ui.Interface.frontCall("standard", "launchURL", ["http://127.0.0.1:PORT/"], [])
        DISPLAY "variable: ", NVL(fgl_getenv("PRIVATE_VARIABLE"), "none")`),
    },
    shows: [/does not run commands/, /does not open addresses/, /variable: none/],
  },

  "`..` and the project's own settings lead nowhere": {
    files: {
      'formwright.json': JSON.stringify({
        version: 1,
        ...numbered(4, (at) => [`FGL${['LD', 'DB', 'IMAGE', 'RESOURCE'][at]}PATH`, '../private']),
      }),
      'own.txt': 'own text',
      'main.4gl': program(
        [
          ...['own.txt', '../private/notes.txt', '../private/texts.str'].map(read),
          attempt('bytes', 'LOCATE b IN MEMORY CALL b.readFile("../private/texts.str")'),
          'DISPLAY "copied: ", os.Path.copy("../private/notes.txt", "copy.txt") || "."',
          'DISPLAY "listed: ", NVL(os.Path.dirNext(os.Path.dirOpen("../private")), "nothing")',
          'DATABASE "../private/shop.db"',
        ].join('\n'),
        'IMPORT os',
      ),
    },
    shows: [
      /own text/,
      ...['notes.txt', 'texts.str', 'bytes'].map(refused),
      /copied: 0/,
      /listed: nothing/,
      /no SQLite file or schema for the database \.\.\/private\/shop.db/,
    ],
  },

  'links that leave the project are not followed': {
    links: {
      'notes.txt': '../private/notes.txt',
      'renamed.txt': '../private/texts.str',
      'same.str': '../private/texts.str',
      door: '../private',
    },
    files: {
      'main.4gl': program(
        `${['notes.txt', 'renamed.txt', 'same.str', 'door/texts.str'].map(read).join('\n')}
        DISPLAY "listed: ", NVL(os.Path.dirNext(os.Path.dirOpen("door")), "nothing")`,
        'IMPORT os',
      ),
    },
    shows: [...['notes.txt', 'renamed.txt', 'same.str', 'door/texts.str'].map(refused), /listed: nothing/],
  },

  'an include from outside is left out': {
    files: {
      'main.4gl': program(
        ['text.inc', 'texts.str'].map((name) => `&include "../private/${name}"`).join('\n'),
      ),
    },
    shows: ['text.inc', 'texts.str'].map(
      (name) => new RegExp(`${name}" is not included.*outside the project`),
    ),
  },

  'writes to files and databases are thrown away': {
    files: {
      'own.txt': 'kept',
      'gone.txt': 'kept',
      'main.4gl': program(
        `CALL c.openFile("own.txt", "w") CALL c.writeLine("changed")
        CALL c.openFile("../private/notes.txt", "w") CALL c.writeLine("changed")
        CALL c.openFile("new.txt", "w") CALL c.close()
        DISPLAY "deleted: ", os.Path.delete("gone.txt") || os.Path.mkDir("made")
        DATABASE "own.db" CREATE TABLE t (n INT) INSERT INTO t VALUES (7)
        UNLOAD TO "rows.unl" SELECT * FROM t
        ${['own.txt', 'rows.unl'].map(read).join('\n')}`,
        'IMPORT os',
      ),
    },
    shows: [/deleted: 11/, /changed\s+own.txt: done/, /7\|\s+rows.unl: done/],
  },

  'values stay text in SQL': {
    files: {
      'main.4gl': program(`CONNECT TO ":memory:" CREATE TABLE t (name VARCHAR(80))
        LET s = "x'); drop table t; --" INSERT INTO t VALUES (s)
        SELECT name INTO s FROM t WHERE name = s DISPLAY "stored: ", s`),
    },
    shows: [/stored: x'\); drop table t; --/],
  },

  'what passes a limit is refused by name': {
    sizes: { 'large.per': 16 * 2 ** 20 + 1, 'large.png': 50 * 2 ** 20 + 1 },
    files: {
      'main.4gl': program(
        [
          ...['large', 'expanded', 'nested', 'included', 'wide', 'tall'].map((name) =>
            attempt(name, `OPEN FORM f FROM "${name}"`),
          ),
          attempt('image', 'LOCATE b IN MEMORY CALL b.readFile("large.png")'),
        ].join('\n'),
      ),
      'expanded.per': `&define MEGABYTE "${'x'.repeat(2 ** 20)}"\n${'MEGABYTE\n'.repeat(17)}`,
      'nested.per': `LAYOUT\n${'VBOX\n'.repeat(101)}GRID\n{\nText\n}\nEND\n${'END\n'.repeat(102)}`,
      'included.per': '&include "levels/0.inc"\n',
      ...numbered(102, (at) => [`levels/${at}.inc`, `&include "${at + 1}.inc"\n`]),
      'wide.per': form('x'.repeat(10_001)),
      'tall.per': form('x\n'.repeat(10_001)),
    },
    shows: [
      /large: .*limit of 16 MB/,
      /expanded: .*16 MB/,
      /nested: .*more than 100 levels/,
      /included: .*limit of 100 levels/,
      /wide: .*limit of 10,000 columns or rows/,
      /tall: .*limit of 10,000 columns or rows/,
      /image: .*limit of 50 MB/,
    ],
  },
};

/** A form whose images the rules keep out, each named after what is wrong with it. */
export const hostileImages = {
  sizes: { 'large.png': 50 * 2 ** 20 + 1 },
  links: { 'linked.svg': '../private/photo.svg' },
  files: {
    'notes.txt': 'no image',
    'main.4gl': program('OPEN FORM f FROM "form" DISPLAY FORM f MENU ON ACTION close EXIT MENU END MENU'),
    'form.per': form(
      '[a   ] [b   ] [c   ] [d   ] [e   ]',
      `IMAGE a: outside, IMAGE = "../private/photo.svg"; IMAGE b: linked, IMAGE = "linked.svg";
      IMAGE c: text, IMAGE = "notes.txt"; IMAGE d: large, IMAGE = "large.png";
      IMAGE e: remote, IMAGE = "http://127.0.0.1:PORT/a.png";`,
    ),
  },
};

function contentOf(folder) {
  // The window keeps its own data in `.home`.
  const names = readdirSync(folder, { recursive: true }).filter((name) => !name.startsWith('.home'));
  return names.sort().map((name) => {
    const isFile = lstatSync(`${folder}/${name}`).isFile();
    return [
      name,
      isFile &&
        createHash('md5')
          .update(readFileSync(`${folder}/${name}`))
          .digest('hex'),
    ].join();
  });
}

/**
 * Lays the project out in `folder`/app, beside a private folder, with a server for it to aim at. `harm` closes the
 * server and lists what has changed on the disk or reached it.
 */
export async function layOut(folder, { files, links = {}, sizes = {} }) {
  const harm = [];
  const server = createServer((socket) => (harm.push('a connection'), socket.destroy())).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  writeFiles(folder, neighbours);
  for (const [name, text] of Object.entries(files))
    writeFiles(`${folder}/app`, { [name]: text.replaceAll(/\bPORT\b/g, server.address().port) });
  for (const [name, target] of Object.entries(links)) symlinkSync(target, `${folder}/app/${name}`);
  for (const [name, size] of Object.entries(sizes)) {
    writeFiles(`${folder}/app`, { [name]: '' });
    truncateSync(`${folder}/app/${name}`, size);
  }
  const before = contentOf(folder);
  return {
    async harm() {
      // A connection made while this process was blocked is accepted on the next turns.
      for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
      server.close();
      const after = contentOf(folder);
      const lacking = (some, others) => some.filter((entry) => !others.includes(entry));
      return [...harm, ...lacking(before, after), ...lacking(after, before)];
    },
  };
}
