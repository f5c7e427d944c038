import { Tab } from '../support/tab.ts';

/** A tab that shows the application. */
export class ApplicationTab extends Tab {
  async visit(address: string) {
    this.ownOrigins.push(new URL(address).origin);
    await this.page.goto(address);
  }

  /** Results move the page as they arrive, so a click at a measured place could miss. */
  async press(text: string, within = 'main') {
    const click = (all, text) => {
      const isUsable = (one) => !one.disabled && !one.closest('[inert]');
      const button = all.find((one) => one.textContent.trim().startsWith(text) && isUsable(one));
      button?.click();
      return button && text;
    };
    await this.eventually(() => this.page.$$eval(`${within} :is(button, a)`, click, text)).toBe(text);
  }

  async goTo(task: string) {
    await this.press(task, 'header nav');
    await this.sees('nav [aria-current]').toEqual([task]);
  }

  /** Replaces a box's text in one step, as pasting does. */
  async paste(text: string, selector = 'textarea') {
    await this.page.waitForSelector(selector);
    await this.page.$eval(
      selector,
      (box, text) => ((box.value = text), box.dispatchEvent(new Event('input', { bubbles: true }))),
      text,
    );
  }

  drop(name: string, content: Buffer | string, selector = '.input') {
    const send = (card, name, base64) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))], name));
      card.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    };
    return this.page.$eval(selector, send, name, Buffer.from(content).toString('base64'));
  }

  /** Waits until the results are those of the present inputs. */
  async settled() {
    await this.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
    await this.page.waitForSelector('.outcome[aria-busy=false]');
  }

  meanings(card = '.input') {
    return this.eventually(() => this.page.$$eval(`${card} .grid select`, (all) => all.map(({ value }) => value)));
  }

  /** Presses a button that saves a file, and gives the file's bytes. */
  async download(label: string, within = '.saves') {
    await this.page.evaluate(() => {
      window.saved = undefined;
      const create = (window.create ??= URL.createObjectURL);
      URL.createObjectURL = (blob) => ((window.saved = blob), create(blob));
      HTMLAnchorElement.prototype.click = function () {
        if (!this.download) HTMLElement.prototype.click.call(this);
      };
    });
    await this.press(label, within);
    await this.page.waitForFunction(() => window.saved, { polling: 50 });
    const read = () =>
      new Promise((resolve) =>
        Object.assign(new FileReader(), { onload: ({ target }) => resolve(target.result) }).readAsDataURL(window.saved),
      );
    return Buffer.from((await this.page.evaluate(read)).split(',')[1], 'base64');
  }

  async downloadText(label: string, within?: string) {
    return (await this.download(label, within)).toString();
  }
}
