import { describe, expect, test } from 'vitest';
import { clipboard, column, open, page, paste, settled } from './page.js';

describe('the page', () => {
  test('works by keyboard alone', async () => {
    const { keyboard } = page;
    const hasFocus = async (target) => (await target.and(page.locator(':focus')).count()) === 1;
    async function tabTo(target) {
      for (let presses = 0; presses < 50 && !(await hasFocus(target)); presses++) await keyboard.press('Tab');
      expect(await hasFocus(target)).toBe(true);
    }

    await tabTo(page.getByRole('button', { name: 'Clear' }));
    await keyboard.press('Enter');
    await keyboard.type('9\nb\n10');
    await settled();
    await tabTo(page.getByLabel('Direction'));
    await keyboard.press('ArrowDown');
    await settled();
    expect(await column(1)).toEqual(['b', '10', '9']);
    await tabTo(page.locator('#code-panel summary'));
    await keyboard.press('Enter');
    await page.locator('#code').waitFor();
    await tabTo(page.getByRole('button', { name: 'Copy code' }));
    await keyboard.press('Space');
    await expect.poll(clipboard).toContain("direction: 'desc'");
  });

  test('keeps the focus among the levels when one is removed', async () => {
    await page.getByRole('button', { name: 'Remove' }).last().press('Enter');
    expect(await page.locator('.level :focus').count()).toBe(1);
  });

  test('gives the table the room, and opens keys, code and SQL only on demand', async () => {
    await page.setViewportSize({ width: 1366, height: 768 });
    await paste(Array.from({ length: 100 }, (_, index) => index).join('\n'));
    const { width, height } = await page.locator('#table').boundingBox();
    expect(width * height).toBeGreaterThan(0.45 * 1366 * 768);
    expect(await page.locator('.key, pre:visible').count()).toBe(0);
    const panels = await page.locator('#panels').boundingBox();
    expect(panels.y + panels.height).toBeLessThanOrEqual(768);
  });

  test('needs no sideways scrolling on a narrow screen', async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    for (const panel of ['code', 'sql', 'native']) await open(panel);
    expect(await page.locator('html').evaluate((root) => root.scrollWidth)).toBe(320);
  });

  test.each([
    ['light', true],
    ['dark', false],
  ])('follows a %s colour scheme', async (colorScheme, isLight) => {
    await page.emulateMedia({ colorScheme });
    const [paper, ink] = await page.locator('body').evaluate((body) => {
      const { backgroundColor, color } = globalThis.getComputedStyle(body);
      return [backgroundColor, color].map((rgb) => Number(/\d+/.exec(rgb)));
    });
    expect([paper > 200, ink < 50]).toEqual([isLight, isLight]);
  });
});
