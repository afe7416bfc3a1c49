import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** The playground, opened afresh for each test. */
export let page;

let server;
let browser;
let url;
let faults;

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const path = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!path) throw new Error('No chromium on PATH. Install it, or set CHROMIUM to its path.');
  return path;
}

beforeAll(async () => {
  const script = resolve(import.meta.dirname, '../../examples/playground/serve.js');
  server = spawn(process.execPath, [script], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  url = /http:\/\/127\.0\.0\.1:\d+\//.exec(printed)?.[0];
  if (!url) throw new Error('The playground did not start.');
  browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
});

afterAll(async () => {
  await browser?.close();
  if (server.kill()) await once(server, 'close');
});

beforeEach(async () => {
  faults = [];
  page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => request.url().startsWith(url) || faults.push(`fetched ${request.url()}`));
  await page.goto(url);
  await settled();
});

afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

export const settled = () => page.locator('#results[aria-busy=false]').waitFor();

export async function press(name) {
  await page.getByRole('button', { name, exact: true }).click();
  await settled();
}

/** Pastes into an emptied box through the real clipboard. */
export async function paste(text) {
  await press('Clear');
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.locator('#text').press('ControlOrMeta+V');
  await settled();
}

/** Drops a file of this text or these bytes on the page. */
export async function drop(name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new globalThis.DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(content)]],
  );
  await page.dispatchEvent('h1', 'drop', { dataTransfer });
  await page.getByText(name).waitFor();
  await settled();
}

/** Opens the panel of 'code', 'sql' or 'native'. */
export async function open(name) {
  await page.locator(`#${name}-panel summary`).click();
  await page.locator(`#${name}:visible, #${name}-refusal:visible`).waitFor();
  await settled();
}

export async function showKeys() {
  await page.getByLabel('Show keys').check();
  await settled();
}

/** Presses the button that copies 'code', 'sql' or 'table', and returns what is then on the clipboard. */
export async function copy(what) {
  await page.locator(`#copy-${what}`).click();
  await page.locator(`#copy-${what}`, { hasText: 'Copied' }).waitFor();
  return clipboard();
}

/** Sets a level's fields, each given by its label. */
export async function choose(number, fields) {
  const level = page.getByRole('group', { name: `Level ${number}` });
  for (const [label, value] of Object.entries(fields)) {
    const field = level.getByLabel(label, { exact: true });
    if (await field.isHidden()) await level.getByText('More options').click();
    const isSelect = await field.evaluate(({ tagName }) => tagName === 'SELECT');
    await (isSelect ? field.selectOption({ label: value }) : field.fill(value));
  }
  await settled();
}

export const texts = (selector) => page.locator(selector).allTextContents();

/** The values in a column of the data, counted from 1. */
export const column = (number) => texts(`td:nth-child(${number + 1}) .value`);

export const alerts = () => page.getByRole('alert').allTextContents();

export const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
