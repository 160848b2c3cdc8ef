// Makes pages with carte, and opens them in Chromium.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), "carte-page-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

let pages = 0;

/**
 * Gives the address of the page that `carte judge` writes.
 * @param {string} within the folder to run it in
 * @param {string[]} words its arguments
 * @returns {string}
 */
export function judge(within, ...words) {
  const carte = join(root, "target/debug/carte");
  const ran = spawnSync(carte, ["judge", "--format", "html", ...words], { cwd: within });
  const path = join(folder, `${++pages}.html`);
  writeFileSync(path, ran.stdout);
  return pathToFileURL(path).href;
}

/** @returns {Promise<import("playwright-core").Browser>} */
export function launch() {
  const executablePath = execFileSync("sh", ["-c", "command -v chromium"]).toString().trim();
  return chromium.launch({ executablePath, args: ["--disable-background-networking"] });
}
