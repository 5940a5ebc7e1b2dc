use serde_json::{Value, json};

use crate::support::{Folder, ROOT, int, list, piped, run, unwrapped};

/// Each row of an audit with its base, and without its line.
pub fn rows(audit: &Value) -> Vec<Value> {
    let of_table = |table: &Value| -> Vec<Value> {
        let row = |row: &Value| {
            json!([table["base"], row["divisor"], row["status"], row["counterexample"], row["misprints"]])
        };
        list(&table["rows"]).iter().map(row).collect()
    };
    list(&audit["tables"]).iter().flat_map(of_table).collect()
}

#[test]
fn the_paper_has_ten_wrong_rules_five_alternatives_and_two_misprints() {
    let run = run("diff -f json");
    let rows = rows(&run.json());
    let differences: Vec<_> = rows.iter().filter(|row| row[2] != "match" || row[4] != json!([])).collect();
    let expected = json!([
        [10, 5, "alternative", null, []],
        [10, 11, "match", null, ["multiple"]],
        [10, 18, "wrong", 9, []],
        [10, 22, "wrong", 11, []],
        [10, 27, "wrong", 9, []],
        [10, 33, "wrong", 11, []],
        [10, 83, "alternative", null, []],
        [10, 87, "wrong", 29, []],
        [8, 5, "alternative", null, []],
        [8, 11, "alternative", null, []],
        [8, 13, "wrong", 13, ["multiple"]],
        [8, 14, "wrong", 7, []],
        [8, 18, "wrong", 9, []],
        [8, 19, "alternative", null, []],
        [8, 20, "wrong", 10, []],
        [8, 21, "wrong", 7, []],
    ]);
    assert_eq!((run.code, rows.len(), json!(differences)), (1, 60, expected));
}

#[test]
fn the_tables_among_prose_give_the_same_verdicts() {
    let tables = std::fs::read_to_string(format!("{ROOT}/src/audit/paper.md")).unwrap();
    let text = format!(
        "# Criteria\n\nIn the octal system $|u| \\leq 9$, and\n\n$$C = |w|^m$$\n\n---\n\n{tables}\n*Example.* 4 – 1\n"
    );
    let audit = piped("diff - -f json", text).json();
    assert_eq!((rows(&audit), &audit["notes"]), (rows(&run("diff -f json").json()), &json!([])));
}

#[test]
fn reports_lead_with_the_summary_and_prove_each_wrong_rule() {
    for format in ["text", "md", "html"] {
        let report = unwrapped(&piped(&format!("diff - -f {format}"), "n,R\n7,B-2b\n\n18,2B+2b\n").stdout);
        let summary = report.find("2 rows: 1 wrong").unwrap();
        assert!(summary < report.find("9 is not a multiple of 18, yet 2·0 + 2·9 = 18 is").unwrap());
    }
    assert!(
        unwrapped(&piped("diff -", "n,R\n7,B-2b\n\n18,2B+2b\n").stdout).contains("4 18 wrong 2B+2b 2B-7b")
    );
}

#[test]
fn statuses_and_exit_codes() {
    for (row, status, misprints, codes) in [
        ("7,-21,1,-2,B-2b", "match", json!([]), [0, 0]),
        ("7,21,-1,2,B-2b", "match", json!([]), [0, 0]),
        ("20,,,,", "match", json!([]), [0, 0]),
        ("20,20,0,2,", "match", json!([]), [0, 0]),
        ("7,21,1,-2,B-2b", "match", json!(["multiple"]), [1, 0]),
        ("7,,1,2,B-2b", "match", json!(["rule"]), [1, 0]),
        ("7,,3,1,", "alternative", json!([]), [1, 0]),
        ("20,,,,10B+b", "alternative", json!([]), [1, 0]),
        ("7,,,,", "missing", json!([]), [1, 0]),
        ("20,,0,1,", "wrong", json!([]), [1, 1]),
        ("7,,1,-2,B+2b", "wrong", json!(["rule"]), [1, 1]),
    ] {
        let file = format!("n,N,u,w,R\n{row}\n");
        let judged = &piped("diff - -f json", &file).json()["tables"][0]["rows"][0];
        assert_eq!((&judged["status"], &judged["misprints"]), (&json!(status), &misprints), "{row}");
        assert_eq!(
            ["any", "wrong"].map(|when| piped(&format!("diff - --fail-on {when}"), &file).code),
            codes,
            "{row}"
        );
    }
}

