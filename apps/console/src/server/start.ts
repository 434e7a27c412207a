import {
  claimDataFolder,
  HTTP_LIMITS,
  HttpRefusals,
  limitsWithDefaults,
  ThrottledLog,
  TrustedProxies,
  type ExchangeListener,
  type HostPort,
  type HttpLimits,
  type Log,
  type CertificateFiles,
} from '@roamwall/host';
import { postgresFolderIn, startEmbeddedPostgres } from '../embedded-postgres';
import { checkAdminPassword, createAdminOnce } from '../features/access/admin';
import { openDatabase } from './database/open';
import { showPresence } from './database/presence';
import { Gate } from './http/gate';
import { sendError } from './http/json';
import { openListener } from './http/listener';
import type { Pages } from './http/next-pages';
import { createRoutes, forEnginesOnly } from './http/routes';
import { Refusal } from './refusal';
import { createServices } from './services';

export interface ConsoleOptions {
  dataDir: string;
  http: HostPort;
  https?: CertificateFiles;
  httpLimits?: Partial<HttpLimits>;
  /** How deep the groups of a message are decoded for display. */
  maxAvpDepth?: number;
  /** Addresses and CIDR blocks whose X-Forwarded-For is believed. */
  trustedProxies?: readonly string[];
  /** Whether an engine of the same command needs a way in: see `localEngineUrl`. */
  hasLocalEngine?: boolean;
  /** Peers that connect only now and then, and so raise no PeerDown. */
  occasionalPeers?: readonly string[];
  /** Without it, the console runs a PostgreSQL of its own in the data folder. */
  databaseUrl?: string;
  adminPassword?: string;
  adminApiKey?: string;
  engineTokens: string[];
  /** A configuration file that becomes the production version when the database has none. */
  seed?: { name: string; config: unknown };
  /** The disk floor for collecting logs, until an administrator sets one. */
  collectionMinFreePercent?: number;
  log: Log;
  /** Called on the first start only: with the generated password, or without one when `adminPassword` was used. */
  onAdminCreated: (password: string | undefined) => void;
}

export interface RunningConsole {
  url: string;
  /** With HTTPS, a plain port on the loopback address for the engine's link alone: a certificate seldom names that address. */
  localEngineUrl: string;
  /** Whether `seed` became the production version. */
  seeded: boolean;
  stop(): Promise<void>;
}

interface Installation {
  migrationsFolder: string;
  startPages: (address: HostPort) => Promise<Pages>;
}

const unavailable: ExchangeListener = ({ response }) =>
  sendError(response, new Refusal('SERVICE_UNAVAILABLE', 'The console is starting or stopping; try again shortly.'));

export async function startServer(options: ConsoleOptions, installation: Installation): Promise<RunningConsole> {
  const { log } = options;
  const undo: (() => Promise<void> | void)[] = [];
  const unwind = async () => {
    for (const step of undo.reverse()) {
      try {
        await step();
      } catch (error) {
        log.warn({ err: error }, 'Part of the console did not stop cleanly');
      }
    }
  };

  try {
    checkAdminPassword(options.adminPassword);
    const folder = await claimDataFolder(options.dataDir, 'console');
    undo.push(() => folder.release());

    const limits = limitsWithDefaults(HTTP_LIMITS, options.httpLimits);
    const refusalLog = new ThrottledLog(log);
    undo.push(() => refusalLog.close());
    const refusals = new HttpRefusals(refusalLog);

    // The port comes before the database, so that a taken one is reported at once.
    let handle = unavailable;
    const serve: ExchangeListener = (exchange) => handle(exchange);
    const listener = await openListener({ ...options, limits, refusals }, serve);
    undo.push(listener.close);
    let localEngineUrl = listener.url;
    if (options.https && options.hasLocalEngine) {
      const loopback = await openListener(
        { http: { host: '127.0.0.1', port: 0 }, limits, refusals, log },
        forEnginesOnly(serve),
      );
      undo.push(loopback.close);
      localEngineUrl = loopback.url;
    }

    let databaseUrl = options.databaseUrl;
    if (!databaseUrl) {
      const postgres = await startEmbeddedPostgres({ folder: postgresFolderIn(folder.path), log });
      undo.push(() => postgres.stop());
      databaseUrl = postgres.url;
    }
    const { database, close } = await openDatabase(databaseUrl, installation.migrationsFolder, log);
    undo.push(close);
    undo.push(await showPresence(databaseUrl));

    const services = await createServices(database, { ...options, dataDir: folder.path });
    undo.push(() => services.stop());
    await services.start();
    await createAdminOnce(services.users, options);
    const seeded =
      options.seed !== undefined && (await services.promotions.seed(options.seed.name, options.seed.config));

    const pages = await installation.startPages(listener.address);
    undo.push(() => pages.stop());

    handle = createRoutes(services, pages, new Gate(limits, new TrustedProxies(options.trustedProxies), refusals));
    undo.push(() => {
      handle = unavailable;
    });
    let stopped: Promise<void> | undefined;
    return { url: listener.url, localEngineUrl, seeded, stop: () => (stopped ??= unwind()) };
  } catch (error) {
    await unwind();
    throw error;
  }
}
