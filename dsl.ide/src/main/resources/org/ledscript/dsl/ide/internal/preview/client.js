// The live preview's clock, and its queue of requests.

/** @import { Action, LiveView, Transport } from "./protocol.js" */

const FRAME_MS = 33;
const PAUSED_POLL_MS = 250;
const RETRY_MS = 1000;
const HOLD_AT_END_MS = 1000;
/** A script that plays slower than real time, or a computer that slept, does not catch up. */
const LONGEST_ADVANCE_MS = 1000;
const NOTHING_KNOWN = { setupRevision: 0, historyRevision: 0 };

/** Keeps one request under way at most, so that nothing piles up behind a slow server. */
export class LiveClient {
  /** Whether an animation that has ended starts again. */
  repeat = true;
  #playing = false;
  #debugging = false;
  /** @type {Action[]} */
  #queue = [];
  #known = NOTHING_KNOWN;
  /** The wall-clock time up to which the show has been played. */
  #playedTo = 0;
  #heldMs = 0;
  #shownMs = 0;
  /** @type {(() => void) | undefined} */
  #wake;
  #transport;
  #listener;

  /**
   * @param {Transport} transport
   * @param {{show(view: LiveView, action: Action): void, fail(message: string): void}} listener
   */
  constructor(transport, listener) {
    this.#transport = transport;
    this.#listener = listener;
  }

  get playing() {
    return this.#playing;
  }

  set playing(playing) {
    this.#playing = playing;
    this.#playedTo = performance.now();
    this.#wake?.();
  }

  /** Of a run of seeks, or of values from one slider, only the last is worth sending. */
  send(/** @type {Action} */ action) {
    const last = this.#queue.at(-1);
    if (last && supersedes(action, last)) {
      this.#queue.pop();
    }
    this.#queue.push(action);
    this.#wake?.();
  }

  /** Whether the views lag behind what the user did with the time, or with the named input. */
  isPending(/** @type {"seek" | "set"} */ kind, /** @type {string} */ name = "") {
    return this.#queue.some(
      (action) => action.action === kind && (action.action !== "set" || action.name === name),
    );
  }

  /** Runs for as long as the page is open. */
  async run() {
    for (;;) {
      const began = performance.now();
      let rest = RETRY_MS;
      try {
        for (let left = this.#queue.length; left > 0; left--) {
          await this.#ask(/** @type {Action} */ (this.#queue.shift()));
        }
        await this.#advance();
        rest = this.#playing || this.#debugging ? FRAME_MS : PAUSED_POLL_MS;
      } catch (error) {
        // The next answer may come from a new server.
        this.#known = NOTHING_KNOWN;
        this.#queue = [];
        this.#playedTo = performance.now() + RETRY_MS;
        this.#listener.fail(error instanceof Error ? error.message : String(error));
      }
      if (this.#queue.length === 0) {
        await this.#sleep(began + rest - performance.now());
      }
    }
  }

  async #advance() {
    const due = this.#playing ? Math.max(0, Math.floor(performance.now() - this.#playedTo)) : 0;
    this.#playedTo += due;
    const ms = Math.min(due, LONGEST_ADVANCE_MS);
    const pausedAt = this.#shownMs;
    const { now, setup } = await this.#ask({ action: "advance", ms });
    if (setup && now?.ms === 0 && pausedAt > 0 && !this.#playing && !this.#debugging) {
      // An edit has begun the run anew, and is to be seen at the instant that was being studied.
      await this.#ask({ action: "seek", ms: pausedAt });
    }
    this.#heldMs = now?.ended && this.repeat && !this.#debugging ? this.#heldMs + ms : 0;
    if (this.#heldMs >= HOLD_AT_END_MS && this.#playing) {
      this.#heldMs = 0;
      await this.#ask({ action: "restart" });
    }
  }

  async #ask(/** @type {Action} */ action) {
    const view = await this.#transport({ ...action, ...this.#known });
    this.#known = { setupRevision: view.setupRevision, historyRevision: view.historyRevision };
    this.#debugging = view.debugging ?? false;
    this.#shownMs = this.#debugging ? 0 : (view.now?.ms ?? 0);
    if (view.setup) {
      // A new run does not owe the time that it took to compile.
      this.#playedTo = performance.now();
    }
    this.#listener.show(view, action);
    return view;
  }

  /** @param {number} ms @returns {Promise<void>} */
  #sleep(ms) {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, ms);
      this.#wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}

/** @param {Action} next @param {Action} last */
function supersedes(next, last) {
  if (next.action === "set" && last.action === "set") {
    // A flag that is set and cleared at once is still a press of a button.
    return next.name === last.name && next.value !== "true" && next.value !== "false";
  }
  return next.action === last.action && (next.action === "seek" || next.action === "inspect");
}
