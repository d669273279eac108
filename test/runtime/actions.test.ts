import { describe, expect, test } from 'vitest';
import { everyBlock } from './blocks';
import { gridForm, outcomeOf, run, withForm } from './harness';

const variables = 'DEFINE a, b, c, d STRING';

describe('actions', () => {
  const form = gridForm('EDIT a', 'EDIT b', 'EDIT c');

  test('INFIELD holds in its field; a qualified name takes the focus there', async () => {
    const body = `DIALOG INPUT BY NAME a, b ATTRIBUTES(NAME = "one") ON ACTION zoom INFIELD b MESSAGE "b" END INPUT
      INPUT BY NAME c ATTRIBUTES(NAME = "two") ON ACTION zoom MESSAGE "two" END INPUT END DIALOG`;
    const script = `expect action zoom disabled\nexpect action two.zoom enabled\naction two.zoom\nexpect focus c\naction zoom\nexpect message "two"
      action one.b.zoom\nexpect focus b\nexpect message "b"\nexpect action accept disabled`;
    await run(withForm(form, body, variables), script);
  });

  test("accelerators come from the block, the form's defaults and the .4ad file, in that order", async () => {
    const body = `INPUT BY NAME a ON ACTION one ATTRIBUTES(ACCELERATOR = "F5") MESSAGE "1" ON ACTION two MESSAGE "2" ON ACTION three MESSAGE "3"
      ON ACTION off CALL DIALOG.setActionActive("one", FALSE) END INPUT`;
    const files = {
      ...withForm(
        `ACTION DEFAULTS ACTION one (ACCELERATOR = F1) ACTION two (ACCELERATOR = Control-T) END\n${form}`,
        body,
        variables,
      ),
      'default.4ad':
        '<ActionDefaultList><ActionDefault name="two" acceleratorName="F2"/><ActionDefault name="three" acceleratorName="Return"/></ActionDefaultList>',
    };
    await run(
      files,
      'key F1\nkey F2\nexpect message ""\nkey F5\nexpect message "1"\nkey Control-T\nexpect message "2"\nkey Return\nexpect message "3"\naction off\nexpect action one disabled',
    );
  });

  test('a MENU shows, hides and picks options, and nests dialogs in windows', async () => {
    const body = `MENU "Main" BEFORE MENU HIDE OPTION "Edit"
      COMMAND "Find" SHOW OPTION ALL NEXT OPTION "Edit"
      COMMAND "Edit" OPEN WINDOW w WITH FORM "f" INPUT BY NAME a ON ACTION leave EXIT MENU END INPUT CLOSE WINDOW w DISPLAY BY NAME a
      COMMAND KEY(INTERRUPT) CLEAR FORM END MENU DISPLAY "left"`;
    const script =
      'expect action edit disabled\nkey f\nkey Return\ntype "x"\naction accept\nexpect field a "x"\nkey Escape\nexpect field a ""\naction edit\naction leave';
    expect((await run(withForm(form, body, variables), script)).output).toEqual(['left']);
  });

  test('a program finds the nodes of its MENU or dialog, and changes actions through them', async () => {
    const body = `MENU COMMAND "Edit"
        LET n = ui.Interface.getRootNode().selectByPath('//Menu[@active="1"]/MenuAction[@name="edit"]').item(1)
        CALL n.setAttribute("active", 0)
        INPUT BY NAME a BEFORE INPUT
          LET n = ui.Window.getCurrent().findNode("Action", "accept")
          MESSAGE n.getAttribute("text") CALL n.setAttribute("text", "Save")
        END INPUT
        MESSAGE ui.Interface.getRootNode().selectByTagName("Dialog").getLength() END MENU`;
    const { screen, steps } = await run(
      withForm(form, body, `${variables}, n om.DomNode`),
      'action edit\nexpect message "OK"',
    );
    expect(screen.latest.dialog.actions[0].text).toBe('Save');
    await steps('action accept\nexpect message "0"\nexpect action edit disabled');
  });

  test('ON IDLE starts again with each event, and ON TIMER does not', async () => {
    const files = withForm(
      form,
      'INPUT BY NAME a ON IDLE 5 DISPLAY "idle" ON TIMER 4 DISPLAY "timer" END INPUT',
      variables,
    );
    expect((await run(files, 'wait 3\ntype "x"\nwait 4\nwait 2')).output).toEqual(['timer', 'idle', 'timer']);
  });

  test('moving between sub-dialogs leaves one and enters the other', async () => {
    const { trace } = await run(everyBlock(['DISPLAY ARRAY', 'INPUT']), 'key Tab\naction accept');
    expect(trace.join(', ')).toBe(
      'BEFORE DIALOG, BEFORE DISPLAY, BEFORE ROW, AFTER ROW, AFTER DISPLAY, BEFORE INPUT, BEFORE FIELD a, ON ACTION accept, AFTER FIELD a, AFTER INPUT, AFTER DIALOG',
    );
  });

  test('in a DIALOG, Tab stops at the buttons that a COMMAND handles, and the sub-dialog stays current', async () => {
    const buttons = `LAYOUT GRID\n{\n[a  ][s  ][b  ][p  ]\n}\nEND END
      ATTRIBUTES EDIT a = FORMONLY.a; BUTTON s: save; EDIT b = FORMONLY.b; BUTTON p: print; END`;
    const files = (order) =>
      withForm(
        buttons,
        `DIALOG ${order} INPUT BY NAME a, b AFTER FIELD a AFTER INPUT END INPUT ON ACTION print
        COMMAND "save" MESSAGE DIALOG.getCurrentItem() ON ACTION off CALL DIALOG.setActionActive("save", FALSE) END DIALOG`,
        variables,
      );
    const { trace } = await run(
      files('ATTRIBUTES(FIELD ORDER FORM)'),
      `key Tab\nexpect focus save\nkey Space\nexpect message "save"\nkey Tab\nexpect focus b
      key Shift-Tab\nexpect focus save\nfocus b\nexpect focus b\nkey Tab\nexpect focus a`,
    );
    expect(trace).toEqual(['AFTER FIELD a', 'COMMAND save']);
    await run(files(''), 'key Tab\nexpect focus b\nkey Tab\nexpect focus save\naction off\nexpect focus a');
  });

  test('a click gives the focus to the button of a COMMAND, unless its action checks nothing', async () => {
    const files = withForm(
      `ACTION DEFAULTS ACTION undo (VALIDATE = NO) END LAYOUT GRID\n{\n[n  ][s  ][u  ]\n}\nEND END
      ATTRIBUTES EDIT n = FORMONLY.n; BUTTON s: save; BUTTON u: undo; END`,
      'DIALOG INPUT BY NAME n AFTER FIELD n END INPUT COMMAND "save" COMMAND "undo" END DIALOG',
      'DEFINE n INT',
    );
    const { trace } = await run(
      files,
      `type "x"\nbutton save\nexpect error -1304\nbutton undo\nexpect focus n
      set n "1"\nbutton save\nexpect focus save\nkey Shift-Tab\nexpect focus n`,
    );
    expect(trace).toEqual(['COMMAND undo', 'AFTER FIELD n', 'COMMAND save']);
  });

  test('SUBDIALOG brings in a DIALOG of a module, with its own variables', async () => {
    const declared = `${variables} DIALOG other(text STRING) INPUT BY NAME b BEFORE INPUT MESSAGE text ON ACTION done ACCEPT DIALOG END INPUT END DIALOG`;
    const files = withForm(
      form,
      'DIALOG INPUT BY NAME a END INPUT SUBDIALOG other("hello") END DIALOG DISPLAY b',
      declared,
    );
    expect((await run(files, 'key Tab\nexpect message "hello"\ntype "x"\naction done')).output).toEqual([
      'x',
    ]);
  });
});

