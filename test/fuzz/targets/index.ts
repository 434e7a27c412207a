import { avps } from './avps';
import { capture } from './capture';
import { config } from './config';
import { dictionary } from './dictionary';
import { evidence } from './evidence';
import { framer } from './framer';
import { keptFiles } from './kept-files';
import { path } from './path';
import { redisRecord } from './redis-record';
import { stateFiles } from './state-files';
import { archive, csv, workbook } from './tables';
import { tshark } from './tshark';

export const TARGETS = [
  framer,
  avps,
  path,
  tshark,
  evidence,
  capture,
  config,
  csv,
  workbook,
  archive,
  dictionary,
  keptFiles,
  stateFiles,
  redisRecord,
];
