// The server's own requests. Their Java records in dsl.ide describe each field.
import type { Range } from "vscode-languageclient";
import type { Recording } from "../../dsl.ide/src/main/resources/org/ledscript/dsl/ide/internal/preview/player.js";

export interface InputControl {
  name: string;
  kind: "number" | "duration" | "flag" | "text" | "image";
  value: string;
  min: number;
  max: number;
  decimals: number;
  maxLength: number;
  width: number;
  height: number;
}

/** What the user has chosen in the preview. */
export interface Choice {
  animation?: string | undefined;
  inputs: Record<string, string>;
}

export interface Preview {
  problem?: string;
  animations: string[];
  animation?: string;
  inputs: InputControl[];
  recording?: Recording;
}

export interface TestOutcome {
  name: string;
  report: string;
  ms: number;
  failure?: { range: Range; message: string; expected?: string; actual?: string };
}

export type Target = "c" | "java" | "arduino" | "esphome";

export interface Requests {
  "ledscript/preview": { params: Choice & { uri: string; durationMs: number }; result: Preview };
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

/** What the preview's page tells the extension. */
export type PageMessage =
  | { type: "ready" }
  | { type: "animation"; name: string }
  | { type: "input"; name: string; value: string };