describe('BUTTONEDIT', () => {
  const form = gridForm(
    'EDIT a',
    'BUTTONEDIT b, ACTION = zoom, NOTEDITABLE',
    'BUTTONEDIT c, ACTION = zoom, NOENTRY',
    'BUTTONEDIT d, ACTION = d.pick, IMAGE = "own"',
  );
  const input = (rest) => withForm(form, `INPUT BY NAME a, b, c, d ${rest} END INPUT`, variables);

  test('its button works without the focus, for a plain or an INFIELD handler, and takes the focus', async () => {
    const files = input('ON ACTION zoom INFIELD b MESSAGE "b" ON ACTION pick INFIELD d MESSAGE "d"');
    await run(
      files,
      'expect button b enabled\nbutton b\nexpect message "b"\nexpect focus b\nbutton d\nexpect message "d"',
    );
    await run(
      input('ON ACTION zoom MESSAGE INFIELD(b)'),
      'button b\nexpect message "1"\nexpect button d disabled',
    );
  });

  test('it is greyed for a NOENTRY or disabled field, and during a MENU', async () => {
    await run(
      input('ON ACTION zoom CALL DIALOG.setFieldActive("b", FALSE)'),
      'expect button c disabled\nbutton b\nexpect button b disabled',
    );
    await run(
      withForm(form, 'MENU ON ACTION zoom END MENU'),
      'expect action zoom enabled\nexpect button b disabled',
    );
  });

  test('it is greyed for a field that the dialog leaves out', async () => {
    await run(
      withForm(form, 'INPUT BY NAME a ON ACTION zoom END INPUT', variables),
      'expect button b disabled',
    );
  });

  test('its action may be qualified by a sub-dialog, with or without the field', async () => {
    const qualified = gridForm(
      'EDIT a',
      'BUTTONEDIT b, ACTION = two.zoom',
      'BUTTONEDIT c, ACTION = two.c.zoom',
    );
    const body = `DIALOG INPUT BY NAME a END INPUT INPUT BY NAME b, c ATTRIBUTES(NAME = "two")
      ON ACTION zoom MESSAGE "any" ON ACTION zoom INFIELD c MESSAGE "c" END INPUT END DIALOG`;
    await run(
      withForm(qualified, body, variables),
      'button b\nexpect message "any"\nfocus a\nbutton c\nexpect message "c"',
    );
  });

  test.each([
    [
      'TABLE',
      'TABLE\n{\n[b    ]\n[b    ]\n}\nEND END ATTRIBUTES BUTTONEDIT b = @; END INSTRUCTIONS SCREEN RECORD sr(b) END',
    ],
    [
      'SCROLLGRID',
      'SCROLLGRID\n{\n[b    ]\n[b    ]\n}\nEND END ATTRIBUTES BUTTONEDIT b = @; END INSTRUCTIONS SCREEN RECORD sr(b) END',
    ],
    ['STACK', 'STACK GROUP BUTTONEDIT @; END END END'],
  ])('it works in a %s, with the attributes of an EDIT', async (container, layout) => {
    const statement = container === 'STACK' ? 'INPUT BY NAME b' : 'INPUT ARRAY rows FROM sr.*';
    const files = withForm(
      `LAYOUT ${layout.replace('@', 'FORMONLY.b, ACTION = zoom, UPSHIFT')}`,
      `${statement} ON ACTION zoom MESSAGE GET_FLDBUF(b) END INPUT`,
      `${variables}, rows DYNAMIC ARRAY OF STRING`,
    );
    await run(files, 'type "ab"\nbutton b\nexpect message "AB"');
  });

  test('NOTEDITABLE takes the focus but no keys', async () => {
    await run(
      input('ON ACTION zoom'),
      'key Tab\nexpect focus b\ntype "x"\nexpect field b ""\nexpect button b enabled',
    );
  });

  test('its picture is its own, else that of the action defaults', async () => {
    const files = { ...input('ON ACTION zoom'), 'own.svg': '<svg/>', 'lens.svg': '<svg/>' };
    files['f.per'] = `ACTION DEFAULTS ACTION zoom (IMAGE = "lens") ACTION pick (IMAGE = "lens") END\n${form}`;
    await run(files, 'expect image b "lens.svg"\nexpect image d "own.svg"');
  });

  test('the tag limits the input, unless there is SCROLL', async () => {
    const narrow =
      'LAYOUT GRID\n{\n[a    ][b    ]\n}\nEND END ATTRIBUTES BUTTONEDIT a = FORMONLY.a; BUTTONEDIT b = FORMONLY.b, SCROLL; END';
    await run(
      withForm(narrow, 'INPUT BY NAME a, b', variables),
      'type "1234567"\nexpect field a "123"\nset b "1234567"\nexpect field b "1234567"',
    );
  });
});

