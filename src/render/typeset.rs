//! Signs, formulas and sums, as each format sets them.

use tera::Value;

use super::{Format, escape};

fn escaped(value: &Value, format: Format) -> String {
    if value.is_safe() { value.to_string() } else { escape::to_string(&value.to_string(), format) }
}

pub fn minus(value: &Value, format: Format) -> Value {
    match format {
        Format::Html | Format::Svg => Value::safe_string(&escaped(value, format).replace('-', "−")),
        Format::Tex => Value::safe_string(&escaped(value, format).replace('-', "$-$")),
        _ => value.clone(),
    }
}

/// A formula: italic letters, real minus signs, and thin spaces round the signs between terms.
pub fn math(value: &Value, format: Format) -> Value {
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

/// Working such as `12 + 345 = 357 → 3 + 5 + 7 = 15`, whose lines break at the arrows where they can.
pub fn sums(value: &Value, format: Format) -> Value {
    /// A box that LaTeX cannot break must fit the narrowest column.
    const LONGEST_BOX: usize = 44;
    let (open, close) = match format {
        Format::Html => ("<span class=\"sum\">", "</span>"),
        Format::Tex => ("\\mbox{", "}"),
        _ => return minus(value, format),
    };
    let set = |sum: &str| match minus(&Value::normal_string(sum), format) {
        set if !sum.contains(' ') || (format == Format::Tex && sum.len() > LONGEST_BOX) => set.to_string(),
        set => format!("{open}{set}{close}"),
    };
    Value::safe_string(&value.to_string().split(" → ").map(set).collect::<Vec<_>>().join(" → "))
}
