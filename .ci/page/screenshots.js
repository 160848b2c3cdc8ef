// Draws the READMEs' pictures of the page. Run `cargo build` first, with a Thai font installed.
import { join } from "node:path";
import { judge, launch, root } from "./browser.js";

const address = judge(join(root, "solutions/wrong_answer"), "ignores_k.cpp");
const browser = await launch();
for (const locale of ["en", "th"]) {
  const page = await browser.newPage({
    locale,
    timezoneId: "UTC",
    viewport: { width: 900, height: 900 },
  });
  await page.goto(address);
  const failure = await page.locator(".failure").boundingBox();
  const clip = { x: 0, y: 0, width: 900, height: (failure?.y ?? 640) - 2 };
  await page.screenshot({ path: join(root, `docs/page-${locale}.png`), clip });
}
await browser.close();
