import { AvpFlag, HEADER_LENGTH } from '@roamwall/diameter';
import { MAX_NESTING } from '@roamwall/policy';
import type { Dictionary } from '@roamwall/policy/dictionary';
import { notApplicable, pass, vulnerable, type Countermeasure, type Verdict } from '../countermeasure';
import { FOUR_BYTES, GROUP, hasForm, misfitOf } from '../message/value-forms';
import { noRowOf, ruleAt } from '../rule';
import { AvpLists, FORM, INDEX, type AvpList, type Listed } from './avp-lists';

const TABLE = 'AVPWLScr_Config';
const VENDOR_BIT = AvpFlag.Vendor << 24;

/** A node parses all that it is sent, so an AVP that its command has no use for, or a crooked one, is a way in. */
export const avpWLScr: Countermeasure = {
  name: 'AVPWLScr',
  screens: ['ingress requests', 'ingress answers'],
  compile({ tables, dictionary }) {
    const { forRequests, forAnswers } = new AvpLists(tables.AVPWLScr_Config, dictionary);
    return (message) => {
      const { view, start, length, isRequest } = message.avps;
      const list = (isRequest ? forRequests : forAnswers).get(message);
      if (!list) return notApplicable;
      const fault = faultIn(list, dictionary, view, start + HEADER_LENGTH, start + length, 1);
      return fault ? verdictOn(fault, message.commandName, dictionary) : pass;
    };
  },
};

/** `path` leads from the top level to the last listed AVP on the way to the fault. */
type Fault = { readonly path: Listed[] } & (
  | { readonly kind: 'broken' | 'too deep' | 'vendor 0' }
  | { readonly kind: 'misfit'; readonly length: number }
  | { readonly kind: 'unlisted'; readonly code: number; readonly vendor: number }
);

/** Reads the bytes and not the message's index, which holds only one level. It makes nothing unless it finds a fault. */
function faultIn(
  list: AvpList,
  dictionary: Dictionary,
  view: DataView,
  start: number,
  end: number,
  depth: number,
): Fault | undefined {
  if (depth > MAX_NESTING && start < end) return { kind: 'too deep', path: [] };
  const { slots } = list;
  let at = start;
  while (at + 8 <= end) {
    const flagsAndLength = view.getInt32(at + 4);
    const hasVendor = (flagsAndLength & VENDOR_BIT) !== 0;
    const data = at + (hasVendor ? 12 : 8);
    const next = at + (flagsAndLength & 0xffffff);
    if (next < data || next > end) break;
    const code = view.getInt32(at);
    const vendor = hasVendor ? view.getInt32(at + 8) : 0;
    const slot = list.slotOf(code, vendor);
    const form = slots[slot + FORM]!;
    if (form === 0) return { kind: 'unlisted', path: [], code: code >>> 0, vendor: vendor >>> 0 };
    // RFC 6733 §4.1.1 forbids it, and nodes differ on whether it is the IETF's AVP.
    if (hasVendor && vendor === 0) return { kind: 'vendor 0', path: [list.listed[slots[slot + INDEX]!]!] };

    if (form === GROUP) {
      const group = list.listed[slots[slot + INDEX]!]!;
      const fault = group.members
        ? faultIn(group.members, dictionary, view, data, next, depth + 1)
        : depthFaultIn(dictionary, view, data, next, depth + 1);
      if (fault) return { ...fault, path: [group, ...fault.path] };
    } else if (form === FOUR_BYTES ? next - data !== 4 : !hasForm(form, view, data, next)) {
      return { kind: 'misfit', path: [list.listed[slots[slot + INDEX]!]!], length: next - data };
    }
    at += ((flagsAndLength & 0xffffff) + 3) & ~3;
  }
  return at < end ? { kind: 'broken', path: [] } : undefined;
}

/** Failed-AVP may hold any AVP with any value or length, but no request of ours gives it cause to nest this deep. */
function depthFaultIn(
  dictionary: Dictionary,
  view: DataView,
  start: number,
  end: number,
  depth: number,
): Fault | undefined {
  if (depth > MAX_NESTING && start < end) return { kind: 'too deep', path: [] };
  for (let at = start; at + 8 <= end;) {
    const flagsAndLength = view.getInt32(at + 4);
    const data = at + (flagsAndLength & VENDOR_BIT ? 12 : 8);
    const next = Math.min(end, at + (flagsAndLength & 0xffffff));
    if (next < data) break;
    // Only what is long enough to hold an AVP is worth looking up.
    if (next - data >= 8) {
      const avp = dictionary.findByCode(view.getUint32(at), data - at === 12 ? view.getUint32(at + 8) : 0);
      const fault = avp?.type === 'Grouped' && depthFaultIn(dictionary, view, data, next, depth + 1);
      if (fault) return fault;
    }
    at += ((flagsAndLength & 0xffffff) + 3) & ~3;
  }
  return undefined;
}

function verdictOn(fault: Fault, commandName: string, dictionary: Dictionary): Verdict {
  const path = fault.path.map(({ avp }) => avp.name).join(';');
  const index = fault.path.findLast((listed) => listed.index !== undefined)?.index;
  const rule = index === undefined ? undefined : ruleAt(TABLE, index);
  switch (fault.kind) {
    case 'unlisted': {
      const { code, vendor } = fault;
      const name = dictionary.findByCode(code, vendor)?.name ?? `AVP ${code}${vendor ? ` of vendor ${vendor}` : ''}`;
      return vulnerable(`${name}${path && ` inside ${path}`} is not listed for ${commandName}`, noRowOf(TABLE));
    }
    case 'misfit':
      return vulnerable(`${path} ${misfitOf(fault.path.at(-1)!.avp.type, fault.length)}`, rule);
    case 'vendor 0':
      return vulnerable(`${path} has the V bit, with a Vendor-ID of 0`, rule);
    case 'too deep':
      return vulnerable(`AVPs are nested more than ${MAX_NESTING} deep inside ${fault.path[0]!.avp.name}`, rule);
    case 'broken':
      return vulnerable(`The lengths inside ${path || 'the message'} do not fit`, rule);
  }
}
