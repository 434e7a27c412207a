// Plays a script of S6a visits through a relay, as every peer at once. It is in C because Node cannot set TCP_QUICKACK.
//
//   load SCRIPT PORT            script.ts describes the file
//
// Each line of the input orders a run, "MIX SLOTS SECONDS VISITS RATE STRIDE", and gets one line of JSON. A slot plays
// one visit at a time. With a RATE of 0, each slot sends its next request as soon as the last is answered.
// SIGUSR1 ends a run early.
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <netinet/tcp.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

enum { BUFFER = 4 << 20, MAX_SLOTS = 1024, MAX_SAMPLES = 1 << 20, SERIAL_DIGITS = 8, HOME_PEERS = 2 };
enum { HEADER = 20, CER = 257, DWR = 280, RESULT_CODE = 268, SUCCESS = 2001 };
static const double PATIENCE_SECONDS = 10;

typedef struct { uint32_t length; const uint8_t *bytes; } Blob;
typedef struct { uint32_t serialAt; Blob request, answer; } Variant;
typedef struct { uint32_t sender, population, isAbuse, isLast; Variant *variants; } Step;
typedef struct { uint32_t length, *visits; } Mix;
typedef struct { uint32_t size; uint64_t drawn; } Population;
typedef struct { int fd, isOpen, isBlocked; Blob cer, dwa; size_t received, unsent; uint8_t *in, *out; } Peer;
typedef struct { Step *step; uint32_t serial, id, deliveries; int isPending; double sentAt; } Slot;

static uint32_t variantCount, peerCount, sequence;
static Peer *peers;
static Step *steps;
static Mix *mixes;
static Population populations[2];
static Slot slots[MAX_SLOTS];
static int poller;
static volatile sig_atomic_t isCalledOff;
static double now, samples[MAX_SAMPLES];

static struct {
  Mix *mix;
  double endsAt, rate, lastAnswerAt, longest, silence;
  uint64_t maxVisits, stride, visits, sent, lawful, lawfulFailed, abuses, abusesStopped, strays;
  uint32_t busy, resting[MAX_SLOTS], restingCount;
} run;

static void fail(const char *cause) {
  fprintf(stderr, "%s\n", cause);
  exit(1);
}

static void readClock(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  now = time.tv_sec + time.tv_nsec / 1e9;
}

static uint32_t wordAt(const uint8_t *at) { return (uint32_t)at[0] << 24 | at[1] << 16 | at[2] << 8 | at[3]; }
static uint32_t low24At(const uint8_t *at) { return wordAt(at) & 0xffffff; }

static const uint8_t *cursor;
static uint32_t nextWord(void) { return wordAt((cursor += 4) - 4); }
static Blob nextBlob(void) {
  Blob blob = {nextWord(), NULL};
  blob.bytes = cursor;
  cursor += blob.length;
  return blob;
}

static void readScript(const char *path) {
  int fd = open(path, O_RDONLY);
  cursor = mmap(NULL, lseek(fd, 0, SEEK_END), PROT_READ, MAP_PRIVATE | MAP_POPULATE, fd, 0);
  if (cursor == MAP_FAILED) fail("The script cannot be read.");
  for (int at = 0; at < 2; at++) populations[at].size = nextWord();
  peers = calloc(peerCount = nextWord(), sizeof *peers);
  for (Peer *peer = peers; peer < peers + peerCount; peer++) peer->cer = nextBlob(), peer->dwa = nextBlob();

  uint32_t mixCount = nextWord();
  mixes = calloc(mixCount, sizeof *mixes);
  for (Mix *mix = mixes; mix < mixes + mixCount; mix++) {
    mix->visits = calloc(mix->length = nextWord(), sizeof *mix->visits);
    for (uint32_t at = 0; at < mix->length; at++) mix->visits[at] = nextWord();
  }
  variantCount = nextWord();
  uint32_t stepCount = nextWord();
  steps = calloc(stepCount, sizeof *steps);
  for (Step *step = steps; step < steps + stepCount; step++) {
    step->sender = nextWord(), step->population = nextWord(), step->isAbuse = nextWord(), step->isLast = nextWord();
    step->variants = calloc(variantCount, sizeof *step->variants);
    for (Variant *variant = step->variants; variant < step->variants + variantCount; variant++)
      variant->serialAt = nextWord(), variant->request = nextBlob(), variant->answer = nextBlob();
  }
}

static uint8_t *put(Peer *peer, Blob blob) {
  if (peer->unsent + blob.length > BUFFER) fail("The relay has stopped reading.");
  return memcpy(peer->out + (peer->unsent += blob.length) - blob.length, blob.bytes, blob.length);
}

