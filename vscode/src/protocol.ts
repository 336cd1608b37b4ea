// The server's own requests. Their Java records in dsl.ide describe each field.
import type { Range, TextEdit } from "vscode-languageclient";
import type {
  LiveRequest,
  LiveView,
} from "../../dsl.ide/src/main/resources/org/ledscript/dsl/ide/internal/preview/protocol.js";

export type { LiveRequest, LiveView };

export interface Art {
  title: string;
  segments: boolean;
  anchor: { line: number; character: number };
  frames: string[][];
  frame: number;
  takesFrames: boolean;
}

export type ArtAction = { frame?: number } & (
  | { action: "look" | "flipHorizontal" | "flipVertical" | "invert" | "clear" }
  | { action: "addFrame" | "removeFrame" }
  | { action: "paint"; dots: [number, number][]; lit: boolean }
  | { action: "resize" | "shift"; x: number; y: number }
  | { action: "moveFrame"; x: number }
);

export interface TestOutcome {
  name: string;
  report: string;
  ms: number;
  failure?: { range: Range; message: string; expected?: string; actual?: string };
}

export type Target = "c" | "java" | "arduino" | "esphome";

export interface Requests {
  "ledscript/live": { params: LiveRequest & { session: string; uri: string }; result: LiveView };
  "ledscript/art": {
    params: ArtAction & { uri: string; position: Art["anchor"] };
    result: { problem?: string; art?: Art; edits: TextEdit[] };
  };
  "ledscript/generate": {
    params: { uri: string; target: Target; packageName: string | undefined; folder: string };
    result: { problem?: string; files: { name: string }[] };
  };
  "ledscript/test": {
    params: { uri: string; name: string | undefined };
    result: { problem?: string; outcomes: TestOutcome[] };
  };
  "ledscript/tests": { params: { uri: string }; result: { name: string; range: Range }[] };
}

/** What the extension tells the preview's page. */
export type PreviewMessage = { view: LiveView } | { failure: string } | { play: string };

/** What the grid's page asks of the extension. An action is on the chosen frame, if it names none. */
export type GridRequest =
  | ArtAction
  | { action: "ready" }
  | { action: "undo" }
  | { action: "redo" }
  | { action: "select"; frame: number };

/** What the grid's page is to show. */
export interface GridState {
  art?: Art;
  problem?: string;
}
