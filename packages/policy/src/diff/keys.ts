import { TABLE_NAMES, type TableName } from '../table-names';
import { TABLES } from '../tables';

export type Fields = readonly string[];

const COMMAND = ['Application_ID', 'Command_Code'];
const DESTINATION = ['Realm', 'Application_ID', 'Destination_Host'];

/**
 * What pairs the rows that a table's key leaves over, such as a peer that was renamed. These are guesses that make a
 * diff easier to read. An import does not use them, since a wrong guess would overwrite a row.
 */
const LIKENESSES: Partial<Record<TableName, Fields[]>> = {
  Peer_Nodes: [['FQDN']],
  Routes: [[...DESTINATION, 'Peer_Name'], DESTINATION],
  SpecAVPScr_Config: [
    [...COMMAND, 'Message_Type', 'AVP_Name', 'AVP_Value'],
    [...COMMAND, 'AVP_Name', 'AVP_Value'],
    [...COMMAND, 'Message_Type', 'AVP_Name'],
  ],
  AVPInstChk_Config: [[...COMMAND, 'AVP_Name']],
  AVPWLScr_Config: [['Application_ID', 'AVP_Name']],
  Exceptions: [['Countermeasure_Type', 'Reason']],
  Vendor_AVPs: [['Vendor_ID', 'AVP_Code']],
};

/** Each table's key, and then its likenesses. */
export const KEYS = Object.fromEntries(
  TABLE_NAMES.map((table) => [table, [TABLES[table].key.fields, ...(LIKENESSES[table] ?? [])]]),
) as Record<TableName, [Fields, ...Fields[]]>;