static void flush(void) {
  for (Peer *peer = peers; peer < peers + peerCount; peer++) {
    if (peer->unsent == 0) continue;
    ssize_t written = send(peer->fd, peer->out, peer->unsent, MSG_DONTWAIT | MSG_NOSIGNAL);
    if (written < 0 && errno != EAGAIN) fail("The relay has closed a connection.");
    if (written > 0) memmove(peer->out, peer->out + written, peer->unsent -= written);
    if (peer->isBlocked == (peer->unsent > 0)) continue;
    peer->isBlocked = !peer->isBlocked;
    struct epoll_event event = {EPOLLIN | (peer->isBlocked ? EPOLLOUT : 0), {.ptr = peer}};
    epoll_ctl(poller, EPOLL_CTL_MOD, peer->fd, &event);
  }
}

static int mayBeginVisit(void) { return !isCalledOff && now < run.endsAt && run.visits < run.maxVisits; }

// Sends the slot's next request, unless its visit is over and the run has no other.
static void advance(Slot *slot, double dueAt) {
  if (!slot->step) {
    if (!mayBeginVisit()) return;
    slot->step = steps + run.mix->visits[run.visits++ % run.mix->length];
    Population *population = populations + slot->step->population;
    slot->serial = population->drawn++ % population->size * run.stride % population->size;
    run.busy++;
  }
  uint32_t index = slot - slots, sender = slot->step->sender;
  Variant *variant = slot->step->variants + slot->serial % variantCount;
  uint8_t *request = put(peers + (sender < HOME_PEERS ? sender : HOME_PEERS + index % (peerCount - HOME_PEERS)), variant->request);
  for (uint32_t digit = SERIAL_DIGITS, rest = slot->serial; variant->serialAt && digit > 0; rest /= 10)
    request[variant->serialAt + --digit] = '0' + rest % 10;
  slot->id = ++sequence * MAX_SLOTS + index;
  uint32_t identifiers[] = {htonl(slot->id), htonl(slot->id)};
  memcpy(request + 12, identifiers, sizeof identifiers);
  slot->isPending = 1, slot->deliveries = 0, slot->sentAt = dueAt;
  run.sent++;
}

static uint32_t resultOf(const uint8_t *message) {
  const uint8_t *end = message + low24At(message);
  for (const uint8_t *avp = message + HEADER; avp + 12 <= end && low24At(avp + 4) >= 8; avp += (low24At(avp + 4) + 3) & ~3)
    if (wordAt(avp) == RESULT_CODE) return wordAt(avp + 8);
  return 0;
}

static void finish(Slot *slot, uint32_t result) {
  uint64_t done = run.lawful + run.abuses;
  double latency = now - slot->sentAt;
  if (run.rate > 0 && done < MAX_SAMPLES) samples[done] = latency;
  if (latency > run.longest) run.longest = latency;
  if (slot->step->isAbuse) run.abuses++, run.abusesStopped += slot->deliveries == 0 && result / 1000 == 5;
  else run.lawful++, run.lawfulFailed += slot->deliveries != 1 || result != SUCCESS;
  if (now - run.lastAnswerAt > run.silence) run.silence = now - run.lastAnswerAt;
  run.lastAnswerAt = now;
  slot->isPending = 0;
  if (slot->step++->isLast) slot->step = NULL, run.busy--;
  if (run.rate > 0) run.resting[run.restingCount++] = slot - slots;
  else advance(slot, now);
}

static void receive(Peer *peer, const uint8_t *message) {
  uint32_t command = low24At(message + 4), id = wordAt(message + 16);
  int isRequest = message[4] & 0x80;
  Slot *slot = slots + id % MAX_SLOTS;
  if (command == CER) {
    if (resultOf(message) != SUCCESS) fail("The relay has refused a CER.");
    peer->isOpen = 1;
  } else if (command == DWR) {
    memcpy(put(peer, peer->dwa) + 12, message + 12, 8);
  } else if (!slot->isPending || slot->id != id || (!isRequest && wordAt(message + 12) != id)) {
    run.strays++;
  } else if (isRequest) {
    slot->deliveries++;
    memcpy(put(peer, slot->step->variants[slot->serial % variantCount].answer) + 12, message + 12, 8);
  } else {
    finish(slot, resultOf(message));
  }
}

