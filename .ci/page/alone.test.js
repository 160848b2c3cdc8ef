// A student gets one report from their coach, and nothing else.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { folder, judge, root } from "./browser.js";
import { close, open, PHONE, print } from "./reader.js";

const room = join(folder, "private folder/".repeat(16), "room");
const slow = readFileSync(join(root, "solutions/time_limit_exceeded/counts_every_pull.cpp"));
const work = {
  "slow/carte.cpp": `// the first line of the source\n${slow}`,
  "slow/old.c": "// the older source\nint main() { return 0 }",
  "library/carte.cpp": "#include <set>\nstruct P {};\nint main() { std::set<P>().insert(P()); }",
  "python/carte.py": "n = 1\nm = 2\nif n = m:\n    pass",
  "rust/carte.rs": 'fn main() {\n    let n = 1;\n    let _: &str = n;\n}',
  "crash/carte.py": "open(__file__ + '.in')",
  "header/carte.c": '#include "own.h"\nint main() {}',
  "header/own.h": "\nint n = missing;",
  "inner/carte.c": '#include "lib/own.h"\nint main() {}',
  "inner/lib/own.h": "\nint n = missing;",
};
for (const [name, text] of Object.entries(work)) {
  mkdirSync(dirname(join(room, name)), { recursive: true });
  writeFileSync(join(room, name), text);
}
const results = join(folder, "results");
judge(folder, room, "--one-per-folder", "--memory-limit", "96", "--results", results);
const broken = join(folder, "broken");
const brokenClass = judge(room, "header", "inner", "--flag=-no-such-flag", "--results", broken);

/**
 * @param {string} student
 * @param {string} within the folder of results
 * @returns {string}
 */
function reportOf(student, within = results) {
  return pathToFileURL(join(within, "reports", `${student}.html`)).href;
}

after(close);

for (const student of new Set(Object.keys(work).map((name) => name.split("/")[0]))) {
  test(`${student}: the report needs no other file, and has the grade book's score`, async () => {
    const { page, text } = await open(reportOf(student), PHONE);
    assert.doesNotMatch(await page.content(), /private|carte-page-|\.md\b|editorial|เฉลย/);
    const grades = readFileSync(join(results, "grades.csv"), "utf8").split("\r\n");
    const score = grades.find((line) => line.startsWith(`${student},`))?.split(",")[1];
    assert.equal(await page.locator(".ring b").first().innerText(), score);
    assert.match(await text(), /Judged by carte \d+\.\d+\.\d+ with (gcc|g\+\+|Python|rustc) .*\d\.\d.*, on \d{4}-\d\d-\d\d\. .* 1 s and 96 MiB/);
    const targets = await page
      .locator("a")
      .evaluateAll((links) => links.map((link) => document.querySelector(link.getAttribute("href") ?? "")));
    assert.ok(!targets.includes(null), "every link has a target");
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  });
}

test("a compile error starts with the student's own line, in every language", async () => {
  for (const [student, code] of [["library", "std::set<P>"], ["python", "if n = m"], ["rust", "&str = n"]]) {
    const { page } = await open(reportOf(student), PHONE);
    const line = page.locator(".finding pre").first();
    assert.ok((await line.innerText()).includes(code));
    const box = await line.boundingBox();
    assert.ok(box && box.y + box.height < PHONE.viewport.height / 2);
    await page.getByRole("link", { name: "Line 3" }).click();
    assert.ok((await page.locator(":target").innerText()).includes(code));
  }
});

test("a line of the student's own header is a link to its listing", async () => {
  for (const student of ["header", "inner"]) {
    const { page, text } = await open(reportOf(student));
    assert.match(await text(), /Line 2 of own\.h/);
    assert.equal(await page.getByRole("link", { name: "Line 2 of own.h" }).count(), 1);
  }
});

test("in print, every source is there, and a long input is not", async () => {
  for (const javaScriptEnabled of [true, false]) {
    const { page } = await open(reportOf("slow"), { javaScriptEnabled });
    const printed = (await print(page, 270)).join("");
    assert.match(printed, /too long to print[\s\S]*the first line of the source[\s\S]*the older source/);
    assert.doesNotMatch(printed, /(\d+ ){20}/);
    assert.match(await page.locator(".input").innerText(), /(\d+ ){20}/);
    assert.equal(await page.getByText("too long to print").isVisible(), false);
  }
});

test("a problem of the computer is above the class's lines once, and is not the student's", async () => {
  const coach = await open(brokenClass);
  assert.match(await coach.text(), /could not judge 2 sources.*no-such-flag.*judge again[\s\S]*Each student's/);
  assert.equal(await coach.page.locator(".score-note").count(), 1);
  assert.doesNotMatch(await coach.text(), /Average|Common mistakes/);

  const student = await open(reportOf("header", broken));
  assert.match(await student.text(), /may be right.*no score yet\. Ask your coach/);
  assert.equal(await student.page.locator(".ring").count(), 0);
});
