import { readdirSync, statSync, unlinkSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

// Each run has a file of its own. With one for all, two runs could both take it over from one that was killed.
const PREFIX = '.build-turn-';
const OWN_CLAIM = PREFIX + process.pid;
const RENEWED_EVERY_MS = 1000;
// The id of a killed process may go to another, so a claim also lapses unless it is renewed.
const LAPSES_AFTER_MS = 20_000;
const LONGEST_PAUSE_MS = 300;

/**
 * Waits until no other run installs or builds in this folder, and keeps them waiting until this process ends.
 * @returns {Promise<void>}
 */
export async function takeTurn() {
  process.on('exit', () => withdraw(OWN_CLAIM));
  let hasSaidSo = false;
  while (!tryToClaim()) {
    if (!hasSaidSo) console.error('Waiting for another build in this folder.');
    hasSaidSo = true;
    // At random, so that two runs which gave way to each other do not meet again.
    await setTimeout(Math.random() * LONGEST_PAUSE_MS);
  }
  setInterval(claim, RENEWED_EVERY_MS).unref();
}

/** @returns {boolean} */
function tryToClaim() {
  // First the claim and then the look, so that of two runs at least one sees the other.
  claim();
  const others = readdirSync('.').filter((name) => name.startsWith(PREFIX) && name !== OWN_CLAIM);
  if (others.some(isHeld)) {
    withdraw(OWN_CLAIM);
    return false;
  }
  for (const file of others) withdraw(file);
  return true;
}

/**
 * @param {string} file
 * @returns {boolean}
 */
function isHeld(file) {
  const renewedAt = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Math.abs(Date.now() - renewedAt) < LAPSES_AFTER_MS && isRunning(file);
}

/**
 * @param {string} file
 * @returns {boolean}
 */
function isRunning(file) {
  try {
    return process.kill(Number(file.slice(PREFIX.length)), 0);
  } catch (error) {
    // It is another user's.
    return error.code === 'EPERM';
  }
}

/** @returns {void} */
function claim() {
  writeFileSync(OWN_CLAIM, '');
}

/**
 * @param {string} file
 * @returns {void}
 */
function withdraw(file) {
  try {
    unlinkSync(file);
  } catch {
    // It is gone already, or will lapse.
  }
}
