import type { Log } from '@roamwall/host';
import { ApiKeyService } from '../features/access/key-service';
import { AccessService } from '../features/access/service';
import { createSessions } from '../features/access/sessions';
import { UserService } from '../features/access/user-service';
import { AlarmService } from '../features/alarms/service';
import { AuditService } from '../features/audit/service';
import { CaptureService } from '../features/captures/service';
import { DictionaryService } from '../features/dictionary/service';
import { ControlService } from '../features/engines/control-service';
import { EngineService } from '../features/engines/service';
import { SnapshotStreams } from '../features/engines/snapshot-streams';
import { EngineTokenService } from '../features/engines/token-service';
import { EventService } from '../features/events/service';
import { EvidenceService } from '../features/evidence/service';
import { ExceptionService } from '../features/exceptions/service';
import { FindingService } from '../features/findings/service';
import { GettingStartedService } from '../features/getting-started/service';
import { LogService } from '../features/logs/service';
import { MeasurementService } from '../features/measurements/service';
import { OutletService } from '../features/outlets/service';
import { ProposalService } from '../features/proposals/service';
import { SettingsService } from '../features/settings/service';
import { ChangedMessages } from '../features/studies/changed-messages';
import { LiveStudies } from '../features/studies/live-studies';
import { ShadowService } from '../features/studies/shadow-service';
import { SurveyService } from '../features/studies/survey-service';
import { WhatIfService } from '../features/studies/what-if-service';
import { SubscriberService } from '../features/subscribers/service';
import { TableService } from '../features/tables/service';
import { TransferService } from '../features/transfer/service';
import { ApprovalService } from '../features/versions/approval-service';
import { ConfirmationService } from '../features/versions/confirmation-service';
import { DiffService } from '../features/versions/diff-service';
import { PendingService } from '../features/versions/pending-service';
import { PromotionService } from '../features/versions/promotion-service';
import { RollbackTimer } from '../features/versions/rollback-timer';
import { VersionService } from '../features/versions/service';
import { TrialService } from '../features/versions/trial-service';
import { Turns } from '../features/versions/turns';
import { HealthService } from './database/health';
import type { Database } from './database/open';
import type { Foundation, Worker } from './foundation';

export type Services = Awaited<ReturnType<typeof createServices>>;

interface ServiceOptions {
  adminApiKey?: string;
  engineTokens: string[];
  dataDir: string;
  collectionMinFreePercent?: number;
  maxAvpDepth?: number;
  occasionalPeers?: readonly string[];
  log: Log;
}

/** The one place where the services meet. */
export async function createServices(database: Database, options: ServiceOptions) {
  const { adminApiKey, engineTokens, dataDir, log } = options;
  const audit = new AuditService(database);
  const events = new EventService(database);
  const foundation: Foundation = { database, audit, log, dataDir, maxAvpDepth: options.maxAvpDepth };

  const users = new UserService(database, audit);
  const apiKeys = new ApiKeyService(database, audit);
  const access = new AccessService(await createSessions(database, audit, log), users, apiKeys, adminApiKey);

  const streams = new SnapshotStreams(database, log);
  const turns = new Turns(database, events, streams);
  const versions = new VersionService(database, audit);
  const confirmations = new ConfirmationService(database, turns, audit, events);
  const promotions = new PromotionService(database, turns, versions, confirmations, audit);
  const trials = new TrialService(database, turns, audit);
  const rollbackTimer = new RollbackTimer(confirmations, log);

  const findings = new FindingService(foundation);
  const engines = new EngineService(database, streams, findings, audit);
  const alarms = new AlarmService(foundation, engines, options.occasionalPeers);
  const measurements = new MeasurementService(foundation, (batch, now) => alarms.counted(batch, now));
  const subscribers = new SubscriberService(foundation, streams, engines);
  const logs = new LogService(foundation, options.collectionMinFreePercent);
  const outlets = new OutletService(foundation, alarms.notices, findings.feed);
  alarms.watch(logs);
  alarms.watch(outlets);

  const tables = new TableService(database, audit);
  const captures = new CaptureService(foundation);
  const whatIfs = new WhatIfService(foundation, captures);
  const surveys = new SurveyService(foundation, turns);
  const liveStudies = new LiveStudies(foundation);
  const workers: Worker[] = [
    ...[rollbackTimer, findings, measurements, subscribers, logs, outlets, alarms],
    ...[captures, whatIfs, liveStudies],
  ];

  return {
    ...{ log, audit, events, users, apiKeys, access },
    ...{ engines, findings, measurements, alarms, subscribers, logs, outlets },
    ...{ streams, versions, confirmations, promotions, trials, tables },
    ...{ captures, whatIfs, surveys, liveStudies },
    shadows: new ShadowService(foundation, turns),
    changedMessages: new ChangedMessages(foundation),
    proposals: new ProposalService(foundation, captures, surveys),
    exceptions: new ExceptionService(findings, versions, tables),
    health: new HealthService(database, log),
    evidence: new EvidenceService(foundation, findings),
    controls: new ControlService(database, streams, audit),
    engineTokens: new EngineTokenService(database, streams, audit, engineTokens),
    approvals: new ApprovalService(database, turns, promotions, trials, audit),
    diffs: new DiffService(database),
    pending: new PendingService(database),
    settings: new SettingsService(database, turns, audit),
    transfer: new TransferService(database, audit, versions),
    dictionary: new DictionaryService(database, audit),
    gettingStarted: new GettingStartedService(database, audit, versions),
    /** Awaited before any request is served. */
    async start() {
      for (const worker of workers) await worker.start();
    },
    async stop() {
      await Promise.all(workers.map(async (worker) => worker.stop()));
      streams.stop();
    },
  };
}
