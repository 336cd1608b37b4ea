// What the live page and its host say to each other. The Java records of the same names, in the
// package `protocol`, describe each field.

/** @import { Frame, Panel } from "./display.js" */
/**
 * @typedef {{action: "advance" | "seek", ms: number}
 *   | {action: "set", name: string, value: string}
 *   | {action: "restart" | "saveTest", name?: string}
 *   | {action: "step" | "close"}
 *   | {action: "inspect", display: number, x: number, y: number}} Action
 */
/** @typedef {{setupRevision: number, historyRevision: number}} Revisions */
/** @typedef {Action & Revisions} LiveRequest The host adds the session and the script. */
/** @typedef {{line: number, character: number}} Position */
/** @typedef {{start: Position, end: Position}} Range */
/** @typedef {{uri: string, range: Range}} Location */
/** @typedef {{range: Range, newText: string}} TextEdit */
/**
 * @typedef {object} InputControl
 * @property {string} name
 * @property {"number" | "duration" | "flag" | "text" | "image"} kind
 * @property {string} value
 * @property {number} min
 * @property {number} max
 * @property {number} decimals
 * @property {number} maxLength
 * @property {number} width
 * @property {number} height
 */
/** @typedef {{ms: number, kind: "input" | "signal", label: string}} TimelineEvent */
/**
 * @typedef {object} Now
 * @property {number} ms
 * @property {number} horizonMs
 * @property {boolean} ended
 * @property {Frame[]} frames
 * @property {Location[]} running
 * @property {Location} [stoppedAt]
 * @property {{name: string, value: string}[]} variables
 * @property {{name: string, expiresMs: number, stale: boolean}[]} expiring
 * @property {{name: string, milliamps?: number, busPercent: number}[]} chains
 */
/**
 * @typedef {object} LiveView
 * @property {string} [problem]
 * @property {string} [answer]
 * @property {TextEdit} [test]
 * @property {number} setupRevision
 * @property {{animations: string[], animation: string, displays: Panel[]}} [setup]
 * @property {number} historyRevision
 * @property {{inputs: InputControl[], events: TimelineEvent[]}} [history]
 * @property {Now} [now]
 * @property {boolean} [debugging] Added by a host whose debugger has the clock.
 */
/**
 * @callback Transport All that the page needs of its host, which also makes the edit of `saveTest`
 *   and shows the running statements. An error's message is for the user.
 * @param {LiveRequest} request
 * @returns {Promise<LiveView>}
 */
export {};
