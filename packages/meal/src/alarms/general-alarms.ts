import { AT_ONCE, type AlarmType } from './alarm-type';
import { MINUTE, REPORT_LIFE_MS, SECOND } from './timing';

const SETTLE_MS = 10 * SECOND;
const SETTLED = `${SETTLE_MS / SECOND} seconds`;
const SILENCE_MS = 30 * SECOND;

/** Those that belong to no countermeasure. */
export const GENERAL_ALARMS = {
  EngineSilent: {
    title: 'Engine silent',
    severity: 'critical',
    meaning: `The console has had no report from this engine for ${SILENCE_MS / SECOND} seconds. It has either stopped, or still relays with its last policy where nobody can see it. Its other alarms stay as they were.`,
    advice:
      "Check the engine's process, its log, and its network path to the console. If it was retired, forget it on the Engines page.",
    clears: `When the engine has reported for ${SETTLED}, or is forgotten.`,
    raiseAfterMs: SILENCE_MS - REPORT_LIFE_MS,
    clearAfterMs: SETTLE_MS,
  },
  EngineWrongVersion: {
    title: 'Engine on the wrong version',
    severity: 'major',
    meaning:
      'The engine does not run the version that was promoted, or put on trial for it, so it screens and routes by other rules than the console shows.',
    advice:
      "If it refused the version, correct what it names and promote again. If not, check in the engine's log that its stream from the console is open, and that no proxy holds it back.",
    clears: 'When the engine reports the version that it should run.',
    // Time to send and compile the largest policy.
    raiseAfterMs: 30 * SECOND,
    clearAfterMs: 0,
  },
  PeerDown: {
    title: 'Peer down',
    severity: 'major',
    meaning:
      'The engine has no usable connection to a peer that is in service. Requests for it take another route if there is one, and are refused if not.',
    advice:
      "Read in the engine's log why the connection ended or was refused, and call whoever runs the peer. For planned work, take the peer out of service on the Engines page.",
    clears: `${SETTLED} after the peer is open, out of service, or gone from the policy.`,
    // RFC 6733 §2.1 has a peer dial again after 30 seconds, as it must when an engine restarts.
    raiseAfterMs: 40 * SECOND,
    clearAfterMs: SETTLE_MS,
  },
  CertificateExpiring: {
    title: 'Certificate expiring',
    severity: 'minor',
    meaning:
      "A certificate that Diameter over TLS rests on is near its end, or past it: the engine's own, a CA's or a connected peer's. Open connections outlast it, but none can be made with it afterwards. The alarm is major in the last week, and critical from the last day.",
    advice:
      "Replace the files of --tls-cert and --tls-key, or renew or remove the CA in --tls-ca; the engine needs no restart. For a peer's, tell whoever runs it. The engine sees a peer's new certificate only when it connects again.",
    clears: `${SETTLED} after the certificate is replaced or removed, or its peer disconnects.`,
    raiseAfterMs: 0,
    clearAfterMs: SETTLE_MS,
  },
  CertificateRefused: {
    title: 'TLS file refused',
    severity: 'major',
    meaning:
      'The file of --tls-cert, --tls-key or --tls-ca has changed into something that the engine cannot use. It goes on with the last good one, which it will not have after a restart.',
    advice: 'Mend the file that the alarm names, and do not restart the engine before then.',
    clears: 'When the engine has taken up the files.',
    // A renewal writes the certificate and the key one after the other.
    raiseAfterMs: SETTLE_MS,
    clearAfterMs: 0,
  },
  ScreeningDisabled: {
    title: 'Screening disabled',
    severity: 'major',
    meaning: 'Somebody told this engine, or its site, to relay without screening. Attacks pass, and leave no finding.',
    advice: 'Ask whoever disabled it whether the reason still holds, and enable screening on the Engines page.',
    clears: 'When the engine reports that it screens again.',
    ...AT_ONCE,
  },
  StoreUnreachable: {
    title: 'State store unreachable',
    severity: 'critical',
    meaning:
      'The engine cannot read or write subscriber state, so the stateful countermeasures cannot judge, and learn nothing.',
    advice: 'Check the store, and the network between it and the engine. The Engines page shows the last error.',
    clears: `When the engine has reached its store for ${SETTLED}.`,
    raiseAfterMs: 3 * SECOND,
    clearAfterMs: SETTLE_MS,
  },
  StoreFull: {
    title: 'State store full',
    severity: 'major',
    meaning:
      'To make room, the engine forgets state before it expires. A subscriber who is forgotten looks new to the stateful countermeasures, which can then miss an attack or refuse an honest message.',
    advice:
      "The engine's log says which limit was reached. Raise --max-subscribers or --max-reset-marks, or shorten the times in TTL_Config.",
    clears: 'When the store has been under 95% full, and has forgotten nothing early, for a minute.',
    raiseAfterMs: 0,
    clearAfterMs: MINUTE,
  },
  StoreUnsaved: {
    title: 'State store not saved',
    severity: 'major',
    meaning:
      'The engine cannot write its subscriber state to disk. It still screens, with the state in its memory, but a restart now would lose what has changed, or all of it.',
    advice:
      'Free room on the disk of its data folder, or mend the error that the alarm names, and do not restart the engine meanwhile. It catches up by itself.',
    clears: `When saving has caught up, and has worked for ${SETTLED}.`,
    raiseAfterMs: 0,
    clearAfterMs: SETTLE_MS,
  },
  StoreDamaged: {
    title: 'Saved state damaged',
    severity: 'minor',
    meaning:
      'At its start the engine found its saved subscriber state damaged or incomplete, and kept what it could trust. The alarm is major if state was lost: a subscriber who was forgotten looks new, and the learning period has started again.',
    advice:
      'After a loss, watch the findings of PreLocChk, SrcHostValHss and SrcHostValMme: where If_No_State is Enforce, they can refuse honest roamers. Check the disk. Damaged files are in state/damaged in the data folder; they hold IMSIs, so delete them when you have no use for them.',
    clears: 'An hour after the engine started, or when it next starts with sound files.',
    ...AT_ONCE,
  },
  LoggingSuspended: {
    title: 'Logging suspended',
    severity: 'minor',
    meaning:
      'The engine writes no vulnerable-message log, and the rows that it skips are lost. It still screens, relays and counts.',
    advice:
      "If the disk is short of room, free some or lower --log-min-free-percent, and check that the console collects the engine's files. In a flood, logging resumes by itself when the flood ebbs.",
    clears: `When logging has run again for ${SETTLED}.`,
    raiseAfterMs: 0,
    clearAfterMs: SETTLE_MS,
  },
  CollectionSuspended: {
    title: 'Log collection suspended',
    severity: 'minor',
    meaning:
      'The console does not take closed log files from engines. They keep the files, until their own disks run short and they suspend logging.',
    advice: "Free room on the console's disk, or mend the error that the alarm names. See the Log files page.",
    clears: `When collection has been possible for ${SETTLED}.`,
    raiseAfterMs: 0,
    clearAfterMs: SETTLE_MS,
  },
  ExportFailed: {
    title: 'Log export failed',
    severity: 'minor',
    meaning: 'An export job could not copy the collected logs to its server, which now lacks the latest of them.',
    advice:
      "Read the job's error on the Log files page. Check the server's address, host key, account and free room, and run the job again.",
    clears: `${SETTLED} after the job succeeds or is removed.`,
    raiseAfterMs: 0,
    clearAfterMs: SETTLE_MS,
  },
  OutletFailing: {
    title: 'Outlet failing',
    severity: 'major',
    meaning:
      'The console cannot deliver to this outlet. Whoever relies on it hears nothing, and may think all is well.',
    advice:
      "Watch this console meanwhile. An administrator can read the error on the Outlets page, check the receiver, and use the outlet's test button.",
    clears: `${SETTLED} after the outlet delivers again or is removed.`,
    raiseAfterMs: 0,
    clearAfterMs: SETTLE_MS,
  },
} satisfies Record<string, Omit<AlarmType, 'name' | 'countermeasure'>>;

export type GeneralAlarmName = keyof typeof GENERAL_ALARMS;
