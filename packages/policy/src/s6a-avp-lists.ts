import { Application, findApplication } from '@roamwall/diameter/dictionary';
import type { Row } from './tables';
import { keyOf } from './tables/key';
import { avpWlScrConfig } from './tables/avp-wl-scr-config';

type ListRow = Row<'AVPWLScr_Config'>;

/**
 * Lawful in any message, though TS 29.272 leaves them to its `*[AVP]`: RFC 6733 §6.8 and §8.16, and what an agent adds
 * for overload control (RFC 7683).
 */
const IN_ANY_MESSAGE = ['Origin-State-Id', 'Auth-Application-Id', 'OC-Supported-Features'];

/** What an error or a redirection holds (RFC 6733 §7.2, §6.13), and an agent's reports (RFC 7683, RFC 8583). */
const IN_ANY_ANSWER = [
  ...['Error-Message', 'Error-Reporting-Host', 'Redirect-Host', 'Redirect-Host-Usage', 'Redirect-Max-Cache-Time'],
  ...['OC-OLR', 'Load'],
];

/** The rows of AVPWLScr_Config for every request and answer of S6a/S6d: what TS 29.272 §7.2 and the base protocol allow. */
export function s6aAvpLists(): ListRow[] {
  const codes = new Map<string, { Request: Set<number>; Answer: Set<number> }>();
  for (const { code, requestAvps, answerAvps } of findApplication(Application.S6a)!.commands) {
    const sides = { Request: requestAvps, Answer: [...answerAvps, ...IN_ANY_ANSWER] };
    for (const side of ['Request', 'Answer'] as const) {
      for (const name of [...sides[side], ...IN_ANY_MESSAGE]) {
        if (!codes.has(name)) codes.set(name, { Request: new Set(), Answer: new Set() });
        codes.get(name)![side].add(code);
      }
    }
  }
  return [...codes]
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .flatMap(([AVP_Name, { Request, Answer }]) => {
      const row = (Message_Type: ListRow['Message_Type'], commands: Set<number>): ListRow[] =>
        commands.size === 0
          ? []
          : [
              {
                Application_ID: Application.S6a,
                Command_Code_List: [...commands],
                Message_Type,
                AVP_Name,
                With_Members: true,
              },
            ];
      const isSame = [...Request].join() === [...Answer].join();
      return isSame ? row('Both', Request) : [...row('Request', Request), ...row('Answer', Answer)];
    });
}

/** The rows of `s6aAvpLists` that a table has no row for. One that the user has edited stays as it is. */
export function missingS6aAvpLists(present: readonly ListRow[]): ListRow[] {
  const sidesOf = (row: ListRow) =>
    (row.Message_Type === 'Both' ? ['Request', 'Answer'] : [row.Message_Type]).map((Message_Type) =>
      keyOf(avpWlScrConfig.key, { ...row, Message_Type }),
    );
  const taken = new Set(present.flatMap(sidesOf));
  return s6aAvpLists().flatMap((row) => {
    const [first, second = first] = sidesOf(row).map((side) => taken.has(side));
    if (first === second) return first ? [] : [row];
    return [{ ...row, Message_Type: first ? 'Answer' : 'Request' }];
  });
}
