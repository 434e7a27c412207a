import { median } from '../support/median';

/** A benchmark's table: a row for each measure, and a column for each thing that is compared. */
export class Timings {
  rows = new Map();

  constructor(readonly columns) {}

  async time(measure, column, action) {
    const start = performance.now();
    await action();
    if (!this.rows.has(measure)) this.rows.set(measure, new Map(this.columns.map((name) => [name, []])));
    this.rows
      .get(measure)
      .get(column)
      .push(performance.now() - start);
  }

  /** In whole milliseconds, least first. */
  of(measure, column) {
    return this.rows
      .get(measure)
      .get(column)
      .map(Math.round)
      .sort((a, b) => a - b);
  }

  median(measure, column) {
    return Math.round(median(this.of(measure, column)));
  }

  print() {
    const line = (first, cells) => console.log(first.padEnd(46) + cells.map((cell) => cell.padStart(20)).join(''));
    console.log('Milliseconds: the median (least–most) of the rounds.\n');
    line('', this.columns);
    for (const measure of this.rows.keys()) {
      const cellOf = (column) => {
        const times = this.of(measure, column);
        return `${this.median(measure, column)} (${times[0]}–${times.at(-1)})`;
      };
      line(measure, this.columns.map(cellOf));
    }
  }
}
