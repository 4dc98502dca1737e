// The jobs of jobs.conc, for any JavaScript client. A peer is run as: node PEER.js URL JOB SIZE
import assert from "node:assert/strict";

const CHUNKS = 500;
const REVIEW = "The tent went up in minutes, but water came through the seams on the second night.";

export const [baseUrl, job, size] = process.argv.slice(2);
export const MODEL = "gpt-4o-mini";
export const SYSTEM_PROMPT = "You work in a shop.";
export const MAX_TOOL_ROUNDS = 10;

export const countStock = ({ article, shelf }) => article * shelf;

function check(verdict, review) {
  assert(verdict.review === review && verdict.score === review % 11 && verdict.topics.length === 3);
}

const JOBS = {
  async sequential({ judge }, calls) {
    for (let n = 0; n < calls; n++) check(await judge(`Judge review ${n}: ${REVIEW}`), n);
  },

  async concurrent({ judge }, calls) {
    const pending = Array.from({ length: calls }, (_, n) => judge(`In a batch of ${calls}, judge review ${n}: ${REVIEW}`));
    (await Promise.all(pending)).forEach(check);
  },

  async streams({ stream }, count) {
    const expected = Array.from({ length: CHUNKS }, (_, n) => ` ${n + 1}`).join("");
    for (let n = 0; n < count; n++) assert.equal(await stream(`Count to ${CHUNKS}.`), expected);
  },

  async tools({ useTools }, loops) {
    for (let n = 0; n < loops; n++) {
      assert.equal(await useTools(`How many of article ${n} are there?`), `There are ${6 * n}.`);
    }
  },
};

/** Each of the client's functions takes a prompt. `judge` gives a verdict, and `stream` and `useTools` the reply's text. */
export function runJob(client) {
  return JOBS[job](client, Number(size));
}
