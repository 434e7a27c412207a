import { useRef } from 'react';
import { counted } from '../../../client/numbers';
import { DAY } from '../../../client/period';
import { Button } from '../../../components/button';
import type { ControlProps } from '../../../components/field';
import { TextBox } from '../../../components/text-box';

const DAYS_AHEAD = [1, 7, 30, 90];

const daysFromNow = (days: number) => `${new Date(Date.now() + days * DAY * 1000).toISOString().slice(0, 16)}:00Z`;

interface TimeControlProps {
  control: ControlProps;
  /** In UTC, as a row stores it. Empty for never. */
  text: string;
  meaning: string | undefined;
  onChange: (text: string) => void;
}

/** The browser's calendar knows no zone, so its time is taken as UTC, like every other in the console. */
export function TimeControl({ control, text, meaning, onChange }: TimeControlProps) {
  const box = useRef<HTMLInputElement>(null);
  function clear() {
    // A half-typed time reads as empty already, so React would leave it in the box.
    if (box.current) box.current.value = '';
    onChange('');
  }
  return (
    <div className="space-y-1.5">
      <TextBox
        {...control}
        ref={box}
        type="datetime-local"
        step={1}
        max="2999-12-31T23:59:59"
        value={text.replace(/Z$/, '')}
        meaning={meaning ? `UTC, ${meaning}` : 'UTC'}
        onChange={({ target }) => onChange(target.value && `${target.value}Z`)}
      />
      <div className="flex flex-wrap gap-1.5">
        {DAYS_AHEAD.map((days) => (
          <Button key={days} small onClick={() => onChange(daysFromNow(days))}>
            In {counted(days, 'day')}
          </Button>
        ))}
        <Button small onClick={clear}>
          Never
        </Button>
      </div>
    </div>
  );
}
