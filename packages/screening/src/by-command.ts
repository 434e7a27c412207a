import { Application } from '@roamwall/diameter';

const FIRST_S6A_COMMAND = 316;
const S6A_COMMANDS = 8;

const isS6a = (applicationId: number, code: number): boolean =>
  applicationId === Application.S6a && code >= FIRST_S6A_COMMAND && code < FIRST_S6A_COMMAND + S6A_COMMANDS;

interface Command {
  readonly applicationId: number;
  readonly commandCode: number;
}

/** A look-up by the application and command in a message's header. */
export class ByCommand<Value> {
  private readonly applications = new Map<number, Map<number, Value>>();
  /** Nearly all traffic is for these, and an array is faster than two maps. */
  private readonly s6a = new Array<Value | undefined>(S6A_COMMANDS).fill(undefined);

  /** The commands that rows list, each with its row, counted from 1. */
  static listedIn(rows: readonly { Application_ID: number; Command_Codes: readonly number[] }[]): ByCommand<number> {
    const listed = new ByCommand<number>();
    for (const [index, row] of rows.entries()) {
      for (const code of row.Command_Codes) listed.entry(row.Application_ID, code, () => index + 1);
    }
    return listed;
  }

  get({ applicationId, commandCode }: Command): Value | undefined {
    if (isS6a(applicationId, commandCode)) return this.s6a[commandCode - FIRST_S6A_COMMAND];
    return this.applications.get(applicationId)?.get(commandCode);
  }

  /** The value for a command, which `create` makes if there is none. */
  entry(applicationId: number, commandCode: number, create: () => Value): Value {
    const commands = this.applications.get(applicationId) ?? new Map<number, Value>();
    const value = commands.get(commandCode) ?? create();
    this.applications.set(applicationId, commands.set(commandCode, value));
    if (isS6a(applicationId, commandCode)) this.s6a[commandCode - FIRST_S6A_COMMAND] = value;
    return value;
  }
}
