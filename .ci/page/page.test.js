import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { folder, judge, root } from "./browser.js";
import { close, open, PHONE, print, save } from "./reader.js";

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

// A Moodle download that is long enough to print on several sheets.
const moodle = join(folder, `${"ชื่อโฟลเดอร์ที่ยาวมาก ".repeat(3)}moodle`);
const work = (/** @type {number} */ id, /** @type {string} */ file) => {
  const own = join(moodle, `นักเรียน ${id}_${id}_assignsubmission_file`);
  mkdirSync(own, { recursive: true });
  return join(own, file);
};
cpSync(join(root, "solutions/accepted/carte.c"), work(1, "carte.c"));
const printsOne = '#include <stdio.h>\nint main() { puts("1"); }';
writeFileSync(work(1, "old.c"), printsOne);
writeFileSync(work(2, "carte.c"), printsOne);
writeFileSync(work(3, "carte.c"), `int main() { int ${"a".repeat(60)} = 1; return missing; }`);
for (let id = 4; id <= 40; id++) writeFileSync(work(id, "shot.png"), "");
const results = join(folder, "results");

const addresses = {
  marked: judge(folder, "marked.c", "--subtask", "1"),
  wrong: judge(students, "wrong.cpp"),
  slow: judge(root, "solutions/time_limit_exceeded/counts_every_pull.cpp"),
  hostile: judge(students, hostile),
  broken: judge(students, "broken.c"),
  class: judge(students, "."),
  moodle: judge(folder, moodle, "--results", results),
  longPath: judge(folder, work(3, "carte.c")),
  handedBack: pathToFileURL(join(results, "reports/นักเรียน 1_1_assignsubmission_file/report.html")).href,
};
after(close);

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
  const { page } = await open(addresses.broken, PHONE);
  const first = page.locator(".first-error pre");
  assert.match(await first.innerText(), /^broken\.c:1:/);
  assert.ok(await first.evaluate((lines) => lines.scrollWidth <= lines.clientWidth));
  const later = page.locator(".later pre");
  assert.equal(await later.isVisible(), false);
  await page.getByText("The compiler's later messages").click();
  assert.match(await later.innerText(), /a later one/);
});

test("a class starts with its figures, and a line opens to its report", async () => {
  const { page, text } = await open(addresses.class);
  assert.match(await text(), /^The class\s+3\s+Students\s+10\.0\s+Average[\s\S]*Common mistakes/);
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

test("a class's two buttons save what --results writes", async () => {
  const { page } = await open(addresses.moodle);
  const [gradesName, grades] = await save(page.getByRole("button", { name: "Save the grade book" }));
  assert.equal(gradesName, "grades.csv");
  assert.deepEqual(readFileSync(grades), readFileSync(join(results, "grades.csv")));
  const lines = readFileSync(grades, "utf8").split("\r\n", 5);
  assert.deepEqual(
    lines.map((line) => line.split(",", 2).join()),
    ["\uFEFFstudent,score", "นักเรียน 1,100", "นักเรียน 2,0", "นักเรียน 3,0", "นักเรียน 4,"],
  );

  const [zipName, zip] = await save(page.getByRole("button", { name: "Save all the reports" }));
  assert.equal(zipName, "reports.zip");
  const extracted = join(folder, "extracted");
  execFileSync("python3", ["-m", "zipfile", "-e", zip, extracted]);
  execFileSync("diff", ["-r", extracted, join(results, "reports")]);
  const path = join(extracted, "นักเรียน 1_1_assignsubmission_file/report.html");
  const report = await open(pathToFileURL(path).href);
  assert.match(await report.text(), /carte\.c[\s\S]*100[\s\S]*Well done[\s\S]*old\.c: 0/);
  assert.doesNotMatch(await report.page.content(), /นักเรียน 2|moodle/);
});

test("each student has one line, with the notes below, and their own name for an input", async () => {
  const { page, text } = await open(addresses.moodle);
  assert.match(await text(), /^The class\s+40\s+Students\s+33\.3\s+Average score\s+37\s+With no/);
  assert.equal(await page.locator(".student").count(), 40);
  assert.ok((await text()).indexOf("Note:") > (await text()).indexOf("นักเรียน 40"));
  await page.evaluate(() => {
    for (const folded of document.querySelectorAll("details")) folded.open = true;
  });
  const [first] = await save(page.locator("button.save").first());
  const [second] = await save(page.locator("button.save").last());
  assert.match(`${first}\n${second}`, /^failing-นักเรียน 1-\d+\.in\nfailing-นักเรียน 2-\d+\.in$/);
});

test("on a phone, the boxes have labels, and the button that closes a report covers nothing", async () => {
  const { page } = await open(addresses.moodle, PHONE);
  const line = page.locator(".student").nth(1);
  assert.match(await line.innerText(), /Subtasks 1 to 5(\s+0){5}\s+Score\s+0/);
  await line.locator("summary").first().click();
  await line.locator("button.copy").focus();
  const closer = line.getByRole("button", { name: "Close" });
  const [last, button] = [await line.locator(".conditions").boundingBox(), await closer.boundingBox()];
  assert.ok(last && button && button.y >= last.y + last.height, "it is below the whole report");
  await closer.click();
  assert.equal(await line.getAttribute("open"), null);
  const closed = await line.boundingBox();
  assert.ok(closed && closed.y > -1 && closed.y < PHONE.viewport.height);
});

test("on a phone, a long path takes little room, and a ^ stays below its place", async () => {
  const { page } = await open(addresses.longPath, PHONE);
  assert.ok(((await page.locator(".finding h3").boundingBox())?.y ?? NaN) < 140);
  assert.doesNotMatch(await page.locator("body").innerText(), /moodle/);
  const [name, mark] = await page.locator(".first-error .code").first().evaluate((code) =>
    ["missing", "^"].map((word) => {
      const range = document.createRange();
      const start = code.textContent?.indexOf(word) ?? 0;
      range.setStart(code.childNodes[0], start);
      range.setEnd(code.childNodes[0], start + 1);
      return range.getBoundingClientRect().toJSON();
    }),
  );
  assert.ok(Math.abs(name.x - mark.x) < 1 && mark.y > name.y && mark.y < name.y + 30);
});

test("in print, every sheet of the table has its headings, and no sheet ends in a heading", async () => {
  const sheets = await print((await open(addresses.moodle)).page, 270);
  const withLines = sheets.filter((sheet) => sheet.includes("shot.png"));
  assert.ok(withLines.length >= 3);
  for (const sheet of withLines) assert.match(sheet, /Subtasks 1 to 5\s+Score\s+First finding/);

  const { page } = await open(addresses.wrong);
  for (let height = 80; height <= 230; height += 5) {
    for (const sheet of await print(page, height)) {
      assert.doesNotMatch(sheet, /(What to fix|Input|program's output|for branch \d+)\s*$/);
    }
  }
});

for (const [name, address] of Object.entries(addresses)) {
  test(`${name}: nothing is loaded or run, and nothing scrolls sideways at 360 px`, async () => {
    for (const locale of ["en", "th"]) {
      const { page, requests, text } = await open(address, { locale, ...PHONE });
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
