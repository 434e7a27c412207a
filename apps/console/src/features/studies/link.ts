import { studyNewsSchema } from '@roamwall/link';
import { bodyOf, type EngineRoute } from '../../server/http/engine-call';
import { MEGABYTE } from '../../server/http/json';

/** The largest survey, with the longest realms in every sighting, is about 20 MB. */
const MAX_NEWS_BYTES = 30 * MEGABYTE;

export const receiveStudyNews: EngineRoute = async (call) => {
  await call.services.liveStudies.receive(await bodyOf(call, studyNewsSchema, MAX_NEWS_BYTES), new Date());
  call.response.writeHead(204).end();
};
