/** Whoever read the output has gone, as `head` does. */
export class OutputClosed extends Error {}

/** Writes JSON lines to standard output, no faster than they are read. */
export class JsonLines {
  private text = '';

  add(value: object): void {
    this.text += `${JSON.stringify(value)}\n`;
  }

  readonly flush = async (): Promise<void> => {
    const { text } = this;
    this.text = '';
    const failure = await new Promise((resolve) => process.stdout.write(text, resolve));
    if (failure) throw new OutputClosed();
  };
}
