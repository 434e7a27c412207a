import type { Server as HttpServer } from 'node:http';
import { join } from 'node:path';
import type { Endpoint } from '@roamwall/diameter';
import { claimDataFolder, listenOn, type HostPort, type Log } from '@roamwall/host';
import { DEFAULT_MIN_FREE_PERCENT, VulnerableMessageLog } from '@roamwall/meal/log';
import { BuiltInStore } from '@roamwall/state';
import { now } from './clock';
import { followConsole } from './console/console-source';
import { Firewall } from './firewall';
import { withDefaults, type EngineLimits } from './limits';
import { Listeners } from './listeners';
import { followFile } from './policy/file-source';
import { PolicyInstaller } from './policy/installer';
import type { PolicySource } from './policy/policy-source';
import { metricsOf } from './prometheus/metrics';
import { tlsMetrics } from './prometheus/tls-metrics';
import { closeRedis, openRedis, type RedisOptions } from './state/redis';
import { StateKeeper } from './state/state-keeper';
import { stateMetrics } from './prometheus/state-metrics';
import { createStatusServer } from './status-server';
import { CertificateKeeper, type TlsOptions } from './tls/certificate-keeper';

export interface EngineOptions {
  name: string;
  site: string;
  policy: { file: string } | { console: string; token: string };
  /** In place of the one in Local_Node. */
  originHost?: string;
  listen: readonly Endpoint[];
  /** For listening and dialling over TLS. */
  tls?: TlsOptions;
  http?: HostPort;
  dataDir: string;
  /** In place of the built-in store. */
  redis?: RedisOptions;
  logMinFreePercent?: number;
  limits?: Partial<EngineLimits>;
  /** The built form of `@roamwall/engine/review-thread`. Without it, checking a large policy holds up traffic. */
  reviewThread?: URL;
  log: Log;
}

export interface Engine {
  /** With the ports that it really has. */
  readonly listening: readonly Endpoint[];
  readonly http?: HostPort;
  /** Resolves once a policy is in force. */
  readonly ready: Promise<void>;
  /** Reads the TLS files and the configuration file again. If that throws, the last policy stays in force. */
  reload(): Promise<void>;
  /** Finishes what is pending, sends each peer a DPR, closes the log and saves the state. */
  stop(): Promise<void>;
}

/** Throws a `PlainError`, and leaves nothing running, if it cannot have its folder, its state, its file or a port. */
export async function startEngine(options: EngineOptions): Promise<Engine> {
  const { policy, originHost, site, log } = options;
  const folder = await claimDataFolder(options.dataDir, 'engine');
  const limits = withDefaults(options.limits);
  const redis =
    options.redis &&
    (await openRedis(options.redis, limits, log).catch((error: unknown) => {
      folder.release();
      throw error;
    }));
  const firewall = new Firewall({ originHost, site, limits, log, now, store: redis });
  const findingLog = traceFindings(firewall, join(folder.path, 'logs'), options);

  let certificates: CertificateKeeper | undefined;
  let listeners: Listeners | undefined;
  let status: HttpServer | undefined;
  let source: PolicySource | undefined;
  let state: StateKeeper | undefined;
  let stopping: Promise<void> | undefined;

  async function stop(): Promise<void> {
    listeners?.close();
    await certificates?.stop();
    await firewall.stop();
    if (redis) await closeRedis(redis, log);
    // The log first, so that its last file can still go to the console.
    await findingLog.close();
    await source?.stop();
    await state?.stop();
    status?.close().closeAllConnections();
    folder.release();
  }

  try {
    // Before the policy, which starts the dialling.
    certificates = options.tls && (await CertificateKeeper.open(options.tls, firewall.node, log));
    void firewall.ready.then(() => certificates?.review());
    // Before the policy and the peers, so that nothing is screened on part of the state.
    if (firewall.store instanceof BuiltInStore) state = await StateKeeper.open(firewall.store, folder.path, log);
    const installer = new PolicyInstaller(firewall, options.reviewThread);
    const parts = { dataDir: folder.path, installer, certificates, state };
    const followed = await ('file' in policy
      ? followFile(policy.file, installer, log)
      : followConsole({ ...options, ...policy, ...parts }, firewall, findingLog, log));
    source = followed;
    listeners = new Listeners(firewall.node, certificates, log);
    const listening: Endpoint[] = [];
    for (const endpoint of options.listen) listening.push(await listeners.open(endpoint));

    let http: HostPort | undefined;
    if (options.http) {
      const isReady = (): boolean => firewall.snapshot !== undefined && stopping === undefined;
      const metrics = [
        ...metricsOf(firewall, findingLog, followed),
        ...(certificates ? tlsMetrics(certificates) : []),
        ...(state ? stateMetrics(state) : []),
      ];
      status = createStatusServer({ firewall, metrics, isReady, limits, log });
      http = await listenOn(status, options.http, "the engine's HTTP routes", '--http');
      log.info(http, 'Serving HTTP');
    }
    return {
      listening,
      http,
      ready: firewall.ready,
      async reload() {
        await certificates?.reload();
        await followed.reload();
        certificates?.review();
      },
      stop: () => (stopping ??= stop()),
    };
  } catch (error) {
    await stop();
    throw error;
  }
}

function traceFindings(
  firewall: Firewall,
  folder: string,
  { logMinFreePercent, log }: EngineOptions,
): VulnerableMessageLog {
  const findingLog = new VulnerableMessageLog({
    folder,
    minFreePercent: logMinFreePercent ?? DEFAULT_MIN_FREE_PERCENT,
    now,
    isWanted: () => firewall.snapshot?.tables.System_Config_Options.Enable_Tracing === true,
    onSuspension: (cause) =>
      cause === undefined
        ? log.info('The vulnerable-message log has resumed')
        : log.warn({ cause }, 'The vulnerable-message log is suspended'),
  });
  firewall.findingListeners.push((_countermeasure, describe) => findingLog.record(describe));
  return findingLog;
}
