import type { AvpType } from '@roamwall/diameter/dictionary';
import { BUILT_IN, isBuiltIn, splitNamedValue } from '../dictionary/dictionary';
import { avpList, avpName, namedValueList } from '../fields/avp-definition';
import { enumeration, integer } from '../fields/basic';
import { anyVendor, MAX_UNSIGNED_32, VALUE_TYPES } from '../fields/diameter';
import { withDefault } from '../fields/field';
import { noRepeats, unique } from '../rules/common';
import { alternatives, quote } from '../wording';
import { defineTable } from './table';

const SIGNED_32 = [-(2 ** 31), 2 ** 31 - 1] as const;

/** The types whose values may have names, with their ranges. */
export const NAMED_RANGES: Partial<Record<AvpType, readonly [min: number, max: number]>> = {
  Enumerated: SIGNED_32,
  Integer32: SIGNED_32,
  Unsigned32: [0, MAX_UNSIGNED_32],
};
const NAMED_TYPES = Object.keys(NAMED_RANGES);

const key = { fields: ['AVP_Name'], anyCase: ['AVP_Name'] } as const;

export const vendorAvps = defineTable({
  title: 'Vendor AVPs',
  help: 'The AVPs that this version adds to the built-in dictionary, so that SpecAVPScr, AVPInstChk and AVPWLScr can name them. Relaying an AVP needs no row.',
  single: false,
  fields: {
    AVP_Name: avpName({ label: 'Name', help: 'What paths in other tables call this AVP.' }),
    AVP_Code: integer({ label: 'Code', help: "The AVP Code in the AVP's header." }, 1, MAX_UNSIGNED_32),
    Vendor_ID: anyVendor({ label: 'Vendor', help: "The Vendor-ID in the AVP's header, or 0 if it has none." }),
    AVP_Type: enumeration<AvpType>(
      { label: 'Type', help: 'How its data is read.' },
      { ...VALUE_TYPES, Grouped: 'Grouped' },
    ),
    Members: withDefault(
      avpList({
        label: 'Members',
        help: 'The AVPs that a grouped AVP holds, for the pickers to offer and AVPWLScr to allow. With none, a path may name any.',
      }),
      [],
    ),
    Named_Values: withDefault(
      namedValueList({
        label: 'Named values',
        help: `What the numbers of an ${alternatives(NAMED_TYPES)} AVP mean, each like 1=BARRED.`,
      }),
      [],
    ),
  },
  key,
  rules: [
    {
      // Only a warning, so that a policy still compiles after a release has built its AVP in.
      says: 'No built-in AVP has the same name, in any letter case, or the same code and vendor. Repeating one exactly, with its type, is only a warning.',
      checkRow({ row, values: { AVP_Name: name, AVP_Code: code, Vendor_ID: vendor, AVP_Type: type } }, report) {
        const byName = name === undefined ? undefined : BUILT_IN.find(name);
        const byCode = code === undefined || vendor === undefined ? undefined : BUILT_IN.findByCode(code, vendor);
        if (byName && byName === byCode && byName.name === name && byName.type === type) {
          report.warning({ row, field: 'AVP_Name' }, `${name} is built in, so this row has no effect. Delete it.`);
        } else if (byCode) {
          report.error(
            { row, field: 'AVP_Code' },
            `The code ${code} of vendor ${vendor} is built in, as the ${byCode.type} AVP ${byCode.name}. Use that, or correct the code or the vendor.`,
          );
        } else if (byName) {
          report.error(
            { row, field: 'AVP_Name' },
            `${byName.name} is the built-in AVP with the code ${byName.code} of vendor ${byName.vendor}. Give this one another name.`,
          );
        }
      },
    },
    unique(key),
    unique({ fields: ['Vendor_ID', 'AVP_Code'] }),
    {
      says: 'Only a grouped AVP has Members.',
      checkRow({ row, values: { AVP_Type: type, Members: members = [] } }, report) {
        if (type === undefined || type === 'Grouped' || members.length === 0) return;
        report.error({ row, field: 'Members' }, `The type ${type} has no members. Remove them, or make it Grouped.`);
      },
    },
    noRepeats('Members'),
    {
      says: 'Warning: a member is not in the dictionary, in its letter case.',
      checkTable(entries, report, { avpNames }) {
        for (const { row, values } of entries) {
          if (values.AVP_Name !== undefined && isBuiltIn(values.AVP_Name)) continue;
          for (const name of values.Members?.filter((member) => avpNames.lacks(member)) ?? []) {
            report.warning(
              { row, field: 'Members' },
              `The member ${quote(name)} is not in the dictionary.${avpNames.suggest(name)} Add it to Vendor_AVPs, or take it off this list.`,
            );
          }
        }
      },
    },
    {
      says: `Only an ${alternatives(NAMED_TYPES)} AVP has Named_Values. Each number fits the type, and has one name.`,
      checkRow({ row, values: { AVP_Type: type, Named_Values: items = [] } }, report) {
        if (type === undefined || items.length === 0) return;
        const refuse = (message: string) => report.error({ row, field: 'Named_Values' }, message);
        const range = NAMED_RANGES[type];
        if (!range) return refuse(`The type ${type} has no named values. Remove them, or make it Enumerated.`);
        const seen = new Set<number>();
        for (const [number] of items.map(splitNamedValue)) {
          if (number < range[0] || number > range[1])
            refuse(`${number} does not fit the type ${type}. Write a number from ${range[0]} to ${range[1]}.`);
          else if (seen.has(number)) refuse(`${number} is named more than once. Keep one name.`);
          seen.add(number);
        }
      },
    },
  ],
});
