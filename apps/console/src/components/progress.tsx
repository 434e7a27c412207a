/** `share` is from 0 to 1. */
export function Progress({ label, share }: { label: string; share: number }) {
  const percent = Math.floor(share * 100);
  return (
    <div className="space-y-1">
      <p className="text-muted tabular-nums">
        {label}: {percent}%
      </p>
      <div role="progressbar" aria-label={label} aria-valuenow={percent} className="h-1.5 rounded-full bg-ink/10">
        <div className="h-full rounded-full bg-accent-solid transition-[width]" style={{ width: `${percent}%` }} />
      </div>
    </div>
  );
}
