import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { chromium, type Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';

export const CHROMIUM = [process.env['CHROMIUM'], '/usr/bin/chromium'].find((file) => file && fs.existsSync(file));

/** Opens a file in headless Chromium. The test fails if the page throws, or asks the network for anything. */
export async function openInBrowser(file: string): Promise<Page> {
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  const page = await browser.newPage();
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  await page.route(/^https?:/, (route) => {
    faults.push(route.request().url());
    return route.abort();
  });
  onTestFinished(async () => {
    await browser.close();
    expect(faults).toEqual([]);
  });
  await page.goto(pathToFileURL(file).href);
  return page;
}
