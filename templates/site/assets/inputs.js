// The selector's typed text as a position. It reads values as pubgen/applications/values.py does, by the same tables.
"use strict";

const Inputs = (() => {
  const { say, codeKey, format } = Words;
  const { keys, reading, method } = CATALOG;
  const pattern = (name) => RegExp(reading.patterns[name], "g");
  const whole = (name, text) => text.match(RegExp(`^(?:${reading.patterns[name]})$`));
  const own = (table, key) => (Object.hasOwn(table, key) ? table[key] : undefined);
  const translated = (text, letters) => [...text].map((sign) => letters[sign] ?? sign).join("");

  function findUnit(text) {
    const { spellings, noise, plain, cyrillic } = reading.units;
    const key = translated(text.toLowerCase(), plain).replace(RegExp(noise, "g"), "");
    return own(spellings, key) ?? own(spellings, translated(key, cyrillic));
  }

  function plainDigits(digits, typed) {
    if (whole("ambiguous", digits)) {
      const small = digits.endsWith("0") ? format(Number(digits.replace(",", "."))) : `${digits}0`;
      throw say("ambiguous-number", { value: typed, small, large: digits.replace(/[.,]/, "") });
    }
    if (/^\d+$/.test(digits) || whole("decimal", digits)) return digits.replace(",", ".");
    const [, gap, fraction = ""] = whole("grouped", digits) ?? [];
    if (!gap) throw say("not-a-number", { value: typed });
    return `${(fraction ? digits.slice(0, -fraction.length - 1) : digits).replaceAll(gap, "")}.${fraction || 0}`;
  }

  /** The number in the catalog's unit of `kind`. Throws the words for what is wrong. */
  function parse(typed, { kind, unit: wanted }) {
    const match = typed.length < 80 && whole("number", kind === "length" ? typed.replace(pattern("fit"), "") : typed);
    const [, diameter, sign, digits, exponent = "", unit = ""] = match || [];
    if (!match || (diameter && kind !== "length") || unit.search(pattern("range")) === 0) throw say("not-a-number", { value: typed });
    let value = Number(plainDigits(digits.trim(), typed) + exponent) * (sign && sign !== "+" ? -1 : 1);
    if (unit) {
      const [measure, factor] = findUnit(unit) ?? [];
      if (measure !== kind) throw say("wrong-unit", { value: typed, unit, wanted: wanted ? say("unit-wanted", { unit: wanted }) : say("unit-unwanted") });
      value = Number((value * factor).toPrecision(14));
    }
    if (Math.abs(value) >= 1e9 || (value && Math.abs(value) < 1e-9)) throw say("out-of-range", { value: typed });
    return value;
  }

  function number(key, typed) {
    if (key.zero && typed.toLowerCase() === "нет") return 0;
    const value = parse(typed, key);
    if (value < 0 && key.zero) throw say("negative", { value });
    if (value <= 0 && !key.zero) throw say("not-positive", { value });
    const isOutside = value < (key.least ?? value) || value > (key.most ?? value) || (key.only && !key.only.includes(value));
    if (isOutside) throw say(key.out_of_range, { value, choices: key.only });
    if (key.kind === "count" && !Number.isInteger(value)) throw say("not-whole", { value });
    return value;
  }

  function series(typed) {
    const known = Object.keys(CATALOG.series);
    const find = (text) => known.find((code) => codeKey(code) === codeKey(text));
    // A space may part two codes, or stand inside one.
    const words = typed.split(/[,;/]/).filter((text) => text.trim()).flatMap((text) => (find(text) ? [text] : text.trim().split(" ")));
    const unknown = words.find((word) => !find(word));
    if (unknown) throw say("unknown-series", { value: unknown, known });
    return [...new Set(words.map(find))];
  }

  function required(value, problem) {
    if (value === undefined) throw problem();
    return value;
  }

  function value(key, typed) {
    if (typed.length > reading.longestText) throw say("text-too-long", { limit: reading.longestText });
    if (key.is_number) return number(key, typed);
    if (key.kind === "list") return series(typed);
    if (key.kind === "flag") return required(own(reading.flags, typed.toLowerCase()), () => say("not-a-flag", { value: typed }));
    if (key.kind === "choice") {
      const word = codeKey(typed).replace(RegExp(`${codeKey("нагрузка")}$`), "");
      return required(own(key.words, word), () => say("not-a-choice", { value: typed, choices: Object.values(key.choices) }));
    }
    if (key.listed_in === "product_codes") {
      return required(CATALOG.parts.find((part) => codeKey(part.code) === codeKey(typed))?.code, () => say("unknown-product", { value: typed }));
    }
    const grade = codeKey(typed.toUpperCase().replace(RegExp(reading.materialNoise, "g"), ""));
    return (key.listed_in === "grade_names" && own(reading.materials, grade)) || typed;
  }

  /** `errors` are by key; `missing` asks for keys that are still blank. */
  function read(typed) {
    const [position, errors, missing] = [{}, {}, []];
    for (const [name, raw] of Object.entries(typed)) {
      const text = raw.normalize("NFC").replace(/\s+/g, " ").replace(/[\p{Cc}\p{Cf}]/gu, "").trim();
      try {
        if (text && (keys[name].is_free_text || !reading.dashes.includes(text))) position[name] = value(keys[name], text);
      } catch (message) {
        if (message instanceof Error) throw message;
        errors[name] = message;
      }
    }
    const part = CATALOG.parts.find((each) => each.code === position.product);
    const computed = Sizing.scope(position, part);
    for (const rules of [method.rules.input, method.rules.consistency, part ? method.rules.product : []]) {
      for (const rule of rules.filter((each) => Sizing.holds(computed(each.is_broken)))) {
        if (!rule.asks_for.length) errors[rule.key] ??= computed(rule.words);
        else if (!rule.asks_for.some((key) => key in errors)) missing.push(computed(rule.words));
      }
      if (Object.keys(errors).length) break;
    }
    return { position, errors, missing };
  }

  return { read, value };
})();
