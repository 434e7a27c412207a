import { apiKeysRouter } from '../features/access/key-router';
import { sessionRouter } from '../features/access/session-router';
import { usersRouter } from '../features/access/user-router';
import { alarmsRouter } from '../features/alarms/router';
import { auditRouter } from '../features/audit/router';
import { capturesRouter } from '../features/captures/router';
import { dictionaryRouter } from '../features/dictionary/router';
import { peersRouter } from '../features/engines/peer-router';
import { enginesRouter, sitesRouter } from '../features/engines/router';
import { engineTokensRouter } from '../features/engines/token-router';
import { eventsRouter } from '../features/events/router';
import { evidenceRouter } from '../features/evidence/router';
import { exceptionsRouter } from '../features/exceptions/router';
import { findingsRouter } from '../features/findings/router';
import { gettingStartedRouter } from '../features/getting-started/router';
import { logsRouter } from '../features/logs/router';
import { measurementsRouter } from '../features/measurements/router';
import { outletsRouter } from '../features/outlets/router';
import { proposalsRouter } from '../features/proposals/router';
import { settingsRouter } from '../features/settings/router';
import { changedMessagesRouter, shadowsRouter, surveysRouter, whatIfsRouter } from '../features/studies/router';
import { subscribersRouter } from '../features/subscribers/router';
import { tablesRouter } from '../features/tables/router';
import { transferRouter } from '../features/transfer/router';
import { approvalsRouter } from '../features/versions/approval-router';
import { promotionsRouter } from '../features/versions/promotion-router';
import { versionsRouter } from '../features/versions/router';
import { trialsRouter } from '../features/versions/trial-router';
import { router } from './trpc';

export const appRouter = router({
  session: sessionRouter,
  users: usersRouter,
  apiKeys: apiKeysRouter,
  settings: settingsRouter,
  versions: versionsRouter,
  promotions: promotionsRouter,
  trials: trialsRouter,
  approvals: approvalsRouter,
  tables: tablesRouter,
  transfer: transferRouter,
  dictionary: dictionaryRouter,
  gettingStarted: gettingStartedRouter,
  captures: capturesRouter,
  whatIfs: whatIfsRouter,
  shadows: shadowsRouter,
  changedMessages: changedMessagesRouter,
  surveys: surveysRouter,
  proposals: proposalsRouter,
  exceptions: exceptionsRouter,
  engines: enginesRouter,
  sites: sitesRouter,
  peers: peersRouter,
  alarms: alarmsRouter,
  engineTokens: engineTokensRouter,
  measurements: measurementsRouter,
  events: eventsRouter,
  findings: findingsRouter,
  evidence: evidenceRouter,
  subscribers: subscribersRouter,
  outlets: outletsRouter,
  logs: logsRouter,
  audit: auditRouter,
});

export type AppRouter = typeof appRouter;
