import assert from "node:assert/strict";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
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
writeFileSync(join(students, "broken.c"), `#error ${ATTACK}`);
cpSync(join(root, "solutions/wrong_answer/peels_end_runs.cpp"), join(students, "wrong.cpp"));

const addresses = {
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
    assert.doesNotMatch(await text(), /Your program|subtask|optimal|minute\b/);
  }
  assert.doesNotMatch(await (await open(addresses.wrong)).text(), THAI);
});

test("the switch works, even with scripts off", async () => {
  for (const javaScriptEnabled of [true, false]) {
    const { page, text } = await open(addresses.wrong, { javaScriptEnabled });
    assert.match(await text(), /30[\s\S]*Miscounts up to K[\s\S]*#include[\s\S]*An optimal plan/);
    await page.getByText("ไทย", { exact: true }).click();
    assert.match(await text(), /นับจำนวนใบเทียบกับ K ผิด/);
    await page.getByText("English", { exact: true }).click();
    assert.doesNotMatch(await text(), THAI);
  }
});

test("a finding about time has a bar for each time", async () => {
  const { page } = await open(addresses.slow);
  assert.deepEqual(await page.locator(".bar > :first-child").allInnerTexts(), [
    "K = 2",
    "K = 8",
    "K = 20",
    "K = 30",
  ]);
});

test("a row of the class opens to its report", async () => {
  const { page, text } = await open(addresses.class);
  assert.doesNotMatch(await text(), /An optimal plan/);
  await page.getByText("./wrong.cpp").click();
  assert.match(await text(), /An optimal plan[\s\S]*How many students made each mistake/);
});

for (const [name, address] of Object.entries(addresses)) {
  test(`${name}: nothing is loaded or run, and nothing scrolls sideways at 360 px`, async () => {
    for (const locale of ["en", "th"]) {
      const { page, requests, text } = await open(address, {
        locale,
        viewport: { width: 360, height: 700 },
      });
      for (const row of await page.locator("summary").all()) await row.click();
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
      assert.equal((await text()).includes(ATTACK), name !== "wrong" && name !== "slow");
    }
  });
}
