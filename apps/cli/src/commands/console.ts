import { createLog, type HostPort } from '@roamwall/host';
import { Command } from 'commander';
import { printBanner } from '../banner';
import { addConsoleLimits, consoleLimitsOf } from '../console-limits';
import { collectionFloorFlag, consoleAddressFlag, dataDirFlag, logLevelFlag } from '../flags';
import { addHttpsFlags, certificateOf } from '../https-flags';
import { CONSOLE_VARIABLES, openConsole } from '../open-console';
import { listenForStop } from '../process';

interface Flags {
  dataDir: string;
  http: HostPort;
  collectionMinFreePercent?: number;
  logLevel: string;
}

export const command: Command = new Command('console')
  .summary('run the console alone')
  .description('Serves the web console and its API, for engines that are started with --console.')
  .addOption(consoleAddressFlag())
  .addOption(dataDirFlag())
  .addOption(collectionFloorFlag('30'))
  .addOption(logLevelFlag('info'))
  .addHelpText('after', CONSOLE_VARIABLES)
  .action(async ({ dataDir, http, collectionMinFreePercent, logLevel }: Flags) => {
    const https = certificateOf(command);
    const stop = listenForStop('SIGHUP');
    const log = createLog('console', logLevel);
    const { running, signIn } = await openConsole({
      dataDir,
      http,
      https,
      ...consoleLimitsOf(command),
      collectionMinFreePercent,
      engineTokens: [],
      log,
    });
    if (!stop.signal.aborted) {
      printBanner('The Roamwall console is running.', { Console: running.url, 'Sign in': signIn });
    }
    await stop.made;
    await running.stop();
  });
addHttpsFlags(command);
addConsoleLimits(command);
