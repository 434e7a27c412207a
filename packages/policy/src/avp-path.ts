import type { AvpDefinition } from '@roamwall/diameter/dictionary';
import { isBuiltIn, type Dictionary } from './dictionary/dictionary';
import { quote } from './wording';

export const MAX_AVP_DEPTH = 5;
/** How deep AVPWLScr lets AVPs nest. The top level is 1. */
export const MAX_NESTING = 8;

export const isAvpName = (name: string): boolean => /^[\w().-]+$/.test(name);

/** What is wrong with a path whatever the dictionary holds. */
export function avpPathProblem(path: string, maxDepth: number): string | undefined {
  const names = path.split(';');
  if (names.length > maxDepth) return `The path has ${names.length} levels. Use at most ${maxDepth}.`;
  const name = names.find((part) => !isAvpName(part));
  if (name === undefined) return undefined;
  if (name === '') return 'The path has an empty name. Remove the semicolon that is doubled or at an end.';
  return `${quote(name)} is not an AVP name. Use letters, digits and - _ ( ) . only, with a semicolon after each parent.`;
}

/** For a path whose every name is in the dictionary, in some letter case. */
export function resolvedPathProblem(path: string, dictionary: Dictionary): string | undefined {
  const names = path.split(';');
  for (const [index, avp] of dictionary.resolve(path).entries()) {
    if (avp.name !== names[index])
      return `${quote(names[index])} is not spelled as in the dictionary. Write ${avp.name}.`;
    if (index < names.length - 1 && avp.type !== 'Grouped')
      return `${avp.name} is not a grouped AVP, so it holds no others. End the path there.`;
  }
  return undefined;
}

/** A standard group cannot list a vendor's extensions, and a group that lists no members may hold anything. */
const mayHold = ({ name, members = [] }: AvpDefinition, child: string): boolean =>
  members.includes(child) || (isBuiltIn(name) ? !isBuiltIn(child) : members.length === 0);

/** Only a doubt, since a sender may put any AVP in a group. */
export function strayChildWarning(avps: readonly AvpDefinition[]): string | undefined {
  for (const [index, child] of avps.entries()) {
    const parent = avps[index - 1];
    if (parent && !mayHold(parent, child.name)) {
      return `${parent.name} is not defined to hold ${child.name}, so ordinary messages have nothing at this path. Check it for a missing level.`;
    }
  }
  return undefined;
}
