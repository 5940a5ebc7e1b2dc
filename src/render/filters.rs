//! The filters that divrules adds to Tera's. `docs/templates.md` describes them for users.

use tera::{Error, Kwargs, State, Tera, TeraResult, Value};
use unicode_width::UnicodeWidthStr;

use super::json::Ordered;
use super::{Format, escape, zip};
use crate::text;

/// Bounds what a mistyped width can allocate. The longest cell of a table fits.
pub const WIDEST: usize = 10_000;

pub fn register(tera: &mut Tera, format: Format, color: bool) {
    tera.register_filter("json", move |value: &Value, args: Kwargs, _: &State| json(value, &args, format));
    tera.register_filter("minus", move |value: &Value, _: Kwargs, _: &State| minus(value, format));
    tera.register_filter("math", move |value: &Value, _: Kwargs, _: &State| math(value, format));
    tera.register_filter("paint", move |value: &Value, args: Kwargs, _: &State| {
        paint(value, &args, color && format == Format::Text)
    });
    tera.register_filter("join_rows", move |lists: &[Value], args: Kwargs, _: &State| {
        zip::join_rows(lists, &args, format)
    });
    tera.register_filter("json_rows", move |lists: &[Value], args: Kwargs, _: &State| {
        zip::json_rows(lists, &args, format)
    });
    tera.register_filter("pad", pad);
    tera.register_filter("repeat", repeat);
    tera.register_filter("wrap", wrap);
    tera.register_filter("brief", brief);
    tera.register_filter("subscript", subscript);
    tera.register_filter("thousands", thousands);
}

/// A whole number past 2^53 reaches a template as a string of digits.
fn thousands(value: &Value, _: Kwargs, _: &State) -> TeraResult<Value> {
    let number = value.to_string();
    let number = if value.is_f64() { number.strip_suffix(".0").unwrap_or(&number) } else { &number };
    let (sign, digits) = number.split_at(usize::from(number.starts_with('-')));
    if value.is_none() {
        Ok(value.clone())
    } else if !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit()) {
        Ok(format!("{sign}{}", text::thousands(digits)).into())
    } else {
        Err(Error::message(format!("`thousands` takes a whole number in decimal, not `{number}`")))
    }
}

/// `text`, escaped on output only if `original` would have been.
fn like(original: &Value, text: &str) -> Value {
    if original.is_safe() { Value::safe_string(text) } else { Value::normal_string(text) }
}

fn escaped(value: &Value, format: Format) -> String {
    if value.is_safe() { value.to_string() } else { escape::to_string(&value.to_string(), format) }
}

fn width(args: &Kwargs, name: &str, default: Option<usize>) -> TeraResult<usize> {
    let width = match default {
        Some(default) => args.get::<usize>(name)?.unwrap_or(default),
        None => args.must_get::<usize>(name)?,
    };
    if width > WIDEST { Err(Error::message(format!("`{name}` is limited to {WIDEST}"))) } else { Ok(width) }
}

fn json(value: &Value, args: &Kwargs, format: Format) -> TeraResult<Value> {
    if value.is_undefined() {
        return Err(Error::message("the value given to `json` is not defined"));
    } else if value.is_i64() && format == Format::Json {
        // A whole number already prints as JSON, and sweeps print millions.
        return Ok(value.clone());
    }
    let text = serde_json::to_string(&Ordered { value, keys: args.get::<&[Value]>("keys")? })
        .map_err(Error::message)?;
    Ok(if format == Format::Json { Value::safe_string(&text) } else { Value::from(text) })
}

fn minus(value: &Value, format: Format) -> Value {
    match format {
        Format::Html | Format::Svg => Value::safe_string(&escaped(value, format).replace('-', "−")),
        Format::Tex => Value::safe_string(&escaped(value, format).replace('-', "$-$")),
        _ => value.clone(),
    }
}

