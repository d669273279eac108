import { describe, expect, test } from 'vitest';
import { gridForm, outcomeOf, outputOf, run, withForm } from './harness';

test('strings, buffers and tokenizers', async () => {
  const body = `DEFINE s STRING, b base.StringBuffer, t base.StringTokenizer
    LET s = "  Hello, World " LET s = s.trim()
    DISPLAY s.subString(8, s.getLength()).toUpperCase() || s.getIndexOf("o", 6) || s.getCharAt(1) || s.split(", ").getLength()
    LET b = base.StringBuffer.create() CALL b.append("a-b-c") CALL b.replace("-", "+", 1) CALL b.insertAt(1, ">") DISPLAY b.toString()
    LET t = base.StringTokenizer.createExt("a||b\\\\|c", "|", "\\\\", TRUE)
    WHILE t.hasMoreTokens() DISPLAY NVL(t.nextToken(), "none") END WHILE`;
  expect(await outputOf(body)).toEqual(['WORLD9H2', '>a+b-c', 'a', 'none', 'b|c']);
});

test('arrays sort, search, insert and delete', async () => {
  const body = `DEFINE a DYNAMIC ARRAY OF RECORD n INT, s STRING END RECORD = [(n: 2, s: "bb"), (n: 10, s: "c"), (n: 1, s: "aaa")]
    CALL a.sort("n", TRUE) DISPLAY a[1].s || a.search("s", "aaa")
    CALL a.sortByComparisonFunction("s", TRUE, FUNCTION shorter) DISPLAY a[1].s
    CALL a.insertElement(1) CALL a.deleteElement(2) DISPLAY SFMT("%1 %2 %3", a[1].n IS NULL, a[2].s, a.getLength())`;
  const shorter = 'FUNCTION shorter(a STRING, b STRING) RETURN length(a) - length(b) END FUNCTION';
  expect(await outputOf(body, shorter)).toEqual(['c3', 'aaa', '1 bb 3']);
});

test('JSON goes to and from variables without losing digits', async () => {
  const body = `DEFINE r RECORD userName STRING ATTRIBUTES(json_name="user name"), due DATE, sum DECIMAL(22,2), ok BOOLEAN, tags DYNAMIC ARRAY OF STRING, gone INT END RECORD
    DEFINE o util.JSONObject
    CALL util.JSON.parse('{"user name":"A\\\\"b","DUE":"2024-02-03","sum":"12345678901234567890.5","ok":true,"tags":["x"]}', r)
    DISPLAY util.JSON.stringify(r)
    LET o = util.JSONObject.parse('{"a":[1,2]}') CALL o.put("b", r.tags) DISPLAY o.toString(), o.getType("a")
    TRY CALL util.JSON.parse("{", r) CATCH DISPLAY SFMT("%1", status) END TRY`;
  expect(await outputOf(body, 'IMPORT util')).toEqual([
    '{"user name":"A\\"b","due":"2024-02-03","sum":12345678901234567890.50,"ok":true,"tags":["x"]}',
    '{"a":[1,2],"b":["x"]}ARRAY',
    '-8109',
  ]);
});

test('util has numbers, bits, base64 and times', async () => {
  const body = `DISPLAY SFMT("%1 %2 %3 %4", util.Math.pow(2, 10), util.Integer.toHexString(255), util.Strings.base64EncodeFromString("é"), util.Math.rand(10) < 10)
    DISPLAY util.Datetime.format(util.Datetime.parse("03/02/2024 14:05", "%d/%m/%Y %H:%M"), "%A %D %I%p")`;
  expect(await outputOf(body, 'IMPORT util')).toEqual(['1024.0 ff w6k= 1', 'Saturday 02/03/24 02PM']);
});

