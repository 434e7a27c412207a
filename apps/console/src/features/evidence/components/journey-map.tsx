import type { DrawnPlace, JourneyMap as Drawing } from '@roamwall/geography/map';
import { useQuery } from '@tanstack/react-query';
import { useId } from 'react';
import { Loaded } from '../../../components/loaded';

const FRAME = { width: 720, height: 340, margin: 90 };
/** Nearer to a side than this, a label starts at its mark and runs inwards. */
const LABEL_ROOM = 130;

export function JourneyMap({ from, to }: { from: string; to: string }) {
  const query = useQuery({
    queryKey: ['journey map', from, to],
    // The world's outlines are fetched with this module, when the first map is shown.
    queryFn: async () => (await import('@roamwall/geography/map')).drawJourney(from, to, FRAME) ?? null,
    staleTime: Infinity,
  });
  return (
    <Loaded query={query} what="the map">
      {(map) => (map ? <Figure map={map} /> : <p className="text-muted">Neither network has a place on the map.</p>)}
    </Loaded>
  );
}

function captionOf({ from, to, nearest }: Drawing): string {
  if (!from) return 'The network that the subscriber left has no place on the map.';
  if (!to) return 'The network that the subscriber reached has no place on the map.';
  return nearest
    ? 'The line is the shortest way between the territories where the two country codes are used.'
    : 'The two country codes are used in the same or neighbouring territories.';
}

/** The two places differ by their marks, their labels and a hatching, as well as by colour. */
function Figure({ map }: { map: Drawing }) {
  const { land, from, to } = map;
  const hatching = useId();
  const isNorthward = from && to && to.y < from.y;
  return (
    <figure className="space-y-2">
      <svg
        role="img"
        aria-label={`Map of the journey${from ? ` from ${from.territory}` : ''}${to ? ` to ${to.territory}` : ''}`}
        viewBox={`0 0 ${FRAME.width} ${FRAME.height}`}
        strokeLinejoin="round"
        className="w-full rounded-md border bg-surface"
      >
        <pattern id={hatching} width="4" height="4" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
          <rect width="1.5" height="4" className="fill-chart-warn" />
        </pattern>
        <path d={land} strokeWidth="0.5" className="fill-line stroke-line-strong" />
        {from && <path d={from.shape} strokeWidth="0.8" className="fill-chart-accent/40 stroke-chart-accent" />}
        {to && <path d={to.shape} strokeWidth="0.8" fill={`url(#${hatching})`} className="stroke-chart-warn" />}
        {from && to && (
          <line
            x1={from.x}
            y1={from.y}
            x2={to.x}
            y2={to.y}
            strokeWidth="2"
            strokeDasharray="6 4"
            className="stroke-ink"
          />
        )}
        {from && <circle cx={from.x} cy={from.y} r="6" strokeWidth="2" className="fill-surface stroke-ink" />}
        {to && <rect x={to.x - 4} y={to.y - 4} width="8" height="8" className="fill-ink stroke-surface" />}
        {from && <Label place={from} end="From" isAbove={!isNorthward} />}
        {to && <Label place={to} end="To" isAbove={Boolean(isNorthward)} />}
      </svg>
      <figcaption className="text-xs text-muted">{captionOf(map)} Made with Natural Earth.</figcaption>
    </figure>
  );
}

function Label({ place: { x, y, territory }, end, isAbove }: { place: DrawnPlace; end: string; isAbove: boolean }) {
  const side = x < LABEL_ROOM ? -1 : x > FRAME.width - LABEL_ROOM ? 1 : 0;
  return (
    <text
      x={x + side * 40}
      y={y + (isAbove ? -14 : 24)}
      textAnchor={side === 0 ? 'middle' : side < 0 ? 'start' : 'end'}
      fontSize="13"
      strokeWidth="4"
      paintOrder="stroke"
      className="fill-ink stroke-surface font-semibold max-sm:text-[20px]"
    >
      {end}: {territory}
    </text>
  );
}
