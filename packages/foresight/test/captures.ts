import { readCapture } from '@roamwall/capture/reading';
import { compile, formatFinding } from '@roamwall/policy';
import { answer } from '@roamwall/simulator/messages';
import { captureOf } from '../../capture/test/captures';
import { CaptureSurvey, recordOf, Replay, ReplaySummary } from '../src';

export const START = Date.parse('2026-03-01T10:00:00Z');

export function snapshotOf(config) {
  const compilation = compile(config);
  if (!compilation.ok) throw new Error(compilation.findings.map(formatFinding).join('\n'));
  return compilation.snapshot;
}

/** Messages as they would pass a tap. `now` moves on by a millisecond with each. */
export class Tape {
  now = START;
  messages = [];

  add(message, from, to) {
    this.messages.push({ time: this.now++, bytes: message.bytes ?? message, from, to });
    return this;
  }

  /** A request, and its answer by `responder`. */
  exchange(request, from, to, responder, outcome?) {
    return this.add(request, from, to).add(answer(request, responder, outcome), to, from);
  }

  file(options?) {
    return captureOf(this.messages, options);
  }
}

export async function feed(file, visit) {
  async function* whole() {
    yield file;
  }
  return readCapture(whole(), visit);
}

export async function replayOf(file, config) {
  const records = [];
  const summary = new ReplaySummary();
  const replay = new Replay(snapshotOf(config), (replayed) => {
    records.push(recordOf(replayed));
    summary.add(replayed);
  });
  await feed(file, replay.visit);
  return { records, summary, replay };
}

export async function surveyOf(file) {
  const surveying = new CaptureSurvey();
  await feed(file, surveying.visit);
  return surveying.survey;
}
