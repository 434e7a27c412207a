import { readCapture, type MessageVisitor } from '@roamwall/capture/reading';
import { CaptureSurvey, summariseDifferences, WhatIf } from '@roamwall/foresight';
import { PlainError } from '@roamwall/host';
import { compile, type ConfigFile } from '@roamwall/policy';
import { KeptFileWriter, readKeptFile } from './kept-file';

/** What a job has from the thread that asked for it. */
export interface JobContext {
  readonly input: AsyncIterable<Buffer>;
  readonly progress: (bytes: number) => void;
}

export const JOBS = {
  /** The upload itself never reaches the disk, since it holds keys. */
  keep: async ({ input }: JobContext, path: string) => {
    const [file, surveying] = [new KeptFileWriter(path), new CaptureSurvey()];
    const visit: MessageVisitor = (...message) => {
      surveying.visit(...message);
      file.visit(...message);
    };
    const { messages, warnings } = await readCapture(input, visit, { pause: () => file.flush() });
    file.close();
    return { bytes: file.bytes, messages, warnings: [...warnings, ...surveying.warnings], survey: surveying.survey };
  },

  compare: async ({ progress }: JobContext, path: string, baseline: ConfigFile, candidate: ConfigFile) => {
    const { visit, differences } = new WhatIf(snapshotOf(baseline), snapshotOf(candidate));
    await readKeptFile(path, visit, progress);
    return { summary: summariseDifferences([differences.tally]), examples: differences.examples };
  },
};

export type Jobs = typeof JOBS;

export type JobNews = { progress: number } | { result: unknown } | { refusal: string };

function snapshotOf(config: ConfigFile) {
  const compilation = compile(config);
  if (!compilation.ok) throw new PlainError('A version does not compile.');
  return compilation.snapshot;
}