#[test]
fn whatever_table_writes_reads_back_clean() {
    for options in [
        "-b 2,8,10,16,36,60",
        "-b 36 --columns 3",
        "-b 10,12 --digits 3 --columns 4",
        "-b 2^32 --digits 64",
        "-b 8 --title base-16",
        "-b 10,12 --alphabet ↊↋ --columns 2",
        "-b 16 --alphabet uvwxyz --digits 2",
    ] {
        let line = format!("table 1..70,10^30+1 {options}");
        let setting = |table: &Value| (table["base"].clone(), table["digits"].clone());
        let written = run(&format!("{line} -f json")).json();
        for format in ["md", "csv", "json", "text", "html", "tex"] {
            let audit = piped("diff - --base 7 --digits 5 -f json", run(&format!("{line} -f {format}")).ok());
            assert_eq!(audit.code, 0, "{line} as {format}: {}", audit.stderr);
            let audit = audit.json();
            assert_eq!(
                list(&audit["tables"]).iter().map(setting).collect::<Vec<_>>(),
                list(&written["tables"]).iter().map(setting).collect::<Vec<_>>()
            );
            for table in list(&audit["tables"]) {
                let divisors: Vec<i128> =
                    list(&table["rows"]).iter().map(|row| int(&row["divisor"])).collect();
                assert_eq!(
                    divisors,
                    (1..=70).chain([10i128.pow(30) + 1]).collect::<Vec<_>>(),
                    "{line} as {format}"
                );
            }
        }
    }
    assert_eq!(piped("diff -", run("table --paper octal -f md").ok()).code, 0);
    assert_eq!(piped("diff - --pick balanced", run("table --pick balanced -f csv").ok()).code, 0);
}

#[test]
fn flags_serve_where_the_file_is_silent() {
    let first = |line: &str, file: &str| rows(&piped(line, file).json())[0].clone();
    assert_eq!(first("diff - -f json --digits 3", "n,R\n37,B+b\n"), json!([10, 37, "match", null, []]));
    assert_eq!(first("diff - -f json -b 8", "n,R\n15,B+5b\n"), json!([8, 13, "match", null, []]));
    assert_eq!(first("diff - -f json", "Octal rules\nn,R\n15,B+5b\n"), json!([8, 13, "match", null, []]));
    assert_eq!(first("diff - -f json -b 8 --in-base", "n,R\n13,B+5b\n")[2], "wrong");
    let decimal = piped("diff - -f json -b 8", "n,R\n13,B+5b\n");
    assert_eq!(rows(&decimal.json())[0], json!([8, 13, "match", null, []]));
    assert!(decimal.stderr.contains("read as decimal"));
    assert!(piped("diff - -b 12", "n₈,R\n7,B+b\n").stderr.contains("--base is not used"));
    piped("diff -", "Base 8 or base 12\nn,R\n7,B+b\n").refused(&["line 2", "--base"]);
}

#[test]
fn the_audit_never_overwrites_its_input() {
    let folder = Folder::new();
    folder.write("t.md", "n|R\n7|B-2b\n").run("diff t.md -o ./t.md").refused(&["overwrite"]);
    assert_eq!(folder.read("t.md"), "n|R\n7|B-2b\n");
}

#[test]
fn colour_is_for_terminals_and_yields_to_no_color() {
    let output = |variables: &[(&str, &str)]| {
        let mut command = std::process::Command::new(crate::support::BINARY);
        command
            .arg("diff")
            .env_remove("NO_COLOR")
            .env_remove("CLICOLOR_FORCE")
            .envs(variables.iter().copied());
        command.output().unwrap().stdout.contains(&0x1b)
    };
    assert_eq!(
        [
            output(&[]),
            output(&[("CLICOLOR_FORCE", "1")]),
            output(&[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")])
        ],
        [false, true, false]
    );
}
