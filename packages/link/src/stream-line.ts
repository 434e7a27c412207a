import type { Controls } from './controls';
import type { IssuedSnapshot } from './snapshot-stream';
import type { StudyOrder } from './studies';
import type { Question, TraceOrder } from './subscribers';

/** One line of the snapshot stream. `traces` and `studies` are absent while none runs. */
export type StreamLine =
  | { type: 'controls'; controls: Controls; traces?: TraceOrder[]; studies?: StudyOrder[] }
  | { type: 'snapshot'; snapshot: IssuedSnapshot }
  | { type: 'draft'; study: string; snapshot: IssuedSnapshot }
  | { type: 'question'; question: Question }
  | { type: 'heartbeat' };
