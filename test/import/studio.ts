/** The XML of a Studio form with `body` in its Form element. */
export const studioForm = (body, records = '') =>
  `<?xml version="1.0"?>\n<ManagedForm gstVersion="31403">${records}<Form name="f" text="Staff">${body}</Form></ManagedForm>`;

export const at = (x, y, width, height = 1) =>
  `posX="${x}" posY="${y}" gridWidth="${width}" gridHeight="${height}"`;

export const nameForm = (more = '') =>
  studioForm(
    `<Grid><Label posX="0" posY="0" text="Name"/><Edit name="name" ${at(6, 0, 10)} ${more}/></Grid>`,
  );
