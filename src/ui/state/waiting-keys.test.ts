import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { holdKeys } from './waiting-keys';

vi.stubGlobal('requestAnimationFrame', (draw) => setTimeout(draw, 16));
beforeEach(() => void vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Types keys 80 ms apart on a made-up clock, and then pauses. Gives the numbers of the keys that were taken in. */
async function typeWith(costs) {
  const taken = [];
  let busy = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => busy);
  for (const [key, cost] of costs.entries()) {
    function takeIn() {
      taken.push(key);
      busy += cost;
    }
    holdKeys({ run: 'field', takeIn });
    await vi.advanceTimersByTimeAsync(80);
  }
  await vi.advanceTimersByTimeAsync(300);
  return taken;
}

test('each key is taken in before the next, even after three slow ones', async () => {
  expect(await typeWith([200, 200, 200, 25, 200, 25])).toEqual([0, 1, 2, 3, 4, 5]);
});

test('while taking keys in is slow they wait for the pause, and once it is quick they no longer do', async () => {
  expect(await typeWith([100, 100, 100, 100, 100, 100])).toEqual([0, 1, 2, 3, 5]);
  expect(await typeWith([25, 25, 25])).toEqual([2]);
  expect(await typeWith([25, 25, 25])).toEqual([0, 1, 2]);
});
