// Makes the TextMate grammar from its template and the language's glossary.
import { readFileSync } from "node:fs";

const GLOSSARY = "../dsl/src/main/resources/org/ledscript/dsl/internal/parse/glossary.txt";

/** The words under these headings of the glossary. */
export function words(roles: string[]): string[] {
  return readFileSync(GLOSSARY, "utf8")
    .split(/^\[/m)
    .filter((section) => roles.some((role) => section.startsWith(`${role}]`)))
    .flatMap((section) => section.match(/^\w[\w ]*(?=:)/gm) ?? [])
    .flatMap((entry) => entry.split(" "));
}

/** In the template, `<property option>` stands for any word of those roles. */
export function textMateGrammar(): string {
  return readFileSync("syntaxes/template.json", "utf8").replaceAll(
    /<([a-z ]+)>/g,
    (_, roles: string) => words(roles.split(" ")).join("|"),
  );
}
