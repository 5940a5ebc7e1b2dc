use std::fs::{self, Permissions};
use std::io::Read;
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, Stdio};
use std::time::Duration;

use crate::support::{BINARY, Folder, Run};

/// A sweep that would take minutes.
const ENDLESS: [&str; 4] = ["table", "2..1e9", "-f", "md"];

/// Runs a shell script in which `$0` is the binary.
fn shell(folder: &Folder, script: &str) -> Run {
    Command::new("sh").current_dir(folder.root()).args(["-c", script, BINARY]).output().unwrap().into()
}

#[test]
fn a_closed_pipe_ends_the_run_in_silence() {
    let mut child =
        Command::new(BINARY).args(ENDLESS).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
    let run = Run::from(child.wait_with_output().unwrap());
    assert_eq!((run.code, run.stderr.as_str()), (0, ""));
}

#[test]
fn memory_stays_level_through_a_long_sweep() {
    let mut child = Command::new(BINARY).args(ENDLESS).stdout(Stdio::piped()).spawn().unwrap();
    let mut out = child.stdout.take().unwrap();
    std::io::copy(&mut out.by_ref().take(60 << 20), &mut std::io::sink()).unwrap();
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    drop(out);
    child.wait().unwrap();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
    assert!(peak.trim_end_matches("kB").trim().parse::<u32>().unwrap() < 32 << 10, "{peak}");
}

#[test]
fn a_full_disk_is_a_clear_error_and_spares_the_old_file() {
    let folder = Folder::new();
    for line in ["table", "table 2..1e9", "man", "check 14 7"] {
        shell(&folder, &format!("\"$0\" {line} > /dev/full"))
            .refused(&["cannot write standard output", "free some space"]);
    }
    shell(folder.write("t.md", "old"), "ulimit -f 100; \"$0\" table 2..1e9 -o t.md")
        .refused(&["cannot write t.md"]);
    assert_eq!((folder.read("t.md"), folder.names()), ("old".into(), vec!["t.md".into()]));
}

#[test]
fn an_unwritable_place_is_a_clear_error() {
    let folder = Folder::new();
    folder.run("table -o gone/t.md").refused(&["cannot write gone/t.md", "create its folder"]);
    folder.run("table -o .").refused(&["cannot write ."]);

    // Root may write anywhere, so root runs a copy of the binary as nobody.
    shell(&folder, "cp \"$0\" divrules; mkdir locked open; echo old > open/t.md; chmod 755 .; chmod 555 locked; chmod 777 open; chmod 444 open/t.md").ok();
    for output in ["locked/t.md", "open/t.md"] {
        let mut command = Command::new("./divrules");
        if folder.root().metadata().unwrap().uid() == 0 {
            command.uid(65534);
        }
        Run::from(command.current_dir(folder.root()).args(["table", "-o", output]).output().unwrap())
            .refused(&[output, "may write"]);
    }
    assert_eq!(folder.read("open/t.md"), "old\n");
}

#[test]
fn an_interrupt_leaves_the_old_file_and_nothing_else() {
    for (name, number) in [("HUP", 1), ("INT", 2), ("QUIT", 3), ("TERM", 15)] {
        let folder = Folder::new();
        folder.write("t.md", "old");
        let mut child = Command::new(BINARY)
            .current_dir(folder.root())
            .args(ENDLESS)
            .args(["-o", "t.md"])
            .spawn()
            .unwrap();
        while folder.names().len() < 2 && child.try_wait().unwrap().is_none() {
            std::thread::sleep(Duration::from_millis(2));
        }
        shell(&folder, &format!("kill -{name} {}", child.id())).ok();
        assert_eq!(child.wait().unwrap().signal(), Some(number));
        assert_eq!((folder.read("t.md"), folder.names()), ("old".into(), vec!["t.md".into()]));
    }
}

#[test]
fn a_template_that_fails_in_mid_sweep_leaves_the_old_file_and_nothing_else() {
    let folder = Folder::new();
    folder.write(
        "t.tera",
        "{% block rows %}{% for r in rows %}{{ 1 / (r.divisor - 30000) }}{% endfor %}{% endblock %}",
    );
    folder.write("t.txt", "old").run("table 2..1e9 --template t.tera -o t.txt").refused(&["t.tera:1"]);
    assert_eq!((folder.read("t.txt"), folder.names()), ("old".into(), vec!["t.tera".into(), "t.txt".into()]));
}

