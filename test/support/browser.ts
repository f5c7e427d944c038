import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

function isExecutable(path: string) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function findOnPath(...names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

/** Each is undefined if it is not on PATH. */
export const browserPaths = {
  chromium: findOnPath('chromium', 'chromium-browser', 'google-chrome'),
  firefox: findOnPath('firefox-esr', 'firefox'),
};

/** Both are told that the system's theme is dark. Without a graphics card, they do WebGL in software. */
export function launchBrowser(name: keyof typeof browserPaths) {
  const shared = { executablePath: browserPaths[name], timeout: 0, defaultViewport: { width: 1280, height: 800 } };
  if (name === 'firefox') {
    return puppeteer.launch({
      ...shared,
      browser: 'firefox',
      extraPrefsFirefox: { 'webgl.force-enabled': true, 'layout.css.prefers-color-scheme.content-override': 0 },
      env: { ...process.env, MOZ_WEBGL_FORCE_EGL: '1', EGL_PLATFORM: 'surfaceless', LIBGL_ALWAYS_SOFTWARE: '1' },
    });
  }
  // Chromium's sandbox does not start for root.
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const args = ['--disable-quic', '--disable-component-update', '--enable-unsafe-swiftshader', '--force-dark-mode'];
  return puppeteer.launch({ ...shared, args: [...args, ...asRoot] });
}
