import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser } from 'playwright-core';

function isExecutable(path: string) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Undefined if there is no Chromium on PATH. */
export const chromiumPath = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
  .find(isExecutable);

export function launchBrowser() {
  // Without a graphics card, WebGL has to be done in software.
  return chromium.launch({ executablePath: chromiumPath, args: ['--disable-quic', '--enable-unsafe-swiftshader'] });
}

/** Opens a file. `complaints` collects every error, every request and every dialog from then on. */
export async function openPage(browser: Browser, file: string, viewport = { width: 1440, height: 900 }) {
  const url = pathToFileURL(file).href;
  const page = await browser.newPage({ viewport, offline: true });
  page.setDefaultTimeout(120_000);
  const complaints: string[] = [];
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('request', (request) => request.url() !== url && complaints.push(`requested ${request.url()}`));
  page.on('dialog', (dialog) => (complaints.push(`showed ${dialog.message()}`), dialog.dismiss()));
  await page.goto(url);
  return { page, complaints };
}
