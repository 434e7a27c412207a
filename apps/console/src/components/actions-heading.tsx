/** Heads a table's column of buttons, for a screen reader alone. */
export function ActionsHeading({ className }: { className?: string }) {
  return (
    <th className={className}>
      <span className="sr-only">Actions</span>
    </th>
  );
}
