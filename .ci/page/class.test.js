// A coach reads the class's page before they enter the scores.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { folder, judge } from "./browser.js";
import { close, open, PHONE, save } from "./reader.js";

const ATTACK = "<img src=x onerror=window.ran=1>";
const room = join(folder, "room");
for (const name of [
  "01 แบงค์/carte.c",
  "01 แบงค์/old/carte.c",
  "01 แบงค์/carte.exe",
  "02/carte.c",
  "02/bin/Debug/carte.exe",
  "02/obj/Debug/carte.o",
  "LateWork/แบงค์.c",
  "LateWork/นัท.png",
]) {
  mkdirSync(dirname(join(room, name)), { recursive: true });
  writeFileSync(join(room, name), name.endsWith(".c") ? `int n${name.length} = missing;` : "MZ\0");
}
const list = join(folder, "list.csv");
writeFileSync(list, `เลขที่,ชื่อ,ชื่อเล่น\n1,กิตติ,แบงค์\n2,จิรายุ,${ATTACK}\n3,ธนกฤต,แบงค์\n4,ณัฐวุฒิ,นัท\n`);
const results = join(folder, "results");
// The calendar is read before and after, because midnight may come between them.
const today = () => execFileSync("date", ["+%F"]).toString().trim();
const days = [today()];
const listed = judge(folder, room, "--students", list, "--results", results);
days.push(today());
const unlisted = judge(folder, room);
after(close);

/**
 * Gives the first cell of each line in the grade book that the page's button saves.
 * @param {import("playwright-core").Page} page
 * @returns {Promise<string[]>}
 */
async function savedNames(page) {
  const [, path] = await save(page.getByRole("button", { name: "Save the grade book" }));
  const lines = readFileSync(path, "utf8").trim().split("\r\n").slice(1);
  return lines.map((line) => line.split(",")[0]);
}

test("the button saves the lines of the class list, or one line for each source", async () => {
  const withList = await savedNames((await open(listed)).page);
  assert.deepEqual(withList, ["กิตติ", "จิรายุ", "ธนกฤต", "ณัฐวุฒิ", "LateWork/แบงค์"]);
  const without = await savedNames((await open(unlisted)).page);
  assert.deepEqual(without, ["01 แบงค์", "01 แบงค์/old", "'02", "LateWork/นัท", "LateWork/แบงค์"]);
});

test("a doubt is in the box above the buttons, and on each line that it concerns", async () => {
  for (const { address, name, note, lines } of [
    { address: listed, name: "LateWork/แบงค์", note: /may be this student's|several rows/, lines: [0, 2, 4] },
    { address: unlisted, name: "01 แบงค์", note: /lines from the folder 01 แบงค์/, lines: [0, 1] },
  ]) {
    const { page } = await open(address);
    const box = page.locator(".score-note");
    const [doubt, buttons] = [await box.boundingBox(), await page.locator(".downloads").boundingBox()];
    assert.ok(doubt && buttons && doubt.y + doubt.height <= buttons.y && buttons.y < 720);
    assert.ok((await box.innerText()).includes(name));
    const shown = await page.locator(".student > summary").allInnerTexts();
    assert.deepEqual([...shown.keys()].filter((index) => note.test(shown[index])), lines);
    await page.getByText("ไทย", { exact: true }).click();
    assert.match(await box.innerText(), /^อ่านก่อนลงคะแนน:\s+[ก-๛]/);
  }
});

test("Back closes a report, and then leaves the page", async () => {
  const { page } = await open(unlisted);
  await page.goto(listed);
  const opened = (/** @type {number} */ count) =>
    page.waitForFunction(
      (lines) => document.querySelectorAll(".student[open]").length === lines && history.state?.open.length === lines,
      count,
    );
  const [first, second] = await page.locator(".student > summary").all();
  await first.click();
  await opened(1);
  await second.click();
  await opened(2);
  // A link to a line of the source closes nothing.
  await page.getByRole("link", { name: "Line 1" }).first().click();
  await page.goBack();
  await opened(2);
  await page.goBack();
  await opened(1);
  assert.equal(await page.locator(".student").first().getAttribute("open"), "");
  await page.goBack();
  await opened(0);
  await page.goForward();
  await opened(1);

  // A report that was closed by its button leaves no step behind.
  await page.getByRole("button", { name: "Close this report" }).click();
  await opened(0);
  assert.equal(page.url(), listed);
  await page.goBack();
  assert.equal(page.url(), unlisted);
});

test("with scripts off, the page says why it has no buttons", async () => {
  for (const javaScriptEnabled of [true, false]) {
    const text = await (await open(listed, { javaScriptEnabled })).text();
    assert.equal(/scripts are off.*--results/.test(text), !javaScriptEnabled);
    assert.equal(text.includes("the zip"), javaScriptEnabled);
  }
});

test("every report has its date, and only work that was judged says so", async () => {
  for (const [student, wasJudged] of Object.entries({ กิตติ: true, ธนกฤต: false, ณัฐวุฒิ: false })) {
    const text = await (await open(pathToFileURL(join(results, "reports", `${student}.html`)).href)).text();
    assert.ok(days.some((day) => text.includes(day)), text);
    assert.deepEqual([text.includes("Judged by"), text.includes("not tested")], [wasJudged, !wasJudged]);
  }
});

test("one note counts what compilers made", async () => {
  const text = await (await open(listed)).text();
  assert.match(text, /Note: skipped 3 items that a compiler made/);
  assert.doesNotMatch(text, /\.exe|\/bin|\/obj/);
});

test("the list's cells stay text, and fit a phone", async () => {
  const { page, text } = await open(listed, PHONE);
  assert.match(await text(), /^The class\s+4\s+Students\s+1\s+Lines after the list/);
  assert.ok((await text()).includes(`2 · ${ATTACK}`));
  const state = await page.evaluate(() => [document.images.length, document.documentElement.scrollWidth]);
  assert.deepEqual(state, [0, 360]);
});
