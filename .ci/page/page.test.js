import assert from "node:assert/strict";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { folder, judge, launch, root } from "./browser.js";

const ATTACK =
  '</script></pre></code><script>window.ran = 1</script><img src="x" onerror="window.ran = 1">';
const THAI = /[ก-๛]/;

const students = join(folder, "class");
mkdirSync(students);
const comments = `// ${ATTACK} ${"W".repeat(300)}\n`.repeat(30);
const prints = `fputs(${JSON.stringify(ATTACK)}, stdout); fputs(${JSON.stringify(ATTACK)}, stderr);`;
const hostile = `<img src=x onerror="window.ran = 1">${"W".repeat(60)}.c`;
writeFileSync(
  join(students, hostile),
  `// AUTHOR: ${ATTACK}\n${comments}#include <stdio.h>\nint main() { ${prints} }`,
);
writeFileSync(join(students, "broken.c"), `#error ${ATTACK}\n#error a later one`);
cpSync(join(root, "solutions/wrong_answer/peels_end_runs.cpp"), join(students, "wrong.cpp"));

const filler = "// filler\n".repeat(300);
const badIndex = "int main() { volatile int at = 5; int a[2] = {0}; a[at] = 1; return a[0] + 1; }";
writeFileSync(join(folder, "marked.c"), `${filler}${badIndex}\n`);

const addresses = {
  marked: judge(folder, "marked.c", "--subtask", "1"),
  wrong: judge(students, "wrong.cpp"),
  slow: judge(root, "solutions/time_limit_exceeded/counts_every_pull.cpp"),
  hostile: judge(students, hostile),
  broken: judge(students, "broken.c"),
  class: judge(students, "."),
};
const browser = await launch();
after(() => browser.close());

/**
 * @param {string} address
 * @param {import("playwright-core").BrowserContextOptions} options
 */
async function open(address, options = {}) {
  const page = await browser.newPage({ locale: "en-GB", timezoneId: "Europe/London", ...options });
  /** @type {string[]} */
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(address);
  return { page, requests, text: () => page.locator("main").innerText() };
}

test("it starts in Thai for a Thai browser or in Bangkok, and otherwise in English", async () => {
  for (const options of [{ locale: "th-TH" }, { timezoneId: "Asia/Bangkok" }]) {
    const { text } = await open(addresses.wrong, options);
    assert.match(await text(), /แม่ครัว/);
    assert.doesNotMatch(await text(), /The program|subtask|optimal|minute\b/);
  }
  assert.doesNotMatch(await (await open(addresses.wrong)).text(), THAI);
});

test("the switch works, even with scripts off", async () => {
  for (const javaScriptEnabled of [true, false]) {
    const { page, text } = await open(addresses.wrong, { javaScriptEnabled });
    assert.match(await text(), /30[\s\S]*Miscounts up to K[\s\S]*An optimal plan[\s\S]*Your source/);
    assert.doesNotMatch(await text(), /#include/);
    await page.getByText("ไทย", { exact: true }).click();
    assert.match(await text(), /นับจำนวนใบเทียบกับ K ผิด/);
    await page.getByText("English", { exact: true }).click();
    assert.doesNotMatch(await text(), THAI);
  }
});

test("a time failure gives the limit, the test's time, and what the bars are for", async () => {
  const { page, text } = await open(addresses.slow);
  assert.deepEqual(await page.locator(".bar > :first-child").allInnerTexts(), [
    "The whole test",
    "Time limit",
    "K = 2",
    "K = 8",
    "K = 20",
    "K = 30",
  ]);
  assert.match(await text(), /A test has up to 30 branches[\s\S]*limit is 1 s/);
  assert.doesNotMatch(await text(), /program's output|at K = /);
});

test("a finding has three parts, and each starts a line", async () => {
  const { page, text } = await open(addresses.wrong);
  const parts = () => page.locator(".finding > p").allInnerTexts();
  assert.match((await parts()).join("\n"), /^The program .*\nExample: With K = .*\nWhat to do: .*$/);
  assert.match(await text(), /The number under a box/);
  await page.getByText("ไทย", { exact: true }).click();
  assert.match((await parts()).join("\n"), /^โปรแกรม.*\nตัวอย่าง: เมื่อ K = .*\nสิ่งที่ควรทำ: .*$/);
});

test("a long failing input can be copied, saved, and selected with scripts off", async () => {
  const { page } = await open(addresses.slow, { permissions: ["clipboard-read", "clipboard-write"] });
  await page.evaluate(() => {
    const createObjectURL = URL.createObjectURL;
    URL.createObjectURL = (file) => {
      if (file instanceof Blob) document.body.dataset.savedType = file.type;
      return createObjectURL(file);
    };
  });
  const download = page.waitForEvent("download");
  await page.locator("button.save").click();
  assert.equal((await download).suggestedFilename(), "failing.in");
  assert.equal(await page.getAttribute("body", "data-saved-type"), "application/octet-stream");
  const saved = readFileSync(await (await download).path(), "utf8");
  const branches = Number(saved.split(" ")[0]);
  assert.equal(saved.split("\n").length, 2 * branches + 2);
  assert.ok(saved.length > 800 && !saved.includes("..."));

  await page.locator("button.copy").click();
  await page.locator("button.done").waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), saved);

  const plain = (await open(addresses.slow, { javaScriptEnabled: false })).page;
  assert.equal(await plain.locator("button.copy").isVisible(), false);
  await plain.locator(".input").click();
  assert.equal(await plain.evaluate(() => getSelection()?.toString().trim()), saved.trim());
});

