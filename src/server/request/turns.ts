import type { RequestListener } from 'node:http';

/**
 * Holds requests until the event loop has read all that have arrived, and then answers them together. The same code
 * then runs many times in a row, and a proxy is woken once for many answers. A request that is alone does not wait.
 */
export function inTurns(answer: RequestListener): RequestListener {
  let arrived: Parameters<RequestListener>[] = [];

  function answerAll(): void {
    const turn = arrived;
    arrived = [];
    for (const [req, res] of turn) answer(req, res);
  }

  return (req, res) => {
    if (arrived.push([req, res]) === 1) setImmediate(answerAll);
  };
}
