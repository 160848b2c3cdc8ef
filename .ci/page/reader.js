// Opens and prints a page, as its reader would.
import { execFileSync } from "node:child_process";
import { launch } from "./browser.js";

export const PHONE = { viewport: { width: 360, height: 700 } };

const browser = await launch();

/** @returns {Promise<void>} */
export function close() {
  return browser.close();
}

/**
 * @param {string} address
 * @param {import("playwright-core").BrowserContextOptions} options
 */
export async function open(address, options = {}) {
  const page = await browser.newPage({ locale: "en-GB", timezoneId: "Europe/London", ...options });
  /** @type {string[]} */
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(address);
  return { page, requests, text: () => page.locator("main").innerText() };
}

/**
 * Gives the text on each sheet.
 * @param {import("playwright-core").Page} page
 * @param {number} height of a sheet, in millimetres
 * @returns {Promise<string[]>}
 */
export async function print(page, height) {
  const input = await page.pdf({ width: "190mm", height: `${height}mm` });
  return execFileSync("pdftotext", ["-layout", "-", "-"], { input }).toString().split("\f");
}

/**
 * Presses a button, and gives the name and the path of the file that it saves.
 * @param {import("playwright-core").Locator} button
 * @returns {Promise<[string, string]>}
 */
export async function save(button) {
  const download = button.page().waitForEvent("download");
  await button.click();
  return [(await download).suggestedFilename(), await (await download).path()];
}
