import { avpNamed, type AvpDefinition } from '@roamwall/diameter';
import type { Row } from '@roamwall/policy';
import type { Dictionary } from '@roamwall/policy/dictionary';
import { ByCommand } from '../by-command';
import { FORM_OF } from '../message/value-forms';

export const CODE = 0;
export const VENDOR = 1;
/** 0 in a free slot. */
export const FORM = 2;
export const INDEX = 3;
export const STRIDE = 4;

const FAILED_AVP = avpNamed('Failed-AVP');

export interface Listed {
  readonly avp: AvpDefinition;
  /** What a grouped AVP may hold. None for Failed-AVP, which quotes whatever was wrong with the request. */
  readonly members: AvpList | undefined;
  /** Of the first row that admits it, or admits a path through it. None for a member that the dictionary supplies. */
  readonly index: number | undefined;
}

/** The AVPs that one level of a message may hold, as a hash table that is at most half full. */
export class AvpList {
  slots = new Int32Array(STRIDE);
  /** Keeps an offset within `slots`, and at the start of a slot. */
  mask = 0;
  listed: readonly Listed[] = [];

  fill(listed: readonly Listed[]): this {
    const size = STRIDE << (33 - Math.clz32(listed.length));
    this.slots = new Int32Array(size);
    this.mask = size - STRIDE;
    this.listed = listed;
    for (const [index, { avp }] of listed.entries()) {
      this.slots.set([avp.code, avp.vendor, FORM_OF[avp.type], index], this.slotOf(avp.code | 0, avp.vendor | 0));
    }
    return this;
  }

  /** The offset of the AVP's slot, or of a free one. */
  slotOf(code: number, vendor: number): number {
    const { slots, mask } = this;
    let slot = (Math.imul(code, 0x9e3779b1) >>> 12) & mask;
    while ((slots[slot + CODE] !== code || slots[slot + VENDOR] !== vendor) && slots[slot + FORM] !== 0) {
      slot = (slot + STRIDE) & mask;
    }
    return slot;
  }
}

/** What rows say of one place in a message. */
class Place {
  readonly children = new Map<AvpDefinition, Place>();
  withMembers = false;

  constructor(readonly index?: number) {}

  child(avp: AvpDefinition, index: number): Place {
    if (!this.children.has(avp)) this.children.set(avp, new Place(index));
    return this.children.get(avp)!;
  }
}

/** Compiles AVPWLScr_Config. The list of what the dictionary defines for a group is made once, and may hold itself. */
export class AvpLists {
  readonly forRequests = new ByCommand<AvpList>();
  readonly forAnswers = new ByCommand<AvpList>();
  private readonly defined = new Map<AvpDefinition, AvpList>();

  constructor(
    rows: readonly Row<'AVPWLScr_Config'>[],
    private readonly dictionary: Dictionary,
  ) {
    this.compile(rows, 'Request', this.forRequests);
    this.compile(rows, 'Answer', this.forAnswers);
    // A map's iterator also meets what is added meanwhile, so a long chain of groups needs no recursion.
    for (const [group, list] of this.defined) list.fill(this.listedAt(new Place(), this.membersOf(group)));
  }

  private compile(rows: readonly Row<'AVPWLScr_Config'>[], side: 'Request' | 'Answer', into: ByCommand<AvpList>): void {
    const tops = new Map<AvpList, Place>();
    for (const [index, row] of rows.entries()) {
      if (row.Message_Type !== side && row.Message_Type !== 'Both') continue;
      const path = this.dictionary.resolve(row.AVP_Name);
      for (const code of row.Command_Code_List) {
        const list = into.entry(row.Application_ID, code, () => new AvpList());
        if (!tops.has(list)) tops.set(list, new Place());
        path.reduce((place, avp) => place.child(avp, index), tops.get(list)!).withMembers ||= row.With_Members;
      }
    }
    for (const [list, top] of tops) list.fill(this.listedAt(top, []));
  }

  /** `defined` are admitted with all their members, whatever the rows say of them. */
  private listedAt({ children }: Place, defined: readonly AvpDefinition[]): Listed[] {
    const whole = new Set(defined);
    return [...new Set([...children.keys(), ...defined])].map((avp) => {
      const place = children.get(avp) ?? new Place();
      const members = avp.type === 'Grouped' ? this.listOf(avp, place, place.withMembers || whole.has(avp)) : undefined;
      return { avp, members, index: place.index };
    });
  }

  private listOf(group: AvpDefinition, place: Place, withMembers: boolean): AvpList | undefined {
    if (withMembers && group === FAILED_AVP) return undefined;
    if (!withMembers || place.children.size > 0) {
      return new AvpList().fill(this.listedAt(place, withMembers ? this.membersOf(group) : []));
    }
    if (!this.defined.has(group)) this.defined.set(group, new AvpList());
    return this.defined.get(group);
  }

  private membersOf({ members = [] }: AvpDefinition): AvpDefinition[] {
    return members.flatMap((name) => this.dictionary.find(name) ?? []);
  }
}
