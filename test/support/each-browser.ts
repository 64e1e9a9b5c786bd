import { pathToFileURL } from 'node:url';
import { launch } from 'puppeteer-core';
import { describe, onTestFinished } from 'vitest';
import { chromiumPath, firefoxPath } from '../../scripts/browsers.js';

if (!firefoxPath) process.stderr.write('Tests in Firefox are skipped: there is none on the path or at $FIREFOX.\n');

// Puppeteer drives them, since Playwright drives no Firefox but its own build. Chromium's sandbox refuses root, as in CI.
const BROWSERS = {
  Chromium: { browser: 'chrome', executablePath: chromiumPath, args: ['--no-sandbox'] },
  Firefox: { browser: 'firefox', executablePath: firefoxPath },
};

/** Declares the same tests for Chromium and for Firefox. They are given a function that opens a file there. */
export function inEachBrowser(declareTests) {
  for (const [name, options] of Object.entries(BROWSERS)) {
    const visit = async (file, viewport = { width: 1280, height: 720 }) => {
      const browser = await launch({ ...options, defaultViewport: viewport });
      onTestFinished(() => browser.close());
      const page = await browser.newPage();
      await page.goto(pathToFileURL(file).href);
      return page;
    };
    describe.skipIf(name === 'Firefox' && !firefoxPath)(`in ${name}`, () => declareTests(visit));
  }
}
