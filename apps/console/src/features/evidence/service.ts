import { pcapOf } from '@roamwall/capture';
import type { Download } from '../../server/download';
import type { Foundation } from '../../server/foundation';
import { Refusal } from '../../server/refusal';
import type { Role } from '../access/roles';
import type { FindingService } from '../findings/service';
import { decodeMessage } from './decode-message';
import { findingFor, messageFor, seesSubscribers } from './masking';
import { readPastPolicy } from './past-policy';

/** What lies behind one finding, as a role may see it. */
export class EvidenceService {
  constructor(
    private readonly foundation: Foundation,
    private readonly findings: FindingService,
  ) {}

  async get(role: Role, id: number) {
    const { message, ...finding } = await this.findings.find(id);
    const { isKnown, rule, dictionary } = await readPastPolicy(this.foundation.database, finding);
    return {
      ...findingFor(role, finding),
      masked: !seesSubscribers(role),
      snapshot: finding.snapshot && { ...finding.snapshot, known: isKnown },
      rule,
      message:
        message &&
        decodeMessage(role, message, { dictionary, imsi: finding.imsi, maxDepth: this.foundation.maxAvpDepth }),
    };
  }

  async pcap(role: Role, id: number): Promise<Download> {
    const { message, snapshot, imsi, time } = await this.findings.find(id);
    if (!message) throw new Refusal('NOT_FOUND', `Finding ${id} was stored without its message.`);
    const { dictionary } = await readPastPolicy(this.foundation.database, { snapshot, rule: null });
    const bytes = messageFor(role, message, imsi, dictionary);
    return {
      name: `finding-${id}${seesSubscribers(role) ? '' : '-masked'}.pcap`,
      body: pcapOf([{ time: new Date(time), bytes, from: 'peer', to: 'engine' }]),
    };
  }
}
