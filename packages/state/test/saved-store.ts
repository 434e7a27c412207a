import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { BuiltInStore, Subscriber } from '../src';
import { loadBytes, loadFolder, Saver } from '../src/built-in/files';
import { BlockReader, sourceOf } from '../src/built-in/files/block-reader';

export const NOW = Date.UTC(2026, 2, 1);
export const HOUR = 3_600_000;
export const imsi = (serial) => 1_234_150_000_000_000 + serial;

export const storeOf = (limits = {}) => new BuiltInStore({ maxSubscribers: 100_000, maxResetMarks: 100, ...limits });

/** What every open file's methods come from, so that a test can make the disk fail. */
export const handles = await open(import.meta.filename).then(async (file) => {
  await file.close();
  return Object.getPrototypeOf(file);
});

export function stateFolder() {
  const parent = mkdtempSync(join(tmpdir(), 'roamwall-state-'));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  return join(parent, 'state');
}

export function openStore(folder, { now = NOW, limits = {}, ...options } = {}) {
  const store = storeOf(limits);
  const loaded = loadFolder(store, folder, now);
  return { store, loaded, saver: new Saver(store, folder, loaded, { elapsed: () => 0, ...options }) };
}

export const filesIn = (folder) =>
  Object.fromEntries(
    (existsSync(folder) ? readdirSync(folder) : [])
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [name, readFileSync(join(folder, name))]),
  );

export function storeFrom(files, { now = NOW, limits = {} } = {}) {
  const store = storeOf(limits);
  return { store, loaded: loadBytes(store, files, now) };
}

export function blocksOf(name, bytes) {
  const reader = new BlockReader(sourceOf(bytes), parseInt(name, 10), name.split('.')[1]);
  const blocks = [];
  for (let block = reader.next(); block; block = reader.next()) blocks.push(block);
  return blocks;
}

export function read(store, serial, now = NOW) {
  const subscriber = new Subscriber();
  store.read(imsi(serial), now, subscriber);
  return subscriber;
}

export function register(store, serial, node = 'mme', { expiresAt = NOW + HOUR, madeAt = NOW } = {}) {
  const subscriber = new Subscriber();
  subscriber.PreLocChk.expiresAt = expiresAt;
  Object.assign(subscriber.PreLocChk.mme, { node, madeAt, plmn: 120801 });
  store.write(imsi(serial), subscriber);
}

export const nodesOf = (store, serials) => serials.map((serial) => read(store, serial).PreLocChk.mme.node);
export const range = (count, first = 0) => Array.from({ length: count }, (_, index) => first + index);

/** One with a different value in every field that a store keeps. */
export function fullSubscriber() {
  const subscriber = new Subscriber();
  Object.assign(subscriber.TimeDistChk, { expiresAt: NOW + HOUR, plmn: 1311280, seenAt: NOW - 2 });
  for (const [index, name] of ['PreLocChk', 'SrcHostValHss', 'SrcHostValMme'].entries()) {
    Object.assign(subscriber[name], { expiresAt: NOW + (2 + index) * HOUR, plmn: 120801 + index });
    for (const slot of ['mme', 'sgsn']) {
      const serial = 2 * index + slot.length;
      const detail = name === 'SrcHostValHss' ? { hss: `hss-of-${slot}` } : { plmn: 126200 + serial };
      Object.assign(subscriber[name][slot], { node: `${slot}${index}`, madeAt: NOW + serial / 2048, ...detail });
    }
  }
  return subscriber;
}