#[test]
fn links_devices_and_permissions_survive() {
    let folder = Folder::new();
    folder.write("real/t.md", "old");
    fs::set_permissions(folder.path("real/t.md"), Permissions::from_mode(0o640)).unwrap();
    for (link, target) in [("link.md", "real/t.md"), ("dangling.md", "real/new.md"), ("null", "/dev/null")] {
        symlink(target, folder.path(link)).unwrap();
        folder.run(&format!("table -o {link}")).ok();
        assert!(folder.path(link).is_symlink());
    }
    assert!(folder.read("real/t.md").starts_with("# ") && folder.read("real/new.md").starts_with("# "));
    assert_eq!(folder.path("real/t.md").metadata().unwrap().mode() & 0o777, 0o640);
    shell(
        &folder,
        "umask 022; \"$0\" table -o new.md; echo first > log; \"$0\" table -f md -o /dev/stdout >> log",
    )
    .ok();
    assert_eq!(folder.path("new.md").metadata().unwrap().mode() & 0o777, 0o644);
    assert_eq!(folder.read("log"), format!("first\n{}", folder.read("new.md")));
}

#[test]
fn each_limit_is_refused_under_a_cap_on_memory_and_processor_time() {
    let folder = Folder::new();
    fs::File::create(folder.path("large.csv")).unwrap().set_len((256 << 20) + 1).unwrap();
    folder.write("long.txt", "7".repeat(10_000_001));
    for (line, limit) in [
        ("table 9^999999999", "1,000 decimal digits"),
        ("rule 1e999999999", "1,000 decimal digits"),
        ("sheet 1e1000", "1,000 decimal digits"),
        ("table 2..1e30", "10^9 rows"),
        ("table 1..1000000001", "10^9 rows"),
        ("table --base 2..2^32", "10^9 rows"),
        ("table --base 2..9^999999999", "2^32"),
        ("table --base 4294967297", "2^32"),
        ("table --digits 65", "1 to 64"),
        ("table 1..100001 --columns 2", "100,000"),
        ("sheet 1..100001", "100,000"),
        ("map 2..1000 --base 2..1e9", "100,000"),
        ("table --pick balanced --digits 5", "65,536"),
        ("table 2^64 --only primes", "2^64"),
        ("check 9^999999999 7", "10^7 digits"),
        ("check 1e10000000 7", "10^7 digits"),
        ("check - 7 < long.txt", "10^7 digits"),
        ("check - 7 < large.csv", "10^7 digits"),
        ("diff large.csv", "256 MiB"),
        ("diff - < large.csv", "256 MiB"),
    ] {
        shell(&folder, &format!("ulimit -v 150000; ulimit -t 2; exec \"$0\" {line}")).refused(&[limit]);
    }
}

#[test]
fn an_ignored_interrupt_stays_ignored() {
    let script = r#"trap '' INT; "$0" table 2..1e9 -o t.md &
        until ls .divrules-* > /dev/null 2>&1; do sleep 0.01; done
        kill -INT $!; sleep 0.1; kill -TERM $!; wait $!"#;
    assert_eq!(shell(&Folder::new(), script).code, 128 + 15);
}

#[test]
fn the_owner_and_group_survive_where_they_may() {
    let folder = Folder::new();
    folder.write("t.md", "old");
    let _ = std::os::unix::fs::chown(folder.path("t.md"), Some(1234), Some(4321));
    let owner = || folder.path("t.md").metadata().map(|file| (file.uid(), file.gid())).unwrap();
    let before = owner();
    folder.run("table -o t.md").ok();
    assert_eq!(owner(), before);
}

#[test]
fn an_input_is_spared_under_any_name() {
    let folder = Folder::new();
    folder.write("t.md", "n|R\n7|B-2b\n");
    for script in [
        "ln t.md h.md; \"$0\" diff t.md -o h.md",
        "ln -s . s; \"$0\" diff t.md -o s/t.md",
        "\"$0\" diff - -o t.md < t.md",
    ] {
        shell(&folder, script).refused(&["overwrite"]);
    }
}
