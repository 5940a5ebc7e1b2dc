// Drives the HTML documents in Chromium. DIVRULES and CHROMIUM name other binaries than the defaults.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

const binary = process.env.DIVRULES ?? fileURLToPath(new URL("../../target/debug/divrules", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "divrules-pages-"));
const DOCUMENTS = ["table --paper decimal", "table 2..20,10^80+1 -b 2,60", "sheet", "sheet 7,10^30+1 -b 12", "map", "diff", "rule 18", "rule 10^80+1", "check 5916 13"];
let browser;

before(async () => {
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    args: ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
  });
});

after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

function divrules(line, ...more) {
  const run = spawnSync(binary, [...line.split(" "), ...more], { encoding: "utf8", maxBuffer: 1 << 28 });
  assert.ok(run.status === 0 || run.status === 1, run.stderr);
  return run.stdout;
}

/** Opens a document, runs `use`, and fails on any console message, script error or request. */
async function withPage(line, use, { more = [], ...options } = {}) {
  const file = join(folder, "page.html");
  writeFileSync(file, divrules(`${line} -f html`, ...more));
  const [page, url, noise] = [await browser.newPage(options), pathToFileURL(file).href, []];
  page.on("console", (message) => noise.push(message.text()));
  page.on("pageerror", (error) => noise.push(String(error)));
  page.on("request", (request) => request.url() === url || noise.push(request.url()));
  await page.goto(url);
  await use(page);
  await page.close();
  assert.deepEqual(noise, [], line);
}

const shown = (page) => page.$$eval("[data-divisor]", (all) => all.filter((each) => each.checkVisibility()).map((each) => Number(each.dataset.divisor)));

async function tryNumber(page, divisor, number) {
  await page.selectOption("[name=divisor]", { label: divisor });
  await page.fill("[name=number]", number);
  return { steps: await page.locator("output li").allTextContents(), verdict: await page.textContent("output .verdict") };
}

test("every document fits 360 px, in light and dark, with real minus signs", async () => {
  for (const line of DOCUMENTS) {
    const inspect = async (page) => {
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, line);
      assert.doesNotMatch(await page.innerText("main"), /(^|\s)-\s?\d|[Bb\d]-\d*b/, line);
      const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
      const light = await background();
      await page.emulateMedia({ colorScheme: "dark" });
      assert.notEqual(await background(), light);
    };
    await withPage(line, inspect, { viewport: { width: 360, height: 700 } });
  }
});

test("without scripts a page is whole and has no dead controls", async () => {
  for (const line of ["table 2..30", "sheet 2..30"]) {
    const inspect = async (page) => {
      assert.equal(await page.locator("[data-divisor]:visible").count(), 29);
      assert.equal(await page.locator("input:visible").count(), 0);
    };
    await withPage(line, inspect, { javaScriptEnabled: false });
  }
});

test("a title stays text", async () => {
  const title = "</title><script>x()</script> & | 50% \\ {{ 1 }}";
  const inspect = async (page) => assert.deepEqual([await page.title(), await page.textContent("h1")], [title, title]);
  for (const line of DOCUMENTS) await withPage(line, inspect, { more: ["--title", title] });
});

test("the filter takes divisors, ranges and words", async () => {
  const cases = {
    "table 2..30 --columns 3": { "7": [7], "3, 27..29": [3, 27, 28, 29], "2B+3b": [14, 28], "99": [] },
    "sheet 2..20 -b 16": { "a..b": [10, 11], "add the digits": [3, 5, 15] },
  };
  for (const [line, filters] of Object.entries(cases)) {
    await withPage(line, async (page) => {
      const all = await shown(page);
      for (const [query, divisors] of Object.entries({ ...filters, "": all })) {
        await page.fill("[name=filter]", query);
        assert.deepEqual(await shown(page), divisors, query);
      }
    });
  }
});

test("a table's steps and verdict are those of `check`", async () => {
  const cases = {
    "-b 10": [["7", "1860523"], ["13", "-5916"], ["130", "48360"], ["18", "123456789012345678901234567890"], ["5", "15"]],
    "-b 16": [["B", "1869f"], ["30", "FF0"]],
    "-b 60": [["7", "25:51:05"], ["1:01", "3:00:59:07"]],
    "-b 10 --digits 2 --pick balanced": [["43", "1859493"]],
  };
  for (const [options, trials] of Object.entries(cases)) {
    await withPage(`table 2..130 ${options}`, async (page) => {
      for (const [divisor, number] of trials) {
        const { steps, verdict } = await tryNumber(page, divisor, number);
        const plain = (text) => text.replaceAll("−", "-").replace("(drop the sign)", "").replace(/\s+/g, " ").trim();
        const check = divrules(`check ${number} ${divisor} --in-base ${options}`);
        const arrows = (lines) => lines.filter((line) => line.includes("→")).map(plain);
        assert.deepEqual(arrows(steps), arrows(check.split("\n")));
        assert.ok(plain(check).endsWith(plain(verdict)), `${verdict}\n${check}`);
      }
    });
  }
});

test("a sheet works each entry by its own method", async () => {
  await withPage("sheet 2..30", async (page) => {
    assert.deepEqual((await tryNumber(page, "11", "918,082")).steps, ["918082 → 2 − 8 + 0 − 8 + 1 − 9 = −22", "22 → 2 − 2 = 0"]);
    assert.deepEqual((await tryNumber(page, "24", "3008")).steps, ["For 3: 3008 → 3 + 0 + 0 + 8 = 11", "For 3: 11 → 1 + 1 = 2", "For 8: 3008 ends in 008"]);
    await page.fill("[name=number]", "12x");
    assert.match(await page.textContent("output"), /not a whole number in base 10/);
  });
});

test("a number of any length gets its verdict", async () => {
  await withPage("sheet 7,9,12", async (page) => {
    for (const number of ["1234567891".repeat(300), "1234567891".repeat(10_000)]) {
      for (const divisor of ["7", "9", "12"]) {
        const { steps, verdict } = await tryNumber(page, divisor, number);
        assert.ok(steps.length > 0 && verdict.endsWith(`is ${BigInt(number) % BigInt(divisor)}.`), verdict);
      }
    }
  });
});

test("printed pages repeat the header and split no entry", async () => {
  const printed = async (page, format) => execFileSync("pdftotext", ["-layout", "-", "-"], { input: await page.pdf({ format }), encoding: "utf8" }).split("\f").slice(0, -1);
  const count = (text, word) => text.split(word).length - 1;
  for (const format of ["A4", "Letter"]) {
    await withPage("table 2..150", async (page) => {
      const pages = await printed(page, format);
      assert.ok(pages.length > 1 && pages.every((text) => /n +N +u +w +R/.test(text) && !text.includes("Filter")));
    });
    await withPage("sheet 2..40", async (page) => {
      const pages = await printed(page, format);
      assert.ok(pages.every((text) => count(text, "Why:") > 0 && count(text, "Why:") === count(text, "No:")));
      assert.ok(pages.slice(1).every((text) => /^\s*\d+ +[A-Z]/.test(text)));
    });
  }
});