/// A formula: italic letters, real minus signs, and thin spaces round the signs between terms.
fn math(value: &Value, format: Format) -> Value {
    const LONGEST_UNBROKEN: usize = 24;
    let formula = value.to_string();
    match format {
        Format::Tex if !formula.is_empty() => Value::safe_string(&format!("${}$", escaped(value, format))),
        Format::Html => {
            let (mut html, mut previous) = (String::new(), ' ');
            for c in formula.chars() {
                let sign = if c == '-' { '−' } else { c };
                match c {
                    'a'..='z' | 'A'..='Z' => html.extend(["<i>", c.encode_utf8(&mut [0; 4]), "</i>"]),
                    '+' | '-' if previous != ' ' => html.extend(['\u{202f}', sign, '\u{202f}']),
                    ' ' if formula.len() <= LONGEST_UNBROKEN => html.push('\u{a0}'),
                    '&' | '<' | '>' | '"' | '\'' => html += &escape::to_string(&c.to_string(), format),
                    _ => html.push(sign),
                }
                previous = c;
            }
            Value::safe_string(&html)
        }
        _ => minus(value, format),
    }
}

fn paint(value: &Value, args: &Kwargs, enabled: bool) -> TeraResult<Value> {
    const STYLES: [(&str, u8); 8] = [
        ("bold", 1),
        ("dim", 2),
        ("red", 31),
        ("green", 32),
        ("yellow", 33),
        ("blue", 34),
        ("magenta", 35),
        ("cyan", 36),
    ];
    let style = args.must_get::<&str>("style")?;
    match STYLES.iter().find(|(name, _)| *name == style) {
        Some((_, code)) if enabled => Ok(format!("\x1b[{code}m{value}\x1b[0m").into()),
        Some(_) => Ok(value.clone()),
        None => Err(Error::message(format!(
            "unknown style `{style}`; choose from {}",
            STYLES.map(|(name, _)| name).join(", ")
        ))),
    }
}

fn pad(value: &Value, args: Kwargs, _: &State) -> TeraResult<Value> {
    let mut text = value.to_string();
    let spaces = " ".repeat(width(&args, "to", None)?.saturating_sub(text.width()));
    text.insert_str(if args.get("left")?.unwrap_or(false) { text.len() } else { 0 }, &spaces);
    Ok(like(value, &text))
}

fn repeat(value: &Value, args: Kwargs, _: &State) -> TeraResult<Value> {
    Ok(like(value, &value.to_string().repeat(width(&args, "times", None)?)))
}

/// Fills one paragraph. The caller has placed the first line, so only later ones are indented.
fn wrap(value: &Value, args: Kwargs, _: &State) -> TeraResult<Value> {
    const NARROWEST: usize = 20;
    // Figure spaces hold a product together, and a sign to what follows it, while the lines are filled.
    const BOUND: [(&str, &str); 4] =
        [(" × ", "\u{2007}×\u{2007}"), (" + ", " +\u{2007}"), (" - ", " -\u{2007}"), (" = ", " =\u{2007}")];
    let indent = width(&args, "indent", Some(0))?;
    let room = width(&args, "width", Some(78))?.saturating_sub(indent).max(NARROWEST);
    let options =
        textwrap::Options::new(room).break_words(false).word_splitter(textwrap::WordSplitter::NoHyphenation);
    let mut paragraph = value.to_string().split_ascii_whitespace().collect::<Vec<_>>().join(" ");
    for (loose, bound) in BOUND {
        paragraph = paragraph.replace(loose, bound);
    }
    let lines = textwrap::wrap(&paragraph, options).join(&format!("\n{}", " ".repeat(indent)));
    Ok(like(value, &lines.replace('\u{2007}', " ")))
}

/// Cuts the middle out of each numeral that is too long to read.
fn brief(value: &Value, _: Kwargs, _: &State) -> Value {
    const LONGEST: usize = 60;
    const KEPT: usize = 12;
    let shorten = |word: &str| match word.len() {
        length if length > LONGEST && word.is_ascii() => {
            format!("{}…{}", &word[..KEPT], &word[length - KEPT..])
        }
        _ => word.to_string(),
    };
    like(value, &value.to_string().split(' ').map(shorten).collect::<Vec<_>>().join(" "))
}

fn subscript(value: &Value, _: Kwargs, _: &State) -> Value {
    let lower = |c: char| c.to_digit(10).and_then(|digit| char::from_u32('₀' as u32 + digit)).unwrap_or(c);
    like(value, &value.to_string().chars().map(lower).collect::<String>())
}
