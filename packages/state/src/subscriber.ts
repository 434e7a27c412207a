/**
 * A string of up to 15 digits, as the number that they make behind a leading 1. That keeps its leading zeros and its
 * length, and a prefix is a division away: the IMSI 00101… and the PLMN 00101 both start 100101.
 */
export type Digits = number;

export const NO_PLMN: Digits = 0;

/** The smallest step that a time of this century keeps in a double. It orders what happens within a millisecond. */
export const ORDER_STEP = 1 / 2048;

export const digitsOf = (text: string): Digits => Number(`1${text}`);
export const textOfDigits = (digits: Digits): string => String(digits).slice(1);

/** A subscriber's place at one MME or SGSN. Names are in lower case. */
export class Registration {
  /** Empty while there is no registration. */
  node = '';
  /** Kept for an inbound roamer only. */
  hss = '';
  /** Kept for an outbound roamer only. */
  plmn: Digits = NO_PLMN;
  /** Orders it against the messages that would end it. */
  madeAt = 0;

  get present(): boolean {
    return this.node !== '';
  }

  end(): void {
    this.node = this.hss = '';
    this.plmn = NO_PLMN;
    this.madeAt = 0;
  }

  copy({ node, hss, plmn, madeAt }: Registration): void {
    this.node = node;
    this.hss = hss;
    this.plmn = plmn;
    this.madeAt = madeAt;
  }
}

/** What one countermeasure knows of a subscriber. Times are milliseconds since 1970. */
export class Memory {
  /** Zero while it knows nothing. */
  expiresAt = 0;
  /** TimeDistChk's last place, and the PLMN that SrcHostValMme saw authenticate. */
  plmn: Digits = NO_PLMN;
  seenAt = 0;
  readonly mme = new Registration();
  readonly sgsn = new Registration();

  forget(): void {
    this.expiresAt = this.seenAt = 0;
    this.plmn = NO_PLMN;
    this.mme.end();
    this.sgsn.end();
  }

  copy(other: Memory): void {
    this.expiresAt = other.expiresAt;
    this.plmn = other.plmn;
    this.seenAt = other.seenAt;
    this.mme.copy(other.mme);
    this.sgsn.copy(other.sgsn);
  }
}

/** All that is known of one subscriber. One of these is filled again for each message. */
export class Subscriber {
  readonly TimeDistChk = new Memory();
  readonly PreLocChk = new Memory();
  readonly SrcHostValHss = new Memory();
  readonly SrcHostValMme = new Memory();

  /** When the last of its memories expires. */
  get expiresAt(): number {
    const { TimeDistChk, PreLocChk, SrcHostValHss, SrcHostValMme } = this;
    return Math.max(TimeDistChk.expiresAt, PreLocChk.expiresAt, SrcHostValHss.expiresAt, SrcHostValMme.expiresAt);
  }
}

export type MemoryName = Exclude<keyof Subscriber, 'expiresAt'>;

export const MEMORY_NAMES: readonly MemoryName[] = ['TimeDistChk', 'PreLocChk', 'SrcHostValHss', 'SrcHostValMme'];
