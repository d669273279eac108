export interface FormatSettings {
  readonly dbDate?: string;
  readonly dbFormat?: string;
  readonly dbMoney?: string;
  readonly dbCentury?: string;
}

export interface NumberSymbols {
  readonly front: string;
  readonly thousands: string;
  readonly decimal: string;
  readonly back: string;
}

/** What conversions depend on, and where they leave their errors. */
export class ValueContext {
  /** The last failed conversion or operation. It yields NULL, and only TRY or ANY ERROR look here. */
  fault = 0;
  /** The order of a date's parts, such as `mdy`. */
  dateOrder = 'mdy';
  /** The default format of dates, as a USING mask. */
  dateMask = 'mm/dd/yyyy';
  century = 'R';
  symbols: NumberSymbols = { front: '$', thousands: ',', decimal: '.', back: '' };

  now = (): Date => new Date();

  constructor(settings: FormatSettings = {}) {
    this.configure(settings);
  }

  configure({ dbDate, dbFormat, dbMoney, dbCentury }: FormatSettings): void {
    const [, order, separator] = /^((?:y[24])?(?:dm|md)(?:y[24])?)(.?)/i.exec(dbDate ?? '') ?? [];
    const parts = order?.toLowerCase().match(/y.|./g);
    if (parts?.length === 3) {
      this.dateOrder = parts.map((part) => part[0]).join('');
      const masks = parts.map((part) => part.charAt(0).repeat(part === 'y4' ? 4 : 2));
      this.dateMask = masks.join(separator === '0' ? '' : separator || '/');
    }
    if (dbCentury) this.century = dbCentury.toUpperCase();
    if (dbFormat) {
      const symbols = dbFormat.split(':').map((symbol) => (symbol === '*' ? '' : symbol));
      const [front = '', thousands = '', decimal = '', back = ''] = symbols;
      this.symbols = { front, thousands: thousands.charAt(0), decimal: decimal.charAt(0) || '.', back };
    } else if (dbMoney) {
      const [, front = '', decimal, back = ''] = /^([^.,]*)([.,]?)(.*)/.exec(dbMoney) ?? [];
      this.symbols = { front, thousands: decimal === ',' ? '.' : ',', decimal: decimal || '.', back };
    }
  }

  fail(code: number): null {
    this.fault = code;
    return null;
  }

  /** The fault that `work` leaves, with its result. */
  attempt<Result>(work: () => Result): { result: Result; fault: number } {
    const before = this.fault;
    this.fault = 0;
    const outcome = { result: work(), fault: this.fault };
    this.fault = before;
    return outcome;
  }
}