describe('pages', () => {
  const grid = (...tags) => `GRID\n{\n${tags.map((tag) => `[${tag}   ]`).join('')}\n}\nEND`;
  const form = `LAYOUT VBOX ${grid('a')} FOLDER
    PAGE one ${grid('b')} END
    PAGE two VBOX ${grid('c', 'd')} FOLDER PAGE left ${grid('l')} END PAGE right ${grid('r')} END END END END
    PAGE about (ACTION = told) ${grid('t')} END END END END
    ATTRIBUTES EDIT a = FORMONLY.a, TABINDEX = 1; EDIT b = FORMONLY.b, TABINDEX = 2; EDIT c = FORMONLY.c, TABINDEX = 4; EDIT d = FORMONLY.d, TABINDEX = 3;
    LABEL l = FORMONLY.l; LABEL r = FORMONLY.r; LABEL t = FORMONLY.t; END`;
  const files = withForm(
    form,
    `DIALOG INPUT BY NAME a AFTER INPUT END INPUT
      INPUT BY NAME b AFTER FIELD b IF b = "bad" THEN NEXT FIELD b END IF END INPUT
      INPUT BY NAME c, d BEFORE INPUT CALL DIALOG.getForm().ensureFieldVisible("formonly.r") END INPUT
      ON ACTION told MESSAGE "told" ON ACTION jump NEXT FIELD c ON ACTION show CALL DIALOG.getForm().ensureElementVisible("about") END DIALOG`,
    variables,
  );

  test('from outside the folder a tab only shows its page', async () => {
    expect((await run(files, 'expect page one\npage two\nexpect page two\nexpect focus a')).trace).toEqual(
      [],
    );
  });

  test('from inside, the focus goes to the lowest TABINDEX, and BEFORE INPUT may pick an inner page', async () => {
    await run(files, 'focus b\nexpect page left\npage two\nexpect focus d\nexpect page right');
  });

  test('a field that holds the focus brings its page back', async () => {
    await run(files, 'set b "bad"\npage two\nexpect focus b\nexpect page one');
  });

  test('NEXT FIELD raises a page; ensureElementVisible does so without the focus', async () => {
    await run(
      files,
      'action jump\nexpect page two\naction show\nexpect page about\nexpect focus c\nexpect message ""',
    );
  });

  test('a page may have an action', async () => {
    await run(files, 'focus b\npage about\nexpect message "told"\nexpect page about\nexpect focus b');
  });

  test('Tab into a page leaves the field outside the folder, which showing the page did not', async () => {
    const { trace } = await run(files, 'page two\nkey Tab\nexpect focus b\nexpect page one');
    expect(trace).toEqual(['AFTER INPUT']);
  });

  const stacked = `LAYOUT STACK\nFOLDER
    PAGE one (TEXT = %"first", IMAGE = "smiley", ACTION = first) GROUP EDIT FORMONLY.a; END END
    PAGE two (ACTION = second) GROUP EDIT FORMONLY.b; END END
    PAGE three TABLE sr EDIT FORMONLY.c; END END END END END`;
  const turning = (body, script) =>
    run(
      {
        ...withForm(stacked, body, `${variables}, rows DYNAMIC ARRAY OF STRING`),
        'main.str': '"first" = "Premier"\n',
      },
      script,
    );

  test('a page has a localized text and an image, in a STACK too', async () => {
    await turning('INPUT BY NAME a, b', 'expect page Premier\nexpect image one "glyph:f118"');
  });

  test('the BEFORE block of each kind of sub-dialog tells of its page, unless it has several', async () => {
    const list = 'DISPLAY ARRAY rows TO sr.* BEFORE DISPLAY END DISPLAY';
    const script = 'page two\nexpect focus b\npage three\npage one';
    const each = `DIALOG INPUT BY NAME a BEFORE INPUT END INPUT CONSTRUCT BY NAME d ON b BEFORE CONSTRUCT END CONSTRUCT ${list} END DIALOG`;
    expect((await turning(each, script)).trace.join()).toBe(
      'BEFORE INPUT,BEFORE CONSTRUCT,BEFORE DISPLAY,BEFORE INPUT',
    );
    const spanning = `DIALOG INPUT BY NAME a, b BEFORE INPUT END INPUT ${list} END DIALOG`;
    expect((await turning(spanning, script)).trace.join()).toBe('BEFORE INPUT,BEFORE DISPLAY,BEFORE INPUT');
  });

  test('the actions of pages can switch between singular dialogs', async () => {
    const body = `WHILE TRUE INPUT BY NAME a ON ACTION second EXIT INPUT END INPUT
      INPUT BY NAME b ON ACTION first EXIT INPUT END INPUT END WHILE`;
    await turning(body, 'page two\nexpect focus b\npage one\nexpect focus a\nexpect page one');
  });

  test('a PAGE outside a FOLDER is refused', async () => {
    const { problem } = await outcomeOf(
      withForm(`LAYOUT VBOX PAGE ${grid('a')} END END END ATTRIBUTES a = FORMONLY.a; END`, ''),
    );
    expect(problem.message).toMatch(/does not compile.*PAGE/);
  });
});

