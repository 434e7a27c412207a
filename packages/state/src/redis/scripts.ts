import { createHash } from 'node:crypto';
import { RECORD_FORMAT } from './record-format';

export interface Script {
  readonly lua: string;
  readonly sha: string;
}

const script = (lua: string): Script => ({ lua, sha: createHash('sha1').update(lua).digest('hex') });

/** Of every key but the subscribers, which each name their own. It is kept in the shard's key. */
const KEYS_FORMAT = 1;

/** Ends a script before it has changed anything, if the Lua expression gives a later format. */
const refuseLater = (format = `redis.call('HGET', KEYS[1], 'format')`): string => `
local keysFormat = tonumber(${format}) or ${KEYS_FORMAT}
if keysFormat > ${KEYS_FORMAT} then
  return redis.error_reply('ERR its keys are in format ' .. keysFormat .. ', and this release reads format ${KEYS_FORMAT}')
end`;

/** A record outlives its last memory by this much, so that a change sent twice cannot bring back what has ended. */
const LINGER_MS = 60_000;
/** Short, so that a clock set back does not meet the counts of seconds gone by. */
const RATE_TTL_MS = 3000;
/** Heartbeats that a shard may lose, in a failover say, before it counts as having lost data. */
const TOLERATED_LOSS_S = 3;
/** A shard that no engine has used for this long has missed too much, as one restored from an old dump has. */
const TOLERATED_IDLE_S = 3600;

/**
 * All that one turn of the event loop asks of one shard.
 *
 * KEYS: the shard, the subscribers to write, those to read, the rates.
 * ARGV: now, writes, reads, the last heartbeat seen (empty unless this is one), a change for each write, and for each
 * rate the requests needed, those wanted to spare, and the threshold.
 * Gives: since when the shard has its data, the heartbeat, the serial of the last mark, the records, the grants.
 */
export const EXCHANGE = script(`
local now, writes, reads, lastBeat = tonumber(ARGV[1]), tonumber(ARGV[2]), tonumber(ARGV[3]), tonumber(ARGV[4])
local unpackPart = struct.unpack

local since, beat, marks, format = unpack(redis.call('HMGET', KEYS[1], 'since', 'beat', 'marks', 'format'))
${refuseLater('format')}
local time = lastBeat and tonumber(redis.call('TIME')[1])
local isBehind = lastBeat and (tonumber(beat) or 0) < lastBeat - ${TOLERATED_LOSS_S}
local isStale = lastBeat and (tonumber(beat) or time) < time - ${TOLERATED_IDLE_S}
if not since or isBehind or isStale then
  since = ARGV[1]
  redis.call('HSET', KEYS[1], 'since', since, 'format', ${KEYS_FORMAT})
end
if lastBeat then
  -- It never falls, or a replica with a slow clock would seem to have lost data.
  beat = string.format('%d', math.max(tonumber(beat) or 0, time))
  redis.call('HSET', KEYS[1], 'beat', beat)
end

local function addParts(record, parts, stamps, lengths)
  local at = 2
  while at <= #record do
    local id, length, stamp = unpackPart('>BHd', record, at)
    local held = stamps[id]
    if not held or stamp > held or (stamp == held and lengths[id] > 0) then
      parts[id], stamps[id], lengths[id] = string.sub(record, at, at + 10 + length), stamp, length
    end
    at = at + 11 + length
  end
  assert(at == #record + 1)
end

local function merged(record, change)
  local parts, stamps, lengths, joined, expiry = {}, {}, {}, { string.char(${RECORD_FORMAT}) }, now
  if record then addParts(record, parts, stamps, lengths) end
  addParts(change, parts, stamps, lengths)
  for id, part in pairs(parts) do
    joined[#joined + 1] = part
    if id % 4 == 0 and lengths[id] == 8 then expiry = math.max(expiry, (unpackPart('>d', part, 12))) end
  end
  return table.concat(joined), string.format('%d', math.min(expiry - now, 2 ^ 42) + ${LINGER_MS})
end

-- MGET gives nothing for a key of another type, where GET would fail the whole call.
for index = 1, writes do
  local key, change = KEYS[1 + index], ARGV[4 + index]
  local record = redis.call('MGET', key)[1]
  if not record or (string.byte(record) or 0) <= ${RECORD_FORMAT} then
    local isSound, bytes, ttl = pcall(merged, record, change)
    if not isSound then bytes, ttl = merged(false, change) end
    redis.call('SET', key, bytes, 'PX', ttl)
  end
end

local records, lastRead = {}, 1 + writes + reads
for first = 2 + writes, lastRead, 1000 do
  for _, record in ipairs(redis.call('MGET', unpack(KEYS, first, math.min(first + 999, lastRead)))) do
    records[#records + 1] = record
  end
end

local grants = {}
for index = 1, #KEYS - lastRead do
  local key, at = KEYS[lastRead + index], 4 + writes + 3 * (index - 1)
  local needed, spare, threshold = tonumber(ARGV[at + 1]), tonumber(ARGV[at + 2]), tonumber(ARGV[at + 3])
  local used = tonumber(redis.call('MGET', key)[1]) or 0
  local left = math.max(0, threshold - used)
  grants[index] = math.min(left, needed + math.min(spare, math.floor(left / 8)))
  if grants[index] > 0 then redis.call('SET', key, used + grants[index], 'PX', ${RATE_TTL_MS}) end
end

return { since, beat or '0', marks or '0', records, grants }
`);

