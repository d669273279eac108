import type { SchemaColumn } from '../../resources/schema/parse-schema';
import { didYouMean, nearestName } from '../../text/nearest-name';
import type { ColumnReference } from '../syntax/syntax';
import type { Unit } from './unit';

export interface ResolvedColumn {
  /** The table or alias that the field is named after. */
  readonly prefix: string;
  readonly column?: SchemaColumn;
  /** The reference is wrong, and that is reported. */
  readonly isWrong?: boolean;
}

/** Looks up the columns that one form names. */
export class ColumnResolver {
  private readonly reportedTables = new Set<string>();

  constructor(private readonly unit: Unit) {}

  resolve(reference: ColumnReference): ResolvedColumn {
    const { schema, tables, problems } = this.unit;
    const { table, column: name } = reference;
    if (!table) return this.resolveUnqualified(reference);
    if (table.key === 'formonly') return { prefix: 'formonly' };
    const tableName = tables.get(table.key);
    if (tableName === undefined) this.reportUnlisted(table);
    const columns = schema?.tables.get(tableName ?? table.key);
    const column = columns?.get(name.key);
    if (columns && !column) {
      const hint =
        this.unit.hints.didYouMean(name.key, () => columns.keys()) || ' Correct its name, or use FORMONLY.';
      problems.error(-2865, name, `The table ${table.text} has no column ${name.text}.${hint}`);
    }
    return { prefix: table.key, column, isWrong: tableName === undefined || (columns && !column) };
  }

  private reportUnlisted(table: NonNullable<ColumnReference['table']>): void {
    const { schema, tables, syntax } = this.unit;
    // A misspelt entry of TABLES has had its error.
    const unknown = [...tables.keys()].filter(
      (prefix) => schema && !schema.tables.has(tables.get(prefix) ?? ''),
    );
    if (this.reportedTables.has(table.key) || nearestName(table.key, unknown)) return;
    this.reportedTables.add(table.key);
    const advice = syntax.schema ? ' Add it there.' : ' Add SCHEMA and TABLES sections, or use FORMONLY.';
    const hint = didYouMean(table.key, ['FORMONLY', ...tables.keys()]) || advice;
    this.unit.reportMissing(-2864, table.key, table, `${table.text} is not in the TABLES section.${hint}`);
  }

  private resolveUnqualified({ column: name }: ColumnReference): ResolvedColumn {
    const { schema, tables, problems } = this.unit;
    const [firstPrefix] = tables.keys();
    if (!schema && firstPrefix !== undefined) return { prefix: firstPrefix };
    const owners = [...tables].filter(([, table]) => schema?.tables.get(table)?.has(name.key));
    const [prefix, table] = owners[0] ?? [];
    if (prefix === undefined || table === undefined) {
      const message = `No table of TABLES has a column ${name.text}. Add its table there, or write FORMONLY.${name.text}.`;
      this.unit.reportMissing(-2863, name.key, name, message);
      return { prefix: 'formonly', isWrong: true };
    }
    if (owners.length > 1) {
      problems.error(
        -2859,
        name,
        `Several tables have a column ${name.text}. Write its table before it, as in ${prefix}.${name.text}.`,
      );
    }
    return { prefix, column: schema?.tables.get(table)?.get(name.key) };
  }
}