test.each([
  [
    'Datetime.format(DATETIME(2024-03-09 17:05:06.789) YEAR TO FRACTION, "%T%F2 %w %C%% %r")',
    '17:05:06.78 6 20% 05:05:06 PM',
  ],
  ['Datetime.parse("Sat, 9 March 24", "%a, %e %b %y")', '2024-03-09'],
  ['Datetime.parse("05:30 pm", "%I:%M %p")', '17:30'],
  ['Datetime.parse("20240309170506.25", "%Y%m%d%H%M%S%F3")', '2024-03-09 17:05:06.250'],
  ['Datetime.parse("2024-02-30", "%Y-%m-%d")', ''],
  ['Datetime.parse("2024/02/03", "%Y-%m-%d")', ''],
  ['Interval.format(INTERVAL(-120 04:05) DAY(3) TO MINUTE, "%d days, %H:%M")', '-120 days, 04:05'],
  ['Interval.parse("(-30h 15)", "(%Hh %M)")', '-30:15'],
  ['Interval.parse("3 and 7", "%Y and %m")', '3-07'],
])('util.%s is "%s"', async (call, expected) => {
  expect(await outputOf(`DISPLAY SFMT("%1", util.${call})`, 'IMPORT util')).toEqual([expected]);
});

test('a text has a width in cells and a length in bytes', async () => {
  const body = 'VAR s = "é日" DISPLAY SFMT("%1 %2 %3", fgl_width(s), s.getMultibyteLength(), fgl_mblen(s))';
  expect(await outputOf(body)).toEqual(['3 5 2']);
});

describe('files', () => {
  test('what goes to <stderr> stays out of the output', async () => {
    const text =
      'MAIN VAR c = base.Channel.create() CALL c.openFile("<stderr>", "w") CALL c.writeLine("note") END MAIN';
    expect(await run({ 'main.4gl': text })).toMatchObject({ output: [], warnings: ['note'] });
  });

  test('a program reads its own writes, and the disk stays as it was', async () => {
    const files = { 'data.txt': 'a|1|\n' };
    const body = `DEFINE c base.Channel, s STRING, n INT LET c = base.Channel.create()
      CALL c.openFile("data.txt", "a") CALL c.write(["b|c", 2]) CALL c.close()
      CALL c.openFile("data.txt", "r") WHILE c.read([s, n]) DISPLAY s || n END WHILE
      DISPLAY os.Path.delete("data.txt") || os.Path.exists("data.txt") || os.Path.extension("a/b.txt")`;
    expect(await outputOf(body, 'IMPORT os', { files })).toEqual(['a1', 'b|c2', '10txt']);
    expect(await outputOf(body, 'IMPORT os', { files })).toHaveLength(3);
  });

  test.each([
    ['RUN "ls"', 'RUN is not supported'],
    ['CALL c.openPipe("ls", "r")', 'run a command'],
    ['CALL c.openClientSocket("server.invalid", 1, "u", 1)', 'reach the network'],
    ['CONNECT TO ":memory:" EXECUTE IMMEDIATE "select 1; /* */ attach \'x.db\' as x"', 'ATTACH'],
    ['CONNECT TO ":memory:" EXECUTE IMMEDIATE "vacuum into \'x.db\'"', 'VACUUM'],
  ])('%s is refused, even under TRY', async (statement, message) => {
    const text = `MAIN DEFINE c base.Channel LET c = base.Channel.create() TRY ${statement} CATCH END TRY END MAIN`;
    expect((await outcomeOf({ 'main.4gl': text })).problem.message).toContain(message);
  });

  test('the environment of the user stays hidden', async () => {
    expect(
      await outputOf(
        'CALL fgl_setenv("DBDATE", "Y4MD-") DISPLAY NVL(fgl_getenv("PATH"), "none"), MDY(1, 2, 2003)',
      ),
    ).toEqual(['none2003-01-02']);
  });
});

