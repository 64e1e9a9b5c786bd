import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { chromiumPath } from '../../scripts/browsers.js';

// On a busy machine, Chromium can end a key's animated scroll where it began, even on a page without a script.
const ARGS = ['--disable-smooth-scrolling'];

/** A file opened in Chromium, and each request, message and error that it causes. */
export async function visit(file, options = {}) {
  const browser = await chromium.launch({ executablePath: chromiumPath, args: ARGS });
  onTestFinished(() => browser.close());
  const page = await browser.newPage(options);
  const events = [];
  page.on('request', (request) => events.push(request.url()));
  page.on('console', (message) => events.push(message.text()));
  page.on('pageerror', (error) => events.push(error.message));
  await page.goto(pathToFileURL(file).href);
  return { page, events };
}