static void readFrom(Peer *peer) {
  ssize_t count = recv(peer->fd, peer->in + peer->received, BUFFER - peer->received, MSG_DONTWAIT);
  if (count < 0 && errno == EAGAIN) return;
  if (count <= 0) fail("The relay has closed a connection.");
  setsockopt(peer->fd, IPPROTO_TCP, TCP_QUICKACK, &(int){1}, sizeof(int));
  readClock();
  uint8_t *at = peer->in, *end = peer->in + peer->received + count;
  for (; at + HEADER <= end && at + low24At(at) <= end; at += low24At(at)) {
    if (low24At(at) < HEADER) fail("The relay has broken the framing.");
    receive(peer, at);
  }
  memmove(peer->in, at, peer->received = end - at);
}

// Says whether an order waits.
static int turn(int timeoutMs) {
  struct epoll_event events[128];
  int hasOrder = 0;
  flush();
  for (int at = 0, count = epoll_wait(poller, events, 128, timeoutMs); at < count; at++) {
    if (events[at].data.ptr) readFrom(events[at].data.ptr);
    else hasOrder = 1;
  }
  readClock();
  return hasOrder;
}

static void dial(Peer *peer, int port) {
  struct sockaddr_in address = {AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}, {0}};
  for (int tries = 0; connect(peer->fd = socket(AF_INET, SOCK_STREAM, 0), (void *)&address, sizeof address); tries++) {
    if (tries == 3000) fail("The relay does not listen.");
    close(peer->fd);
    usleep(20000);
  }
  setsockopt(peer->fd, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int));
  peer->in = malloc(BUFFER), peer->out = malloc(BUFFER);
  epoll_ctl(poller, EPOLL_CTL_ADD, peer->fd, &(struct epoll_event){EPOLLIN, {.ptr = peer}});
  put(peer, peer->cer);
  while (!peer->isOpen) turn(-1);
}

static int ascending(const void *a, const void *b) { return (*(double *)a > *(double *)b) - (*(double *)a < *(double *)b); }

static void play(const char *order) {
  unsigned mix, slotCount;
  double seconds;
  memset(&run, 0, sizeof run);
  isCalledOff = 0;
  int fields = sscanf(order, "%u %u %lf %lu %lf %lu", &mix, &slotCount, &seconds, &run.maxVisits, &run.rate, &run.stride);
  if (fields != 6 || slotCount > MAX_SLOTS) fail("The order is not understood.");
  readClock();
  double start = run.lastAnswerAt = now;
  run.mix = mixes + mix, run.endsAt = start + seconds;
  for (unsigned index = 0; index < slotCount; index++) {
    if (run.rate > 0) run.resting[run.restingCount++] = index;
    else advance(slots + index, now);
  }
  while (run.busy > 0 || mayBeginVisit()) {
    // A paced request is timed from when it was due, so a relay that stalls cannot hide it by holding up the load.
    for (double dueAt; run.restingCount > 0 && (dueAt = start + run.sent / run.rate) <= now;)
      advance(slots + run.resting[--run.restingCount], dueAt);
    turn(run.rate > 0 ? 0 : 100);
    if (now - run.lastAnswerAt > PATIENCE_SECONDS) fail("The relay has lost a request.");
  }

  size_t count = run.rate == 0 ? 0 : run.sent < MAX_SAMPLES ? run.sent : MAX_SAMPLES;
  qsort(samples, count, sizeof *samples, ascending);
  printf("{\"seconds\":%f,\"lawful\":%lu,\"lawfulFailed\":%lu,\"abuses\":%lu,\"abusesStopped\":%lu,\"strays\":%lu,", now - start,
         run.lawful, run.lawfulFailed, run.abuses, run.abusesStopped, run.strays);
  printf("\"medianMs\":%f,\"p99Ms\":%f,\"longestMs\":%f,\"pauseMs\":%f}\n", 1e3 * samples[count / 2],
         1e3 * samples[count * 99 / 100], 1e3 * run.longest, 1e3 * run.silence);
}

static void callOff(int number) { isCalledOff = number; }

int main(int count, char **arguments) {
  if (count != 3) fail("Usage: load SCRIPT PORT");
  setlinebuf(stdout);
  signal(SIGUSR1, callOff);
  readScript(arguments[1]);
  poller = epoll_create1(0);
  for (Peer *peer = peers; peer < peers + peerCount; peer++) dial(peer, atoi(arguments[2]));
  epoll_ctl(poller, EPOLL_CTL_ADD, STDIN_FILENO, &(struct epoll_event){EPOLLIN, {.ptr = NULL}});
  puts("{}");
  for (char order[200];; play(order)) {
    while (!turn(-1)) continue;
    if (!fgets(order, sizeof order, stdin)) return 0;
  }
}
