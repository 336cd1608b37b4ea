// The host of the live preview in a browser: it talks to `ledscript preview`, and lists the script.
import { Listing } from "./listing.js";
import { LivePreview } from "./live.js";

/** @import { LiveView, Transport } from "./protocol.js" */
/** @typedef {{view: LiveView, script?: {revision: number, uri: string, text: string}}} Reply */

const session = crypto.randomUUID();
let scriptRevision = 0;

/** @param {object} request */
function post(request, keepalive = false) {
  return fetch("live", {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ request: { ...request, session }, scriptRevision }),
    keepalive,
  });
}

/** @type {Transport} */
async function transport(request) {
  const response = await post(request).catch(() => {
    scriptRevision = 0;
    throw new Error("ledscript preview has stopped. Start it again to go on.");
  });
  if (!response.ok) {
    throw new Error(await response.text());
  }
  /** @type {unknown} */
  const reply = await response.json();
  const { view, script } = /** @type {Reply} */ (reply);
  if (script) {
    scriptRevision = script.revision;
    listing.setScript(script.uri, script.text);
  }
  if (view.test) {
    listing.showEnd();
  }
  listing.mark(view.now);
  return view;
}

new LivePreview(document.body, transport);
const listing = new Listing(document.body);
addEventListener("pagehide", ({ persisted }) => {
  if (!persisted) {
    post({ action: "close" }, true).catch(() => undefined);
  }
});
