import assert from "node:assert/strict";
import { test } from "node:test";
import { closingLineBefore, hasLineAt } from "../../src/brackets";

const closing = (text: string) => closingLineBefore(text, text.length);

test("a bracket below its block is a closing line", () => {
  assert.equal(closing("a {\n    b {\n        c\n\n    }"), "\n    }");
  assert.equal(closing("a = [\r\n]"), "\r\n]");
});

test("a bracket after other text, or in a script without indents, is none", () => {
  assert.equal(closing("a {\n    b }"), undefined);
  assert.equal(closing("a {\nb {\nc\n}"), undefined);
});

test("only the same line, whole, is typed over", () => {
  assert.ok(hasLineAt("}\n}", 1, "\n}"));
  assert.ok(hasLineAt("}\r\n}\r\n", 1, "\r\n}"));
  assert.ok(!hasLineAt("}\n} else {", 1, "\n}"));
  assert.ok(!hasLineAt("}\n}", 1, "\n    }"));
});
