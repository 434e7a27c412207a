import type { VulnerableMessage } from '../vulnerable-message';

const MAX_ROW_CHARACTERS = 2000;

const ACTIONS = { detected: 'Detected', dropped: 'Discarded', rejected: 'Rejected' } as const;
const ROAMER_TYPES = { inbound: 'Inbound_Roamer', outbound: 'Outbound_Roamer' } as const;

/** Nearly every field is of this kind, and needs no more work on the message path. */
const PLAIN = /^(?:\w[\w.:;-]*)?$/;

/** The 13 fields of a finding as one CSV row, line end included. An overlong row loses the ends of its longest fields. */
export function formatRow(finding: VulnerableMessage): string {
  let fields = [
    finding.time,
    String(finding.applicationId),
    String(finding.commandCode),
    finding.originRealm ?? '',
    finding.originHost ?? '',
    finding.destinationRealm ?? '',
    finding.destinationHost ?? '',
    ACTIONS[finding.action],
    finding.request ? 'Request' : 'Response',
    finding.countermeasure,
    finding.sessionId ?? '',
    finding.peer,
    finding.roamerType ? ROAMER_TYPES[finding.roamerType] : '',
  ];
  let row = rowOf(fields);
  while (row.length > MAX_ROW_CHARACTERS) {
    const longest = Math.min(MAX_ROW_CHARACTERS, Math.max(...fields.map(({ length }) => length)));
    fields = fields.map((field) => cut(field, Math.floor(longest * 0.8)));
    row = rowOf(fields);
  }
  return row;
}

const rowOf = (fields: string[]): string => `${fields.map(cell).join(',')}\n`;

/** Never between the halves of a surrogate pair. */
const cut = (text: string, length: number): string => text.slice(0, length).replace(/[\ud800-\udbff]$/, '');

/** Keeps a peer's text from ending the field, driving a terminal, or running as a formula in a spreadsheet. */
function cell(text: string): string {
  if (PLAIN.test(text)) return text;
  const inert = text.replace(/[^\P{Cc}\t\r\n]/gu, '\ufffd').replace(/^(?=[\t\r\n]|\s*[=+\-@])/, "'");
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