describe('the user interface', () => {
  test('a form built from nodes runs under a dynamic dialog', async () => {
    const text = `MAIN DEFINE node om.DomNode, d ui.Dialog, event STRING
      DEFINE fields DYNAMIC ARRAY OF RECORD name, type STRING END RECORD = [(name: "n", type: "INTEGER")]
      LET node = ui.Window.getCurrent().createForm("made").getNode().createChild("Grid").createChild("FormField")
      CALL node.setAttribute("name", "formonly.n") CALL node.setAttribute("colName", "n") LET node = node.createChild("Edit")
      LET d = ui.Dialog.createInputByName(fields) CALL d.addTrigger("ON ACTION accept") CALL d.setFieldValue("n", 4)
      WHILE (event := d.nextEvent()) IS NOT NULL
        DISPLAY IIF(event MATCHES "AFTER*", d.getEventDescription(), event) IF event = "ON ACTION accept" THEN CALL d.accept() END IF
      END WHILE
      DISPLAY d.getFieldValue("n") || ui.Interface.getRootNode().selectByPath("//FormField[@colName='n']/Edit").getLength() CALL d.close() END MAIN`;
    const { output } = await run({ 'main.4gl': text }, 'expect field n "4"\ntype "7"\naction accept');
    expect(output).toEqual([
      'BEFORE INPUT',
      'BEFORE FIELD n',
      'ON ACTION accept',
      'ON CHANGE n',
      'AFTER FIELD formonly.n',
      'AFTER INPUT',
      '71',
    ]);
  });

  test('a combo box is filled by its initializer, which may be in another module', async () => {
    const files = {
      ...withForm(
        gridForm('COMBOBOX size, INITIALIZER = sizes'),
        'INPUT BY NAME size DISPLAY size',
        'DEFINE size STRING',
      ),
      'lists.4gl': 'FUNCTION sizes(box ui.ComboBox) CALL box.addItem("L", "Large") END FUNCTION',
    };
    expect((await run(files, 'set size "Large"\nexpect field size "Large"\naction accept')).output).toEqual([
      'L',
    ]);
  });

  test('message boxes and PROMPT wait for the user', async () => {
    const text = `MAIN DEFINE age INT
      IF fgl_winquestion("Title", "Sure?", "no", "yes|no", "question", 0) = "no" THEN CALL fgl_winmessage("Title", "Fine", "info") END IF
      PROMPT "Age?" FOR age DISPLAY age + 1 USING "<<" END MAIN`;
    const script =
      'expect message "Sure?"\nkey Return\nexpect message "Fine"\naction ok\ntype "x"\nkey Return\nexpect error -1304\nset answer "41"\nkey Return';
    expect((await run({ 'main.4gl': text }, script)).output).toEqual(['42']);
  });

  test('front calls keep to the run, and say what they leave undone', async () => {
    const text = `MAIN DEFINE s STRING CALL ui.Interface.frontCall("standard", "cbSet", ["copied"], [s])
      CALL ui.Interface.frontCall("standard", "cbGet", [], [s]) DISPLAY s
      CALL ui.Interface.frontCall("standard", "launchURL", "https://example.invalid", []) END MAIN`;
    expect(await run({ 'main.4gl': text })).toMatchObject({
      output: ['copied'],
      warnings: [expect.stringContaining('does not open addresses')],
    });
  });

  test('a form loads from its .42f when there is no source, and texts are localized', async () => {
    const files = {
      'main.4gl':
        'MAIN OPEN WINDOW w WITH FORM "f" DISPLAY %"hello" TO a MENU COMMAND "Quit" EXIT MENU END MENU END MAIN',
      'f.42f':
        '<Form name="f"><Grid><FormField name="formonly.a" colName="a" fieldId="0"><Edit width="9"/></FormField></Grid></Form>',
      'fr/default.str': '"hello" = "bonjour"',
    };
    await run(files, 'expect field a "bonjour"', { language: 'fr' });
  });
});

test('a program reads the built-in glyph map below FGLDIR', async () => {
  const body = `VAR c = base.Channel.create()
    CALL c.openFile(fgl_getenv("FGLDIR") || "/lib/image2font.txt", "r")
    WHILE NOT c.isEof() VAR line = c.readLine() IF line MATCHES "fa-camera=*" THEN DISPLAY line END IF END WHILE`;
  expect(await outputOf(body)).toEqual(['fa-camera=FontAwesome.ttf:f030']);
});
