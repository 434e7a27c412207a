import { ShieldOff } from 'lucide-react';
import { Notice } from '../../../components/notice';
import { Time } from '../../../components/time';
import { ControlNote } from './control-note';
import { ForgetEngine } from './forget-engine';
import type { Engine } from './use-engines';

/** Each says what is wrong with an engine, and what to do. */
export function problemsOf(engine: Engine, mayForget: boolean) {
  const { connected, lastReportAt, refused, disabled, store } = engine;
  return [
    !connected && (
      <Notice
        key="silent"
        tone="warn"
        title={engine.tokenRevoked ? 'Its token was revoked.' : 'The console does not hear from this engine.'}
        action={mayForget && <ForgetEngine name={engine.name} />}
      >
        If it still runs, it relays with the last version and controls that it received.{' '}
        {engine.tokenRevoked ? 'Restart it with a new token.' : 'Check its process and its log.'}{' '}
        {lastReportAt && (
          <span className="text-muted">
            Last report: <Time value={lastReportAt} />
          </span>
        )}
      </Notice>
    ),
    engine.nameShared && (
      <Notice key="twin" tone="bad" title="More than one engine reports under this name.">
        This shows only one of them. Give each its own --name.
      </Notice>
    ),
    refused && (
      <Notice
        key="refused"
        tone="bad"
        title={`It refused “${refused.version}” and ${engine.version ? `keeps “${engine.version}”` : 'has no policy'}.`}
      >
        <span className="whitespace-pre-wrap">{refused.reason}</span>
      </Notice>
    ),
    disabled?.scope === 'engine' && (
      <Notice key="disabled" tone="warn" icon={ShieldOff} title="Screening was disabled">
        <ControlNote {...disabled} />
      </Notice>
    ),
    connected && engine.unsaved && (
      <Notice key="unsaved" tone="warn" title="It cannot write to its data folder.">
        A restart without the console would bring back an older version or older controls. {engine.unsaved}
      </Notice>
    ),
    connected && store?.files?.unsaved && (
      <Notice key="state-unsaved" tone="bad" title="It cannot save its subscriber state.">
        It still screens, and catches up by itself. Do not restart it until then. {store.files.unsaved}
      </Notice>
    ),
    connected && store?.files?.damage && (
      <Notice key="state-damaged" tone="warn" title="Its saved subscriber state was damaged.">
        {store.files.damage.lost ? 'Some was lost, and learning has started again.' : 'None was lost.'}{' '}
        {store.files.damage.cause}
      </Notice>
    ),
    connected && store?.lastError && (
      <Notice key="store" tone="warn" title="Its store has failed.">
        Last at <Time value={store.lastError.time} />: {store.lastError.cause}
      </Notice>
    ),
  ].filter(Boolean);
}
