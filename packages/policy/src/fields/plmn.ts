import { z } from 'zod';
import { isMcc, isVplmnId } from '../plmn-codes';
import { quote } from '../wording';
import type { About, RequiredField } from './field';
import { plainDigits, spreadsheetCause } from './numbers';
import { exactTextSchema, tidy, type Problem } from './schemas';

const codeSchema = (problem: Problem<string>): z.ZodType<string> =>
  z.preprocess(
    (value) =>
      typeof value === 'string' || typeof value === 'number' ? plainDigits(tidy(String(value))).toUpperCase() : value,
    exactTextSchema(64, problem),
  );

const lostZeros = (example: string) =>
  `If its leading zeros were lost, write it as text, like "${example}": in double quotes in JSON, or in a column formatted as Text.`;

function plmnProblem(code: string): string | undefined {
  if (/^\d{5,6}$/.test(code)) return undefined;
  if (/^\d{1,4}$/.test(code))
    return `${quote(code)} is too short: an MCC and MNC have 5 or 6 digits. ${lostZeros('00101')}`;
  return `${quote(code)} is not an MCC and MNC.${spreadsheetCause(code)} Write 5 or 6 digits with nothing between them, like "23415".`;
}

function nodeIdProblem(id: string): string | undefined {
  if (isMcc(id) || isVplmnId(id)) return undefined;
  if (/^\d{1,2}$/.test(id)) return `${quote(id)} is too short: an MCC has 3 digits. ${lostZeros('001')}`;
  if (/^\d{3}$/.test(id)) return `${quote(id)} is not an MCC. Write 100 to 999, or 001 for a test network.`;
  return (
    `${quote(id)} is neither an MCC nor a VPLMN ID.${spreadsheetCause(id)} Write 3 digits, or 6 in TBCD with any leading zeros, ` +
    'where only the third may be F: 262/01 is "62F210".'
  );
}

export const plmn = (about: About): RequiredField<string> => ({
  ...about,
  kind: 'plmn',
  presence: 'required',
  range: 'a string of 5 or 6 digits',
  schema: codeSchema(plmnProblem),
});

function imsiPrefixProblem(prefix: string): string | undefined {
  if (/^\d{5,15}$/.test(prefix)) return undefined;
  if (/^\d{1,4}$/.test(prefix))
    return `${quote(prefix)} is too short: write at least an MCC and MNC. ${lostZeros('00101')}`;
  return `${quote(prefix)} is not the start of an IMSI.${spreadsheetCause(prefix)} Write 5 to 15 digits and nothing else.`;
}

export const imsiPrefix = (about: About): RequiredField<string> => ({
  ...about,
  kind: 'imsiPrefix',
  presence: 'required',
  range: 'a string of 5 to 15 digits',
  schema: codeSchema(imsiPrefixProblem),
});

export const nodeId = (about: About): RequiredField<string> => ({
  ...about,
  kind: 'nodeId',
  presence: 'required',
  range: 'an MCC (100 to 999, or 001), or a VPLMN ID as 6 hex digits of TBCD',
  schema: codeSchema(nodeIdProblem),
});
