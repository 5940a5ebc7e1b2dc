use serde_json::{Value, json};

use crate::support::{Folder, int, list, markdown_rows, run};

fn divisors(line: &str) -> Vec<i128> {
    list(&run(&format!("table {line} -f json")).json()["tables"][0]["rows"])
        .iter()
        .map(|row| int(&row["divisor"]))
        .collect()
}

#[test]
fn json_has_the_documented_shape() {
    let rows = json!([
        {"divisor": 7, "multiple": -21, "u": 1, "w": -2, "rule": "B-2b"},
        {"divisor": 20, "multiple": null, "u": null, "w": null, "rule": null},
    ]);
    assert_eq!(
        run("table 7,20 -f json").json(),
        json!({"schema": 1, "tables": [{"base": 10, "digits": 1, "rows": rows}]})
    );
}

#[test]
fn json_turns_to_strings_exactly_past_the_safe_integers() {
    let table = run("table 9007199254740991,9007199254740992 -f json").json();
    let rows = &table["tables"][0]["rows"];
    assert_eq!(
        (&rows[0]["divisor"], &rows[0]["multiple"]),
        (&json!(9_007_199_254_740_991_i64), &json!(-9_007_199_254_740_991_i64))
    );
    assert_eq!(rows[1]["divisor"], "9007199254740992");
}

#[test]
fn markdown_csv_text_and_json_hold_the_same_true_rules_across_batches() {
    let line = "table 1..2500,2^62..2^62+3 --base 8,10,16";
    let json = run(&format!("{line} -f json")).json();
    let (csv, text) = (run(&format!("{line} -f csv")).ok(), run(line).ok());
    let mut reader = csv::Reader::from_reader(csv.as_bytes());
    assert_eq!(reader.headers().unwrap(), vec!["base", "digits", "divisor", "multiple", "u", "w", "rule"]);
    let mut records = reader.records();
    let mut markdown =
        markdown_rows(&run(&format!("{line} -f md")).ok()).into_iter().filter(|row| !row[0].starts_with('n'));
    let mut lines = text
        .lines()
        .filter(|line| line.ends_with('b') || line.ends_with("none"))
        .filter(|line| line.contains("  "));
    let plain = |value: &Value| value.as_str().map_or(value.to_string().replace("null", ""), String::from);
    for table in list(&json["tables"]) {
        let t = int(&table["base"]);
        assert_eq!(list(&table["rows"]).len(), 2504);
        for row in list(&table["rows"]) {
            let fields = ["divisor", "multiple", "u", "w", "rule"].map(|key| plain(&row[key]));
            assert_eq!(records.next().unwrap().unwrap().iter().skip(2).collect::<Vec<_>>(), fields);
            let cells = markdown.next().unwrap();
            let filled: Vec<_> = cells.iter().filter(|cell| !cell.is_empty()).collect();
            assert_eq!(lines.next().unwrap().split_whitespace().collect::<Vec<_>>(), filled);
            let (n, [.., multiple, u, w, rule]) = (int(&row["divisor"]), &cells[..]) else { panic!() };
            assert_eq!(i128::from_str_radix(&cells[0], t as u32).unwrap(), n);
            if row["rule"].is_null() {
                assert!(n % t == 0 && n > t && rule == "none");
            } else {
                assert_eq!([u, w, rule], [&fields[2], &fields[3], &fields[4]]);
                let multiple = i128::from_str_radix(multiple, t as u32).unwrap();
                assert_eq!((multiple, multiple % n), (int(&row["w"]) * t - int(&row["u"]), 0));
            }
        }
    }
    assert!(records.next().is_none() && markdown.next().is_none());
}

#[test]
fn lists_keep_their_order_in_every_spelling() {
    assert_eq!(
        divisors("9,3-5,0x10,1_000,1e3,2^5,0b11..=0o4,2^3-1..2^3+0"),
        [9, 3, 4, 5, 16, 1000, 1000, 32, 3, 4, 7, 8]
    );
    assert_eq!(divisors("7..11 --base 8 --in-base"), [7, 8, 9]);
    assert_eq!(divisors("1e6,0b1,ff --base 16 --in-base"), [0x1e6, 0xb1, 255]);
    assert_eq!(divisors("1:05 --base 60 --in-base"), [65]);
}

#[test]
fn filters_agree_with_trial_division_even_when_whole_batches_are_empty() {
    let primes: Vec<i128> = (2..3000).filter(|n| (2..*n).all(|d| n % d != 0)).collect();
    assert_eq!(divisors("1..3000 --only primes"), primes);
    assert_eq!(divisors("1..14 --only coprime --base 12"), [1, 5, 7, 11, 13]);
    let composites = vec!["24..28"; 500].join(",");
    assert_eq!(divisors(&format!("{composites},7,{composites},11,{composites} --only primes")), [7, 11]);
    assert_eq!(divisors("4 --only primes"), []);
}

#[test]
fn columns_are_read_downwards_under_a_full_header() {
    let rows = markdown_rows(&run("table 3..9 --columns 3 -f md").ok());
    let firsts: Vec<Vec<&str>> =
        rows.iter().map(|row| row.iter().step_by(5).map(String::as_str).collect()).collect();
    assert_eq!(firsts, [["n", "n", "n"], ["3", "6", "9"], ["4", "7", ""], ["5", "8", ""]]);
}

#[test]
fn paper_tables_have_the_printed_layout_and_true_rules() {
    let decimal = markdown_rows(&run("table --paper decimal -f md").ok());
    assert_eq!(decimal.len(), 13);
    assert_eq!(decimal[3].join(" "), "5 10 0 1 b 18 -72 2 -7 2B-7b 32 -32 2 -3 2B-3b");
    let octal = markdown_rows(&run("table --paper octal -f md").ok());
    assert_eq!(octal[0].join(" "), "n₈ N₈ u w R n₈ N₈ u w R");
    assert_eq!(octal[11].join(" "), "15 47 1 5 B+5b 31 -31 1 -3 B-3b");
}

#[test]
fn the_number_of_threads_changes_no_byte() {
    for line in ["table 2..9000 -b 7,10 -f json", "table 2..9000 --only primes", "sheet 2..70 -f md"] {
        let outputs = [1, 2, 7].map(|threads| run(&format!("{line} --threads {threads}")).ok());
        assert!(outputs[0] == outputs[1] && outputs[1] == outputs[2], "{line}");
    }
}

#[test]
fn a_long_text_table_stays_aligned() {
    let text = run("table 2..6000 --base 12").ok();
    let rules = text.lines().skip_while(|line| !line.starts_with('─')).skip(1);
    let starts: std::collections::HashSet<_> = rules.map(|line| line.rfind(' ').unwrap()).collect();
    assert_eq!(starts.len(), 1);
}

#[test]
fn the_extension_chooses_the_format_unless_a_flag_does() {
    let folder = Folder::new();
    for (line, start) in [
        ("-o t.HTML", "<!doctype"),
        ("-o t.md", "# "),
        ("-o t.tex", "% !TeX"),
        ("-o t.dat", "Div"),
        ("-f csv -o t.json", "base,"),
    ] {
        assert_eq!(folder.run(&format!("table 7 {line}")).ok(), "");
        assert!(folder.read(line.rsplit(' ').next().unwrap()).starts_with(start), "{line}");
    }
}

#[test]
fn a_colon_numeral_is_no_emoji() {
    let table = run("table 1100005,1099005 -b 1000 -f md").ok();
    assert!(table.contains("| `1:100:005` |") && table.contains("| 1:099:005 |"));
    assert_eq!(crate::support::piped("diff -", table).code, 0);
}