/**
 * Adds one sender's reset marks.
 *
 * KEYS: the first shard, all marks by serial, their times, the sender's marks.
 * ARGV: the most that a sender may have, then each mark and its time.
 */
export const ADD_MARKS = script(`
${refuseLater()}
for index = 2, #ARGV, 2 do
  local mark, at = ARGV[index], ARGV[index + 1]
  if tonumber(at) > (tonumber(redis.call('HGET', KEYS[3], mark)) or 0) then
    local serial = redis.call('HINCRBY', KEYS[1], 'marks', 1)
    redis.call('ZADD', KEYS[2], serial, mark)
    redis.call('HSET', KEYS[3], mark, at)
    redis.call('ZADD', KEYS[4], serial, mark)
  end
end
while redis.call('ZCARD', KEYS[4]) > tonumber(ARGV[1]) do
  local oldest = redis.call('ZPOPMIN', KEYS[4])[1]
  redis.call('ZREM', KEYS[2], oldest)
  redis.call('HDEL', KEYS[3], oldest)
end
`);

/**
 * KEYS: the first shard, all marks by serial, their times. ARGV: the last serial known, and how many marks to give.
 * Gives: the serial up to which they go, then each mark and its time.
 */
export const READ_MARKS = script(`
${refuseLater()}
local page = redis.call('ZRANGEBYSCORE', KEYS[2], '(' .. ARGV[1], '+inf', 'WITHSCORES', 'LIMIT', 0, ARGV[2])
local reply = { #page == 2 * ARGV[2] and page[#page] or redis.call('HGET', KEYS[1], 'marks') or '0' }
for index = 1, #page, 2 do
  reply[#reply + 1] = page[index]
  reply[#reply + 1] = redis.call('HGET', KEYS[3], page[index]) or '0'
end
return reply
`);

/**
 * KEYS: the first shard. ARGV: each memory, and a time or nothing, and whether that time replaces the one stored.
 * Gives: for each memory, since when it is learned.
 */
export const LEARNING = script(`
${refuseLater()}
local reply = {}
for index = 1, #ARGV, 3 do
  local field, since, replaces = 'learned:' .. ARGV[index], ARGV[index + 1], ARGV[index + 2] == '1'
  if since ~= '' then redis.call(replaces and 'HSET' or 'HSETNX', KEYS[1], field, since)
  elseif replaces then redis.call('HDEL', KEYS[1], field) end
  reply[#reply + 1] = redis.call('HGET', KEYS[1], field)
end
return reply
`);
