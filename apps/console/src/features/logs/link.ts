import { logFileLabelSchema } from '@roamwall/link';
import { queryOf, type EngineRoute } from '../../server/http/engine-call';
import { chunksOf, sendJson } from '../../server/http/json';

export const receiveLogFile: EngineRoute = async (call) => {
  const { request, response, services } = call;
  const label = queryOf(call, logFileLabelSchema);
  try {
    sendJson(response, 200, await services.logs.collector.receive(label, chunksOf(request), new Date()));
  } finally {
    // An engine that is still sending must not be left waiting for room.
    request.resume();
  }
};
