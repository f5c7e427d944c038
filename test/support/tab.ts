import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'puppeteer-core';
import { expect } from 'vitest';

/** A browser's tab, used as a reader would use it. */
export class Tab {
  /** Every error, request and dialog since the tab was opened. */
  readonly complaints: string[] = [];

  /** Where requests may go. */
  readonly ownOrigins: string[] = [];

  protected constructor(readonly page: Page) {
    page.setDefaultTimeout(120_000);
    page.on('console', (message) => message.type() === 'error' && this.complaints.push(message.text()));
    page.on('pageerror', (error) => this.complaints.push(String(error)));
    page.on('request', (request) => {
      const url = request.url();
      if (!/^(file|data|blob):/.test(url) && !this.ownOrigins.includes(new URL(url).origin)) this.complaints.push(url);
    });
    page.on('dialog', (dialog) => (this.complaints.push(`showed ${dialog.message()}`), dialog.dismiss()));
  }

  static async open(browser: Pick<Browser, 'newPage'>) {
    return new this(await browser.newPage());
  }

  async load(file: string, hash = '') {
    await this.page.goto(pathToFileURL(file).href + hash);
  }

  texts(selector: string) {
    return this.page.$$eval(selector, (all) => all.map((element) => element.textContent!.trim()));
  }

  /** Asserts on the texts of some elements, once the page has caught up. */
  sees(selector: string) {
    return this.eventually(() => this.texts(selector));
  }

  eventually<Value>(read: () => Promise<Value>) {
    return expect.poll(read, { timeout: 60_000 });
  }

  /** Clicks the first button or link whose text starts with this. */
  async press(text: string, within = 'main') {
    const selector = `${within} :is(button, a)`;
    const position = async () => (await this.texts(selector)).findIndex((label) => label.startsWith(text));
    await this.eventually(position).not.toBe(-1);
    const button = (await this.page.$$(selector))[await position()]!;
    await button.scrollIntoView();
    await button.click();
  }

  async type(selector: string, text: string) {
    await this.page.$eval(selector, (input) => (input.focus(), input.select()));
    await this.page.keyboard.type(text);
  }

  /** Presses a button that saves a file, and gives the file's text. */
  async save(text: string, within: string) {
    await this.page.evaluate(() => {
      URL.createObjectURL = (blob) => ((window.saved = blob), '');
      HTMLAnchorElement.prototype.click = () => {};
    });
    await this.press(text, within);
    return this.page.evaluate(() => window.saved.text() as Promise<string>);
  }

  box(selector: string) {
    return this.page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());
  }
}
