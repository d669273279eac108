/** What `$FGLDIR` stands for on a machine without Genero. No such folder exists: its files are built in. */
export const builtInFglDir = '/$FGLDIR';

export const builtInMapPath = `${builtInFglDir}/lib/image2font.txt`;
export const builtInFontPath = `${builtInFglDir}/lib/FontAwesome.ttf`;
