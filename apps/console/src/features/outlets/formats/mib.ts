import { ENTERPRISES } from '../schemas';

export const MIB_NAME = 'ROAMWALL-MIB';

/** What a trap carries, in this order. An object's place is its number under roamwallObjects, so add only at the end. */
const OBJECTS = {
  NoticeId: [
    'RoamwallLine',
    'The number of this notice, in decimal. It rises, and a\nnotice that is sent again has the same.',
  ],
  Time: ['DateAndTime', 'When it happened, in UTC.'],
  Name: ['RoamwallLine', 'The name of the alarm or the event.'],
  Severity: [
    'INTEGER { critical(3), major(4), minor(5), warning(6) }',
    'The severity. Of a cleared alarm, the last that it had.',
  ],
  Engine: ['RoamwallLine', 'The engine that it is about. Empty if there is none.'],
  Subject: ['RoamwallLine', 'The peer, outlet or job that it is about, or empty.'],
  Text: ['RoamwallLine', 'What happened.'],
  Advice: ['RoamwallLine', 'What to do about it.'],
  AlarmId: ['RoamwallLine', 'The number of the alarm, in decimal: the same from its\nraising to its clearing.'],
  EventCode: ['Unsigned32', "The event's number, such as 33309. Zero if it has none."],
} as const;
export type ObjectName = keyof typeof OBJECTS;

const COMMON = ['NoticeId', 'Time', 'Name', 'Severity', 'Engine', 'Subject', 'Text', 'Advice'] as const;

/** By a notice's `change`. */
export const NOTIFICATIONS = {
  raised: { arc: 1, name: 'AlarmRaised', objects: [...COMMON, 'AlarmId'], means: 'An alarm became active.' },
  changed: { arc: 2, name: 'AlarmChanged', objects: [...COMMON, 'AlarmId'], means: 'An alarm has a new severity.' },
  cleared: { arc: 3, name: 'AlarmCleared', objects: [...COMMON, 'AlarmId'], means: "An alarm's cause is gone." },
  event: {
    arc: 4,
    name: 'Event',
    objects: [...COMMON, 'EventCode'],
    means: 'Something happened that has nothing to clear.',
  },
  test: { arc: 5, name: 'Test', objects: ['Time', 'Text'], means: 'An administrator tested the outlet.' },
} as const;

export const MAX_TEXT_BYTES = 512;

export const arcOf = (object: ObjectName): number => Object.keys(OBJECTS).indexOf(object) + 1;

const listed = (names: readonly string[]) => `{\n${names.map((name) => `        roamwall${name}`).join(',\n')}\n    }`;

const objectTypes = Object.entries(OBJECTS).map(
  ([name, [syntax, means]]) => `roamwall${name} OBJECT-TYPE
    SYNTAX      ${syntax}
    MAX-ACCESS  accessible-for-notify
    STATUS      current
    DESCRIPTION "${means.replaceAll('\n', `\n${' '.repeat(17)}`)}"
    ::= { roamwallObjects ${arcOf(name as ObjectName)} }`,
);

const notificationTypes = Object.values(NOTIFICATIONS).map(
  ({ arc, name, objects, means }) => `roamwall${name} NOTIFICATION-TYPE
    OBJECTS     ${listed(objects)}
    STATUS      current
    DESCRIPTION "${means}"
    ::= { roamwallNotifications ${arc} }`,
);

/** A MIB must name each node on the way to its root. */
function registration(root: string) {
  const arcs = root.slice(ENTERPRISES.length + 1).split('.');
  const parentOf = (index: number) => (index === 0 ? 'enterprises' : `roamwallParent${index}`);
  const places = arcs.map((arc, index) => `::= { ${parentOf(index)} ${arc} }`);
  const parents = places.slice(0, -1).map((place, index) => `\n${parentOf(index + 1)} OBJECT IDENTIFIER ${place}`);
  return [places.at(-1), ...parents].join('\n');
}

export const mibText = (root: string): string => `${MIB_NAME} DEFINITIONS ::= BEGIN

IMPORTS
    MODULE-IDENTITY, OBJECT-TYPE, NOTIFICATION-TYPE, Unsigned32, enterprises
        FROM SNMPv2-SMI
    TEXTUAL-CONVENTION, DateAndTime
        FROM SNMPv2-TC
    MODULE-COMPLIANCE, OBJECT-GROUP, NOTIFICATION-GROUP
        FROM SNMPv2-CONF;

roamwallMIB MODULE-IDENTITY
    LAST-UPDATED "202612230000Z"
    ORGANIZATION "Roamwall"
    CONTACT-INFO "The administrator of the console that this file came from."
    DESCRIPTION  "The traps of Roamwall, a Diameter signalling firewall. The root
                  is a setting of the console, and is here ${root}."
    REVISION     "202612230000Z"
    DESCRIPTION  "The first version."
    ${registration(root)}

RoamwallLine ::= TEXTUAL-CONVENTION
    DISPLAY-HINT "${MAX_TEXT_BYTES}t"
    STATUS       current
    DESCRIPTION  "One line of UTF-8. It ends in an ellipsis if it was cut."
    SYNTAX       OCTET STRING (SIZE (0..${MAX_TEXT_BYTES}))

roamwallNotifications OBJECT IDENTIFIER ::= { roamwallMIB 0 }
roamwallObjects       OBJECT IDENTIFIER ::= { roamwallMIB 1 }
roamwallConformance   OBJECT IDENTIFIER ::= { roamwallMIB 2 }

${[...objectTypes, ...notificationTypes].join('\n\n')}

roamwallCompliance MODULE-COMPLIANCE
    STATUS      current
    DESCRIPTION "What the console sends."
    MODULE
        MANDATORY-GROUPS { roamwallObjectGroup, roamwallNotificationGroup }
    ::= { roamwallConformance 1 }

roamwallObjectGroup OBJECT-GROUP
    OBJECTS     ${listed(Object.keys(OBJECTS))}
    STATUS      current
    DESCRIPTION "What the traps carry."
    ::= { roamwallConformance 2 }

roamwallNotificationGroup NOTIFICATION-GROUP
    NOTIFICATIONS ${listed(Object.values(NOTIFICATIONS).map(({ name }) => name))}
    STATUS      current
    DESCRIPTION "The traps."
    ::= { roamwallConformance 3 }

END
`;
