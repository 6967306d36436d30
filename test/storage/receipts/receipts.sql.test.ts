import { expect, onTestFinished, test, vi } from 'vitest';
import { testStorage } from '../test-storage.ts';

const POST = { key: 'key', content: 'content', ticket: undefined };

function withClock() {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const { storage, peaks } = testStorage();
  const post = (before?: () => Promise<unknown>) =>
    storage.receipts.once(POST, async (sign) => {
      await before?.();
      await peaks.create({ name: 'Eiger' }, { within: ({ id }) => sign(id) });
    });
  return { peaks, post, pass: (seconds: number) => vi.setSystemTime(Date.now() + seconds * 1000) };
}

test('the same post is a repeat for ten seconds', async () => {
  const { post, pass } = withClock();
  const first = await post();
  pass(9);
  expect(await post()).toEqual(first);
  pass(1);
  expect((await post()).entryId).not.toBe(first.entryId);
});

test('a repeat does not wait for ever, and the slow post that it overtakes is not stored', async () => {
  const { peaks, post, pass } = withClock();
  let repeat: unknown;
  const slow = await post(async () => {
    pass(5);
    repeat = await post();
  });
  expect(slow).toEqual(repeat);
  expect(await peaks.count()).toBe(1);
});
