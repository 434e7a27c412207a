import { z } from 'zod';
import { avpPathProblem, MAX_AVP_DEPTH } from '../avp-path';
import type { AvpValueType } from '../avp-value';
import { enumeration, integer } from './basic';
import type { About, RequiredField } from './field';
import { exactTextSchema, integerSchema, LIST_RANGE, listLengthProblem, listSchema } from './schemas';

export const MAX_UNSIGNED_32 = 0xffff_ffff;
const MAX_COMMAND_CODE = 0xff_ffff;
const commandSchema = integerSchema(0, MAX_COMMAND_CODE, 'a command code');

export const application = (help: string): RequiredField<number> => ({
  ...integer({ label: 'Application', help }, 0, MAX_UNSIGNED_32),
  kind: 'application',
  schema: integerSchema(0, MAX_UNSIGNED_32, 'an Application-ID'),
});

export const command = (help: string): RequiredField<number> => ({
  ...integer({ label: 'Command', help }, 0, MAX_COMMAND_CODE),
  kind: 'command',
  schema: commandSchema,
});

export const commandList = (help: string): RequiredField<readonly number[]> => ({
  label: 'Commands',
  help,
  kind: 'commandList',
  presence: 'required',
  range: `a list of one or more codes from 0 to ${MAX_COMMAND_CODE}, ${LIST_RANGE}`,
  min: 0,
  max: MAX_COMMAND_CODE,
  schema: listSchema(commandSchema, (codes) =>
    codes.length === 0 ? 'The list is empty. Name at least one command code.' : listLengthProblem(codes),
  ),
});

export const resultCode = (about: About): RequiredField<number> => ({
  ...integer(about, 1000, 5999),
  kind: 'resultCode',
});

export const vendor = (about: About): RequiredField<number> => ({
  ...integer(about, 1, MAX_UNSIGNED_32),
  kind: 'vendor',
});

/** 0 stands for the IETF, whose AVPs carry no Vendor-ID. */
export const anyVendor = (about: About): RequiredField<number> => ({
  ...integer(about, 0, MAX_UNSIGNED_32),
  kind: 'vendor',
});

/** In the order of Oracle's numbers. */
export const VALUE_TYPES: Record<AvpValueType, string> = {
  OctetString: 'OctetString',
  Integer32: 'Integer32',
  Integer64: 'Integer64',
  Unsigned32: 'Unsigned32',
  Unsigned64: 'Unsigned64',
  Float32: 'Float32',
  Float64: 'Float64',
  Address: 'Address',
  Time: 'Time',
  UTF8String: 'UTF8String',
  DiameterIdentity: 'DiameterIdentity',
  DiameterURI: 'DiameterURI',
  Enumerated: 'Enumerated',
};

export const messageType = enumeration(
  { label: 'Message type', help: "Whether the row is for the command's request, its answer or both." },
  { Request: 'Request', Answer: 'Answer', Both: 'Both' },
);

function joinedPath(value: unknown): unknown {
  const names: unknown = typeof value === 'string' ? value.split(';') : value;
  const isPath = Array.isArray(names) && names.every((name) => typeof name === 'string');
  return isPath ? names.map((name) => name.trim()).join(';') : value;
}

export const avpPath = (help: string, maxDepth = MAX_AVP_DEPTH): RequiredField<string> => ({
  label: 'AVP',
  help: `${help} For a nested AVP, start at the top level: Subscription-Data;Subscriber-Status.`,
  kind: 'avpPath',
  maxDepth,
  presence: 'required',
  range: `1 to ${maxDepth} names from the dictionary, in its letter case, joined with semicolons`,
  schema: z.preprocess(
    joinedPath,
    exactTextSchema(1279, (path) => avpPathProblem(path, maxDepth)),
  ),
});

/** Spaces at the ends are kept, since they may be part of the value to match. */
export const avpValue = (about: About): RequiredField<string> => ({
  ...about,
  kind: 'avpValue',
  presence: 'required',
  range: '1 to 2048 characters',
  // A larger number has already lost digits, so it is left to be refused as not being text.
  schema: z.preprocess(
    (value) => (typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER ? String(value) : value),
    exactTextSchema(2048),
  ),
});
