import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { listenOn } from '@roamwall/host';
import { intervalBatchSchema, INTERVALS_PATH, REPORT_PATH, reportSchema } from '@roamwall/link';
import { onTestFinished } from 'vitest';

/** The console's end of the link, which a test can make send what the real one never would. */
export async function mockConsole(token) {
  const reports = [];
  const findings = [];
  const intervals = [];
  const repeats = [];
  const streams = new Set();
  let issued = 0;
  let line = '{"type":"heartbeat"}\n';
  let controls = '';
  let away = false;
  let losesReceipts = false;

  const server = createServer(async (request, response) => {
    if (away) return request.destroy();
    if (request.headers.authorization !== `Bearer ${token}`) return response.writeHead(401).end();
    if (request.url === INTERVALS_PATH) {
      for (const interval of intervalBatchSchema.parse(await json(request)).intervals) {
        const same = intervals.find(({ run, sequence }) => run === interval.run && sequence === interval.sequence);
        (same ? repeats : intervals).push(interval);
      }
      return losesReceipts ? request.socket.destroy() : response.writeHead(204).end();
    }
    if (request.url !== REPORT_PATH) {
      streams.add(response.on('close', () => streams.delete(response)));
      return response.write(controls + line);
    }
    const report = reportSchema.parse(await json(request));
    if (report.findings.some(({ sessionId }) => sessionId === 'unacceptable')) return response.writeHead(400).end();
    reports.push(report);
    findings.push(...report.findings);
    response.writeHead(204).end();
  });
  const { port } = await listenOn(server, { host: '127.0.0.1', port: 0 }, 'the console', '--http');
  onTestFinished(() => server.close().closeAllConnections());

  return {
    url: `http://127.0.0.1:${port}/`,
    reports,
    findings,
    intervals,
    /** The intervals that came again. */
    repeats,
    /** It stores intervals, and the link drops before it can say so. */
    setLosingReceipts: (value) => (losesReceipts = value),
    /** One of the countermeasures' counters, summed over the intervals. */
    counted: (name) => intervals.reduce((sum, { engine }) => sum + (engine.counters?.[name] ?? 0), 0),
    issue(config, fields = {}) {
      const snapshot = { format: 1, number: ++issued, version: `v${issued}`, config, ...fields };
      line = `${JSON.stringify({ type: 'snapshot', snapshot })}\n`;
      for (const stream of streams) stream.write(line);
    },
    control(fields) {
      const given = { format: 1, screening: true, peersOutOfService: [], ...fields };
      controls = `${JSON.stringify({ type: 'controls', controls: given })}\n`;
      for (const stream of streams) stream.write(controls);
    },
    beat() {
      for (const stream of streams) stream.write('{"type":"heartbeat"}\n');
    },
    setAway(value) {
      away = value;
      server.closeAllConnections();
    },
  };
}
