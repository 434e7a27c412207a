import { messageOf } from '@roamwall/host';
import { issuedSnapshotSchema, snapshotLabelSchema, type SnapshotLabel } from '@roamwall/link';
import { compile, compileFile, formatFinding, type Snapshot } from '@roamwall/policy';
import { snapshotOf } from './snapshot-of';

/** A policy as it came. `line` is from the console's stream, and `running` the text of the snapshot that is in force. */
export type Submission =
  | { readonly file: string; readonly bytes: Uint8Array }
  | { readonly line: string; readonly running: string }
  | { readonly saved: string };

/** It has neither `snapshot` nor `refusal` if the console has sent what is in force already. */
export interface Review {
  readonly snapshot?: Snapshot;
  readonly refusal?: string;
  /** Of a file. */
  readonly warnings?: readonly string[];
  /** Of the console's snapshot: what it is called, and how it is saved. */
  readonly label?: SnapshotLabel;
  readonly text?: string;
}

/** Applies every provisioning rule, which takes seconds for a large policy. */
export function review(submission: Submission): Review {
  return orRefusal(() => {
    if ('file' in submission) {
      const compilation = compileFile(submission.bytes);
      return { snapshot: snapshotOf(compilation, submission.file), warnings: compilation.findings.map(formatFinding) };
    }
    if ('saved' in submission) return reviewIssued(JSON.parse(submission.saved), submission.saved);
    const issued = issuedIn(submission.line);
    const text = JSON.stringify(issued);
    return text === submission.running ? {} : reviewIssued(issued, text);
  });
}

/** For a review that has broken off. It parses the whole line, and so holds up traffic for a moment. */
export function labelOf(submission: Submission): SnapshotLabel | undefined {
  if (!('line' in submission)) return undefined;
  return orRefusal(() => ({ label: snapshotLabelSchema.safeParse(issuedIn(submission.line)).data })).label;
}

function reviewIssued(issued: unknown, text: string): Review {
  const outcome = orRefusal(() => {
    const known = issuedSnapshotSchema.safeParse(issued).data;
    if (!known) throw new Error('The snapshot is not in format 1; it may come from a newer release.');
    return { snapshot: snapshotOf(compile(known.config), 'The snapshot'), text };
  });
  return { ...outcome, label: snapshotLabelSchema.safeParse(issued).data };
}

function issuedIn(line: string): unknown {
  try {
    return (JSON.parse(line) as { snapshot?: unknown }).snapshot;
  } catch {
    // The parser's own error quotes the text.
    throw new Error('The snapshot is not JSON.');
  }
}

function orRefusal(work: () => Review): Review {
  try {
    return work();
  } catch (error) {
    return { refusal: messageOf(error) };
  }
}
