import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'roamwall-fuzz-'));
  return { folder, close: () => rmSync(folder, { recursive: true, force: true }) };
}