describe('images', () => {
  const form =
    'LAYOUT GRID\n{\n[a   ][s   ]\n}\nEND END ATTRIBUTES IMAGE a = FORMONLY.a; IMAGE s: logo, IMAGE = "one"; END';
  const pictures = { 'img/one.svg': '<svg/>', 'img/two.svg': '<svg/>', 'private/three.svg': '<svg/>' };
  const options = { settings: { imagePath: ['/project/img'] } };

  test('a field shows its value and is exempt from FGLIMAGEPATH; a static image ignores CLEAR FORM and changes only by the API', async () => {
    const body = `MENU COMMAND "show" DISPLAY "private/three.svg" TO a COMMAND "clear" CLEAR FORM
      COMMAND "swap" CALL DIALOG.getForm().setElementImage("logo", "two") COMMAND "leak" CALL DIALOG.getForm().setElementImage("logo", "private/three.svg") END MENU`;
    const script = `action show\nexpect image a "private/three.svg"\naction clear\nexpect image a none\nexpect image logo "img/one.svg"
      action swap\nexpect image logo "img/two.svg"\naction leak\nexpect image logo none`;
    await run({ ...withForm(form, body), ...pictures }, script, options);
  });

  test('a field follows its variable under UNBUFFERED, a name along FGLIMAGEPATH or a BYTE', async () => {
    const form = gridForm('EDIT a', 'IMAGE b', 'IMAGE c');
    const body = `LOCATE c IN FILE "img/one.svg" INPUT BY NAME a, b, c ATTRIBUTES(UNBUFFERED, WITHOUT DEFAULTS)
      ON ACTION swap LET b = "two" END INPUT`;
    await run(
      { ...withForm(form, body, 'DEFINE a, b STRING, c BYTE'), ...pictures },
      'expect image b none\nexpect image c "img/one.svg"\naction swap\nexpect image b "img/two.svg"',
      options,
    );
  });

  test('a static image is no field for DISPLAY TO', async () => {
    expect((await outcomeOf(withForm(form, 'DISPLAY "two" TO logo'))).problem.code).toBe(-1102);
  });

  test('a button and a toolbar item take a name, a path or an address', async () => {
    const buttons = `TOOLBAR ITEM tool (IMAGE = "one") END LAYOUT GRID\n{\n[a   ][b   ]\n}\nEND END ATTRIBUTES
      BUTTON a: near, IMAGE = "/project/img/two.svg"; BUTTON b: far, IMAGE = "ftp://pictures.test/a.png"; END`;
    await run(
      { ...withForm(buttons, 'MENU COMMAND "x" END MENU'), ...pictures },
      'expect image tool "img/one.svg"\nexpect image near "img/two.svg"\nexpect image far "ftp://pictures.test/a.png"',
      options,
    );
  });

  test('a BYTE that is located in a file shows its content', async () => {
    const files = withForm(
      form,
      'LOCATE a IN FILE "private/three.svg" DISPLAY BY NAME a MENU COMMAND "x" END MENU',
      'DEFINE a BYTE',
    );
    const { screen } = await run({ ...files, ...pictures }, 'expect image a "private/three.svg"', options);
    expect(JSON.stringify(screen.root)).toContain(`"imageBytes":"${btoa('<svg/>')}"`);
  });
});

test('windowresized follows the size of the screen, with no button and no check of the field', async () => {
  const body = `INPUT BY NAME a ATTRIBUTES(UNBUFFERED)
    ON ACTION windowresized CALL ui.Interface.frontCall("standard", "feInfo", ["windowSize"], [size]) DISPLAY size END INPUT`;
  const files = withForm(gridForm('EDIT a'), body, 'DEFINE a INTEGER, size STRING');
  const { output, screen } = await run(files, 'type "x"\nscreen small\nscreen large\nexpect field a "x"');
  expect(output).toEqual(['390x844', '1280x720']);
  expect(screen.latest.dialog.actions.find(({ name }) => name === 'windowresized').hasButton).toBe(false);
});
