export const clientForm = `SCHEMA shop
LAYOUT
GRID
{
Name [f1      ] [f2   ]
}
END
END
TABLES client
ATTRIBUTES
EDIT f1 = client.name, REQUIRED;
BUTTONEDIT f2 = FORMONLY.code, IMAGE = "logo";
END
INSTRUCTIONS
SCREEN RECORD sr(client.name, code);
END
`;
