use crate::support::{Folder, ROOT, run};

const MANIFEST: &str = r#"version = 1
[[document]]
command = "table"
divisors = [3, "5..12"]
base = 8
in-base = true
columns = 2
output = ["out/t.md", "out/t.json"]
"#;

#[test]
fn the_published_documents_are_fresh() {
    let check = Folder::new().run_with("build --check", &[&format!("{ROOT}/divrules.toml")], "");
    assert_eq!(check.code, 0, "run `cargo run -- build`\n{}{}", check.stdout, check.stderr);
}

#[test]
fn keys_mirror_the_flags_and_paths_follow_the_manifest() {
    let folder = Folder::new();
    folder.write("site/rules.toml", MANIFEST).run("build site/rules.toml").ok();
    for format in ["md", "json"] {
        assert_eq!(
            folder.read(&format!("site/out/t.{format}")),
            run(&format!("table 3,5..12 -b 8 --in-base --columns 2 -f {format}")).ok()
        );
    }
}

#[test]
fn an_audit_holds_no_path_of_the_machine() {
    let folder = Folder::new();
    folder.write("data/t.csv", "n,R\n7,B-2b\n");
    folder.write(
        "divrules.toml",
        "version = 1\n[[document]]\ncommand = 'diff'\nfile = 'data/t.csv'\noutput = 'a.md'\n",
    );
    folder.run_with("build", &[folder.path("divrules.toml").to_str().unwrap()], "").ok();
    assert!(folder.read("a.md").starts_with("# Audit of t.csv\n"));
}

#[test]
fn check_shows_what_is_stale_and_writes_nothing() {
    let folder = Folder::new();
    let missing = folder.write("divrules.toml", MANIFEST).run("build --check");
    assert!(missing.code == 1 && missing.stdout.starts_with("--- /dev/null\n+++ out/t.md\n@@"));
    assert_eq!(folder.names(), ["divrules.toml"]);

    folder.run("build").ok();
    let fresh = folder.read("out/t.md");
    assert_eq!(folder.write("out/t.md", fresh.replace('\n', "\r\n")).run("build --check").ok(), "");

    let edited = fresh.replace("B+2b", "B+9b");
    let stale = folder.write("out/t.md", &edited).run("build --check");
    let has_line =
        |mark, rule| stale.stdout.lines().any(|line| line.starts_with(mark) && line.contains(rule));
    assert!(stale.code == 1 && has_line("-|", "B+9b") && has_line("+|", "B+2b"));
    assert_eq!(folder.read("out/t.md"), edited);
}

#[test]
fn a_failed_build_leaves_every_old_file_whole() {
    let folder = Folder::new();
    let failing = "[[document]]\ncommand = 'sheet'\ntemplate = 'bad.tera'\noutput = 'b.txt'\n";
    folder
        .write("divrules.toml", MANIFEST.replace("out/", "") + failing)
        .write("bad.tera", "{{ nothing }}")
        .write("t.md", "old");
    folder.run("build").refused(&["divrules.toml:9", "bad.tera:1"]);
    assert_eq!(folder.read("t.md"), "old");
    assert_eq!(folder.names(), ["bad.tera", "divrules.toml", "t.md"]);
}

#[test]
fn mistakes_in_a_manifest_are_named() {
    for (from, to, words) in [
        ("columns", "colums", &["line 7", "did you mean `columns`"][..]),
        ("in-base", "in_base", &["did you mean `in-base`"]),
        ("[[document]]", "[[documents]]", &["did you mean `document`"]),
        ("\"table\"", "\"tabel\"", &["did you mean `table`"]),
        ("\"table\"", "\"sheet\"", &["divrules.toml:2", "`sheet` takes no `columns`"]),
        ("version = 1", "version = 2\nnew-key = 1", &["version 2"]),
        ("version = 1", "", &["version = 1"]),
        ("out/t.json", "./out/t.md", &["twice"]),
        ("out/t.json", "divrules.toml", &["overwrite"]),
    ] {
        Folder::new().write("divrules.toml", MANIFEST.replace(from, to)).run("build").refused(words);
    }
    run("build").refused(&["divrules.toml"]);
}

#[test]
fn a_value_means_what_its_flag_means() {
    let folder = Folder::new();
    let build = |keys: &str| {
        folder
            .write("divrules.toml", format!("version = 1\n[[document]]\noutput = 'o.json'\n{keys}"))
            .run("build")
    };
    build("command = 'table'\nbase = 16\nin-base = true\ndivisors = [0x1F, 1_1, [20]]\nformat = 'TXT'").ok();
    assert_eq!(folder.read("o.json"), run("table 0x1F,1_1,20 -b 16 --in-base").ok());
    build("command = 'check'\nnumber = [343, 100]\ndivisor = 7").refused(&["`number`"]);
    for number in ["9223372036854775808", &"9".repeat(25), &"9".repeat(45), "[1, 99999999999999999999]"] {
        build(&format!("command = 'table'\ndivisors = {number}")).refused(&["quotes"]);
    }
    build("command = 'table'\n[[document]]\ncommand = 'sheet'\noutput = 'new/../o.json'").refused(&["twice"]);
}

#[test]
fn a_legacy_code_page_is_read_and_named() {
    use encoding_rs::{EUC_KR, GBK, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};
    for (encoding, title) in [
        (WINDOWS_1251, "Признаки делимости"),
        (GBK, "整除的判定规则"),
        (SHIFT_JIS, "倍数の判定法について"),
        (EUC_KR, "배수 판정법 정리"),
        (WINDOWS_1252, "Critères de divisibilité"),
    ] {
        let folder = Folder::new();
        let manifest = format!(
            "version = 1\n[[document]]\ncommand = 'table'\ntemplate = 't'\noutput = 'o'\ntitle = '{title}'"
        );
        folder.write("t", encoding.encode(&format!("{title} {{{{ title }}}}")).0);
        let build = folder.write("divrules.toml", encoding.encode(&manifest).0).run("build");
        assert_eq!(folder.read("o"), format!("{title} {title}"));
        assert_eq!(
            build.stderr.matches(encoding.name()).count(),
            if encoding == WINDOWS_1252 { 0 } else { 2 }
        );
    }
}
