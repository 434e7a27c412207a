import { ABSENT, type AvpDefinition, type AvpIndex } from '@roamwall/diameter';
import { hostProblem, realmProblem } from '@roamwall/policy';
import { pass, vulnerable, type Verdict } from '../countermeasure';
import { optional } from '../message/flaw';
import { codeOfRealm } from '../plmn';

/** When there are more, all are forgotten, so a peer that invents names costs time but no memory. */
const MAX_REMEMBERED = 1 << 15;

/** For a reason. A sender may write an IMSI into a name. */
export const shownName = (name: string): string => name.replace(/(\d{6})\d+/g, '$1…');

/** What OhOrFrmChk and DhDrFrmChk share: one AVP that may occur once, and must hold a name. */
export class NameForm {
  private readonly sound = new Set<string>();

  constructor(
    private readonly avp: AvpDefinition,
    private readonly kind: 'host name' | 'realm',
    private readonly needs3gppForm: boolean,
  ) {}

  judge(avps: AvpIndex): Verdict {
    const position = optional(avps, this.avp);
    if (position === ABSENT) return vulnerable(`The message has no ${this.avp.name}`);
    const name = avps.nameAt(position);
    if (name === undefined) return vulnerable(`${this.avp.name} is not 1 to 255 printable ASCII characters`);
    if (avps.hasPlainNameAt(position) && (!this.needs3gppForm || codeOfRealm(name) !== undefined)) return pass;
    if (!this.sound.has(name)) {
      const problem = this.problemOf(name);
      if (problem) return vulnerable(`${this.avp.name} ${shownName(name)} ${problem}`);
      if (this.sound.size === MAX_REMEMBERED) this.sound.clear();
      this.sound.add(name);
    }
    return pass;
  }

  /** A name is well formed if the policy's tables could hold it, and it cannot be taken for an IPv4 address. */
  private problemOf(name: string): string | undefined {
    const problem = this.kind === 'realm' ? realmProblem : hostProblem;
    if (problem(name) !== undefined || /(?:^|\.)\d+$/.test(name)) return `is not a well-formed ${this.kind}`;
    if (this.needs3gppForm && codeOfRealm(name) === undefined) return 'does not end in mncNNN.mccNNN.3gppnetwork.org';
    return undefined;
  }
}
