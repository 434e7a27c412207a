import type { IncomingMessage } from 'node:http';
import {
  INTERVALS_PATH,
  LOG_FILES_PATH,
  REPORT_PATH,
  SNAPSHOT_STREAM_PATH,
  STUDIES_PATH,
  SUBSCRIBERS_PATH,
} from '@roamwall/link';
import { receiveReport, streamSnapshots } from '../../features/engines/link';
import { receiveLogFile } from '../../features/logs/link';
import { receiveIntervals } from '../../features/measurements/link';
import { receiveStudyNews } from '../../features/studies/link';
import { receiveSubscriberNews } from '../../features/subscribers/link';
import { allowOnly } from '../refusal';
import type { EngineRoute } from './engine-call';

const ROUTES = new Map<string, [method: string, serve: EngineRoute]>([
  [SNAPSHOT_STREAM_PATH, ['GET', streamSnapshots]],
  [REPORT_PATH, ['POST', receiveReport]],
  [INTERVALS_PATH, ['POST', receiveIntervals]],
  [LOG_FILES_PATH, ['POST', receiveLogFile]],
  [SUBSCRIBERS_PATH, ['POST', receiveSubscriberNews]],
  [STUDIES_PATH, ['POST', receiveStudyNews]],
]);

export const isEnginePath = (path: string): boolean => ROUTES.has(path);

/** `path` must be one of the link's. */
export function engineRouteOf(request: IncomingMessage, path: string): EngineRoute {
  const [method, serve] = ROUTES.get(path)!;
  allowOnly([method], request);
  return serve;
}
