import {
  Application,
  findApplication,
  findCommand,
  resultCodeName,
  type AvpDefinition,
} from '@roamwall/diameter/dictionary';
import { MAX_AVP_DEPTH } from '../avp-path';
import { isBuiltIn, type Dictionary } from '../dictionary/dictionary';
import type { AnyRow } from '../tables';

/** `16777251` is S6a/S6d. */
export const applicationMeaning = (id: number): string | undefined => findApplication(id)?.name;

/** `316` of S6a is ULR, or ULA in a row about answers. */
export function commandMeaning(applicationId: number, code: number, messageType?: unknown): string | undefined {
  const command = findCommand(applicationId, code) ?? findCommand(Application.Base, code);
  if (!command) return undefined;
  if (messageType === 'Both') return `${command.request}/${command.answer}`;
  return messageType === 'Answer' ? command.answer : command.request;
}

/** With a vendor, the code is an Experimental-Result-Code. */
export const resultCodeMeaning = (code: number, vendor = 0): string | undefined => resultCodeName(code, vendor);

export const avpOf = (path: unknown, dictionary: Dictionary): AvpDefinition | undefined =>
  typeof path === 'string' ? dictionary.find(path.slice(path.lastIndexOf(';') + 1).trim()) : undefined;

const namesOf = (avps: readonly AvpDefinition[]) => avps.map(({ name }) => name);

/** What the row's message is defined to hold at its top level and every added AVP, or every name if it is unknown. */
function topLevelAvps({ Application_ID, Command_Code, Message_Type }: AnyRow, dictionary: Dictionary): string[] {
  const command = findCommand(Number(Application_ID), Number(Command_Code));
  const names = new Set([
    ...((Message_Type !== 'Answer' && command?.requestAvps) || []),
    ...((Message_Type !== 'Request' && command?.answerAvps) || []),
  ]);
  return names.size > 0 ? [...names, ...namesOf(dictionary.added)] : namesOf(dictionary.all);
}

/** Added groups may hold each other, and so have more paths than could be listed. */
const MAX_NESTED_PATHS = 10_000;

/** The paths that a row may want, each with the type at its end. A `query` that names a group adds what that may hold. */
export function avpPaths(
  row: AnyRow,
  query: string,
  dictionary: Dictionary,
  maxDepth = MAX_AVP_DEPTH,
): [path: string, type: string][] {
  const paths = new Map<string, string>();
  let nested = 0;
  function add(names: readonly string[], parents: readonly string[]) {
    for (const avp of names.flatMap((name) => dictionary.find(name) ?? [])) {
      const path = [...parents, avp.name];
      paths.set(path.join(';'), avp.type);
      const members = (avp.members ?? []).filter((member) => !path.includes(member));
      if (path.length < maxDepth && (nested += members.length) <= MAX_NESTED_PATHS) add(members, path);
    }
  }

  const typed = query.split(';').slice(0, -1);
  const parents = typed.flatMap((name) => dictionary.find(name.trim()) ?? []).filter(({ type }) => type === 'Grouped');
  const parent = parents.at(-1);
  if (parent && parents.length === typed.length && parents.length < maxDepth) {
    const others = isBuiltIn(parent.name) ? dictionary.added : parent.members?.length ? [] : dictionary.all;
    add([...(parent.members ?? []), ...namesOf(others)], namesOf(parents));
  }
  add(topLevelAvps(row, dictionary), []);
  return [...paths];
}
