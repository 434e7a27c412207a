/** Something that a message waits for. It always ends, and soon. */
export interface Wait {
  readonly over: boolean;
  /** Only while it is not over. */
  whenOver(listener: () => void): void;
}