test("the failing input comes before the source, and a line's name links to it", async () => {
  const { page } = await open(addresses.marked);
  const top = async (/** @type {string} */ selector) =>
    (await page.locator(selector).first().boundingBox())?.y ?? NaN;
  assert.ok((await top(".finding .tickets")) < 720, "the example is on the first screen");
  assert.ok((await top(".input")) < (await top(".listing")));
  await page.getByRole("link", { name: "Line 301" }).click();
  const line = await page.locator(".marked").boundingBox();
  assert.ok(line && line.y >= 0 && line.y < 720);
});

test("a compile error shows its first error whole, and folds the later ones", async () => {
  const { page } = await open(addresses.broken, { viewport: { width: 360, height: 700 } });
  const first = page.locator(".first-error pre");
  assert.match(await first.innerText(), /^broken\.c:1:/);
  assert.ok(await first.evaluate((lines) => lines.scrollWidth <= lines.clientWidth));
  const later = page.locator(".later pre");
  assert.equal(await later.isVisible(), false);
  await page.getByText("The compiler's later messages").click();
  assert.match(await later.innerText(), /a later one/);
});

test("a class starts with its figures, and a row opens to its report", async () => {
  const { page, text } = await open(addresses.class);
  assert.match(await text(), /^The class\s+3\s+Programs\s+15\.0\s+Average[\s\S]*Common mistakes/);
  assert.doesNotMatch(await text(), /An optimal plan/);
  await page.getByText("wrong.cpp").first().click();
  assert.match(await text(), /An optimal plan/);
});

test("a class's page speaks to a coach, and each count is next to its bar", async () => {
  const { page } = await open(addresses.class);
  const reports = await page.locator("details").allTextContents();
  assert.doesNotMatch(reports.join(), /\byours?\b|ของคุณ/i);
  assert.ok(await page.getByRole("heading", { name: "Each student's result" }).isVisible());
  const bar = await page.locator(".count i").first().boundingBox();
  const count = await page.locator(".count b").first().boundingBox();
  assert.ok(bar && count && Math.abs(count.x - (bar.x + bar.width)) < 16);
});

for (const [name, address] of Object.entries(addresses)) {
  test(`${name}: nothing is loaded or run, and nothing scrolls sideways at 360 px`, async () => {
    for (const locale of ["en", "th"]) {
      const { page, requests, text } = await open(address, {
        locale,
        viewport: { width: 360, height: 700 },
      });
      await page.evaluate(() => {
        for (const folded of document.querySelectorAll("details")) folded.open = true;
      });
      assert.deepEqual(requests, [address]);
      assert.deepEqual(
        await page.evaluate(() => [
          "ran" in window,
          document.scripts.length,
          document.images.length,
        ]),
        [false, 1, 0],
      );
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
      assert.equal((await text()).includes(ATTACK), ["hostile", "broken", "class"].includes(name));
    }
  });
}
