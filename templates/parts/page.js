// The filter and the "try a number" box. The page is whole without them.

/**
 * @typedef {object} Method
 * @property {string} kind
 * @property {number | string} divisor
 * @property {number | null} [digits]
 * @property {number | string | null} [u]
 * @property {number | string | null} [w]
 * @property {Method[]} [tests]
 */
/** @typedef {[factor: bigint, value: bigint]} Term */
/** @typedef {(name: string, values?: Record<string, string>) => string} Say */

const MOST_CHOICES = 1000;
const SHOWN_STEPS = 40;
const LONGEST_NUMERAL = 60;

/** @param {bigint} x */
const abs = (x) => (x < 0n ? -x : x);

/**
 * @param {bigint} a
 * @param {bigint} b
 * @returns {bigint}
 */
const gcd = (a, b) => (b === 0n ? abs(a) : gcd(b, a % b));

/** @param {HTMLElement} entry */
const divisorOf = (entry) => BigInt(entry.dataset.divisor ?? 1);

/** Numerals in one base: 0-9A-Z up to 36, and decimal digits joined by colons above. */
class Numerals {
  /** @param {bigint} base */
  constructor(base) {
    this.base = base;
    this.hasLetters = base <= 36n;
  }

  /**
   * @param {string} text
   * @returns {bigint | null}
   */
  read(text) {
    const body = text.replace(/^\s*[-−+]|[\s,_']/g, "");
    if (!(this.hasLetters ? /^[0-9a-z]+$/i : /^\d+(:\d+)*$/).test(body)) return null;
    const digits = this.hasLetters ? [...body].map((c) => BigInt(parseInt(c, 36))) : body.split(":").map(BigInt);
    if (digits.some((digit) => digit >= this.base)) return null;
    return /^\s*[-−]/.test(text) ? -this.join(digits) : this.join(digits);
  }

  /**
   * Halving keeps long numbers quick.
   * @param {bigint[]} digits
   * @returns {bigint}
   */
  join(digits) {
    if (digits.length <= 32) return digits.reduce((sum, digit) => sum * this.base + digit, 0n);
    const half = digits.length >> 1;
    return this.join(digits.slice(0, -half)) * this.base ** BigInt(half) + this.join(digits.slice(-half));
  }

  /**
   * Blocks of digits, last first.
   * @param {bigint} number
   * @param {bigint} radix
   * @returns {bigint[]}
   */
  split(number, radix) {
    if (number < radix) return [number];
    const blocks = this.split(number, radix * radix).flatMap((pair) => [pair % radix, pair / radix]);
    return blocks.at(-1) === 0n ? blocks.slice(0, -1) : blocks;
  }

  /**
   * @param {bigint} number
   * @param {number} [length]
   */
  write(number, length = 1) {
    const width = String(this.base - 1n).length;
    const places = this.hasLetters
      ? abs(number).toString(Number(this.base)).toUpperCase().padStart(length, "0")
      : this.split(abs(number), this.base)
          .map((digit, index, all) => String(digit).padStart(index < all.length - 1 ? width : 1, "0"))
          .reverse()
          .join(":");
    const shown = places.length > LONGEST_NUMERAL ? `${places.slice(0, 12)}…${places.slice(-12)}` : places;
    return (number < 0n ? "−" : "") + shown;
  }

  /** @param {Term[]} terms */
  writeSum(terms) {
    const written = terms.slice(0, SHOWN_STEPS).map(([factor, value], index) => {
      const sign = factor < 0n ? (index ? " − " : "−") : index ? " + " : "";
      return sign + (abs(factor) === 1n ? "" : `${this.write(abs(factor))} × `) + this.write(value);
    });
    return written.join("") + (terms.length > SHOWN_STEPS ? " …" : "");
  }
}

/**
 * The terms of one step.
 * @param {Method} method
 * @param {bigint} from
 * @param {Numerals} numerals
 * @returns {Term[]}
 */
function termsOf(method, from, numerals) {
  const radix = numerals.base ** BigInt(method.digits ?? 1);
  if (method.kind === "trim") {
    /** @type {Term[]} */
    const terms = [[BigInt(method.u ?? 0), from / radix], [BigInt(method.w ?? 0), from % radix]];
    return terms.filter(([factor]) => factor !== 0n);
  }
  const blocks = numerals.split(from, radix);
  if (method.kind === "block-sum") return blocks.reverse().map((block) => [1n, block]);
  return blocks.map((block, index) => [index % 2 ? -1n : 1n, block]);
}

/**
 * Repeats a method while the number shrinks.
 * @param {Method} method
 * @param {bigint} number
 * @param {Numerals} numerals
 * @param {Say} say
 */
function repeat(method, number, numerals, say) {
  // Each step of a very long number takes time, and nobody reads thousands of them.
  const bits = number.toString(16).length * 4;
  const [shown, computed] = bits > 200_000 ? [3, 3] : bits > 20_000 ? [SHOWN_STEPS, SHOWN_STEPS] : [SHOWN_STEPS, Infinity];
  /** @type {(() => string)[]} */
  const steps = [];
  for (let next = number; steps.length < computed; ) {
    const [from, terms] = [next, termsOf(method, next, numerals)];
    const result = terms.reduce((sum, [factor, value]) => sum + factor * value, 0n);
    if (abs(result) >= from) break;
    const isBare = terms.length === 1 && terms[0][0] === 1n;
    steps.push(() => `${numerals.write(from)} → ${isBare ? "" : `${numerals.writeSum(terms)} = `}${numerals.write(result)}`);
    next = abs(result);
  }
  const skipped = () => say("skipped");
  if (steps.length === computed) steps.push(skipped);
  else if (steps.length > 2 * shown) steps.splice(shown, steps.length - 2 * shown, skipped);
  return steps.map((write) => write());
}

/**
 * The lines of a worked test.
 * @param {Method} method
 * @param {bigint} number
 * @param {Numerals} numerals
 * @param {Say} say
 * @returns {string[]}
 */
function work(method, number, numerals, say) {
  if (method.kind === "last-digits") {
    const digits = method.digits ?? 1;
    const ending = numerals.write(number % numerals.base ** BigInt(digits), digits);
    return [say("endsIn", { number: numerals.write(number), ending })];
  }
  if (method.kind !== "factors") return repeat(method, number, numerals, say);
  return (method.tests ?? []).flatMap((test) => {
    const label = say("part", { n: numerals.write(BigInt(test.divisor)) });
    return work(test, number, numerals, say).map((line) => `${label} ${line}`);
  });
}

/**
 * The smallest-u rule, for what is left of a round divisor.
 * @param {bigint} n
 * @param {bigint} t
 * @returns {[bigint, bigint]}
 */
function smallestRule(n, t) {
  const g = gcd(n, t);
  if (g === n) return [0n, 1n];
  const modulus = n / g;
  let [a, b, x, y] = [t / g, modulus, 1n, 0n];
  while (b !== 0n) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
  for (let above = ((x % modulus) + modulus) % modulus, below = above - modulus; ; ) {
    const w = above <= -below ? above : below;
    if (gcd(w, g) === 1n) return [g, w];
    if (w === above) above += modulus;
    else below -= modulus;
  }
}

/**
 * The lines for one row or entry.
 * @param {HTMLElement} entry
 * @param {number} digits
 * @param {bigint} number
 * @param {Numerals} numerals
 * @param {Say} say
 */
function workEntry(entry, digits, number, numerals, say) {
  const { divisor = "1", method, u, w } = entry.dataset;
  if (method) return work(JSON.parse(method), number, numerals, say);
  if (u) return work({ kind: "trim", divisor, digits, u, w }, number, numerals, say);
  const radix = numerals.base ** BigInt(digits);
  let [reduced, power, zeros] = [BigInt(divisor), 1n, 0];
  while (reduced % radix === 0n) [reduced, power, zeros] = [reduced / radix, power * radix, zeros + digits];
  const ending = work({ kind: "last-digits", divisor, digits: zeros }, number, numerals, say);
  if (number % power !== 0n || reduced === 1n) return ending;
  const [restU, restW] = smallestRule(reduced, radix).map(String);
  const rest = say("round", { number: numerals.write(number / power), n: numerals.write(reduced) });
  return [...ending, rest, ...work({ kind: "trim", divisor, digits, u: restU, w: restW }, number / power, numerals, say)];
}

/**
 * The entries with the divisors asked for, or else with the words.
 * @param {HTMLElement[]} entries
 * @param {string} query
 * @param {Numerals} numerals
 */
function matching(entries, query, numerals) {
  const ranges = query.split(",").filter((item) => item.trim()).map((item) => item.split(/\.\.|-/).map((end) => numerals.read(end)));
  if (ranges.length === 0) return entries;
  if (ranges.every((ends) => ends.length <= 2 && ends[0] !== null)) {
    const inRange = (/** @type {bigint} */ n) => ranges.some(([first, last]) => n >= (first ?? 0n) && n <= (last ?? first ?? 0n));
    const found = entries.filter((entry) => inRange(divisorOf(entry)));
    // In a base with letters, a word such as "add" is a numeral too.
    if (found.length > 0 || !/[a-z]/i.test(query)) return found;
  }
  const plain = (/** @type {string} */ text) => text.toLowerCase().replaceAll("−", "-").replace(/\s/g, "");
  const hasWords = (/** @type {Element} */ text) => plain(text.textContent ?? "").includes(plain(query));
  return entries.filter((entry) => [...entry.querySelectorAll(".sentence, .words")].some(hasWords));
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {(string | Node)[]} children
 */
function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/**
 * @param {HTMLElement} section
 * @param {HTMLFormElement} form
 */
function equip(section, form) {
  const [filter, numberBox] = form.querySelectorAll("input");
  const [[choice], [answer]] = [form.querySelectorAll("select"), form.querySelectorAll("output")];
  const numerals = new Numerals(BigInt(section.dataset.base ?? 10));
  const entries = /** @type {HTMLElement[]} */ ([...section.querySelectorAll("[data-divisor]")]);
  const phrases = JSON.parse(form.dataset.phrases ?? "{}");
  /** @type {Say} */
  const say = (name, values = {}) => String(phrases[name]).replace(/\[(\w+)\]/g, (_, key) => values[key]);

  function applyFilter() {
    const matches = new Set(matching(entries, filter.value, numerals));
    const chosen = choice.value;
    const options = [];
    for (const [index, entry] of entries.entries()) {
      entry.hidden = !matches.has(entry);
      if (entry.hidden || options.length === MOST_CHOICES) continue;
      options.push(new Option(numerals.write(divisorOf(entry)), String(index), false, String(index) === chosen));
    }
    choice.replaceChildren(...options);
    for (const table of section.querySelectorAll("table")) {
      table.hidden = entries.length > 0 && !table.querySelector("[data-divisor]:not([hidden])");
    }
  }

  function showAnswer() {
    const number = numerals.read(numberBox.value);
    for (const entry of entries) entry.classList.toggle("divides", number !== null && number % divisorOf(entry) === 0n);
    const entry = entries[Number(choice.value || NaN)];
    if (!entry) return answer.replaceChildren(say("noMatch"));
    if (!numberBox.value.trim()) return answer.replaceChildren();
    if (number === null) return answer.replaceChildren(element("p", "bad", say("badNumber", { base: String(numerals.base) })));

    const n = divisorOf(entry);
    const remainder = ((number % n) + n) % n;
    const values = { number: numerals.write(number), n: numerals.write(n), remainder: numerals.write(remainder) };
    const lines = workEntry(entry, Number(section.dataset.digits ?? 1), abs(number), numerals, say);
    const dividing = entries.filter((each) => each.classList.contains("divides")).slice(0, MOST_CHOICES);
    const list = dividing.map((each) => numerals.write(divisorOf(each))).join(", ");
    answer.replaceChildren(
      element("ol", "steps", ...lines.map((line) => element("li", "", line))),
      element("p", remainder ? "verdict bad" : "verdict good", say(remainder ? "no" : "yes", values)),
      element("p", "quiet", say(list ? "divisors" : "noDivisors", { list })),
    );
  }

  filter.addEventListener("input", applyFilter);
  form.addEventListener("input", showAnswer);
  form.addEventListener("submit", (event) => event.preventDefault());
  applyFilter();
  form.hidden = false;
}

for (const form of document.querySelectorAll("form")) {
  const section = form.closest("section");
  if (section) equip(section, form);
}
