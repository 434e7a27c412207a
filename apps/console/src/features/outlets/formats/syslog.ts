import { hostname } from 'node:os';
import { labelOf, timeOf, type Outgoing } from '../records';
import { FACILITIES, type SettingsOf } from '../schemas';
import { toCef } from './cef';
import { toJson } from './json';

/** Under rsyslog's default of 8,096: a receiver may make a second record of what is over its limit. */
const MAX_SYSLOG_BYTES = 8000;

/** In syslog's words: critical, error, warning and notice. */
const LEVELS = { critical: 2, major: 3, minor: 4, warning: 5 };

const HOSTNAME =
  hostname()
    .replace(/[^!-~]/g, '')
    .slice(0, 255) || '-';

function levelOf(record: Outgoing): number {
  if (record.type === 'finding') return record.finding.action === 'detected' ? LEVELS.warning : LEVELS.minor;
  if (record.type === 'test' || record.notice.change === 'cleared') return LEVELS.warning;
  return LEVELS[record.notice.severity];
}

/** RFC 5424. It has no structured data, whose names need an enterprise number, and no BOM, which trips JSON and CEF parsers. */
export function toSyslog(record: Outgoing, settings: SettingsOf<'syslog' | 'siem'>): Buffer {
  const priority = FACILITIES[settings.facility] * 8 + levelOf(record);
  const header = `<${priority}>1 ${timeOf(record).toISOString()} ${HOSTNAME} roamwall - ${labelOf(record)} - `;
  const isCef = settings.kind === 'siem' && settings.format === 'cef' && record.type !== 'notice';
  // The longest fields give way, so that the record stays whole. Escapes make a field at most six times as long.
  for (let maxFieldBytes = MAX_SYSLOG_BYTES; ; maxFieldBytes = Math.floor(maxFieldBytes * 0.75)) {
    const message = Buffer.from(header + (isCef ? toCef(record, maxFieldBytes) : toJson(record, maxFieldBytes)));
    if (message.length <= MAX_SYSLOG_BYTES) return message;
  }
}
