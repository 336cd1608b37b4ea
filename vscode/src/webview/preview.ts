// The host of the live preview in a web view: its requests go to the extension.
import { LivePreview } from "../../../dsl.ide/src/main/resources/org/ledscript/dsl/ide/internal/preview/live.js";
import type { PreviewMessage } from "../protocol";
import "./theme.css";
import "../../../dsl.ide/src/main/resources/org/ledscript/dsl/ide/internal/preview/live.css";

const host = acquireVsCodeApi();
/** The page has one request under way at most. */
let settle: ((message: PreviewMessage) => void) | undefined;

const preview = new LivePreview(
  document.body,
  (request) =>
    new Promise((resolve, reject) => {
      settle = (message) => {
        if ("view" in message) {
          resolve(message.view);
        } else if ("failure" in message) {
          reject(new Error(message.failure));
        }
      };
      host.postMessage(request);
    }),
);

addEventListener("message", ({ data }: MessageEvent<PreviewMessage>) => {
  if ("play" in data) {
    preview.play(data.play);
  } else {
    settle?.(data);
  }
});
