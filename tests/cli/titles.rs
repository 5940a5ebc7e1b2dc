use pulldown_cmark::{Event, TagEnd};

use crate::support::{Folder, markdown};

const TITLE: &str = r#"<b>A&amp;B</b> | 50% \x {{ 1 + 1 }} *a* _b_ `c` [d](e) $f$ ~~g~~ "h" é #"#;
const COMMANDS: [&str; 6] = ["table 7", "sheet 7", "map 7", "rule 7", "check 14 7", "diff"];

fn titled(command: &str, format: &str) -> crate::support::Run {
    Folder::new().run_with(&format!("{command} -f {format} --title"), &[TITLE], "")
}

#[test]
fn a_title_stays_text_in_every_format() {
    for command in COMMANDS {
        assert_eq!(titled(command, "text").stdout.lines().next(), Some(TITLE));
        assert_eq!(titled(command, "json").json()["title"], TITLE);

        let text = titled(command, "md").stdout;
        let heading =
            markdown(&text).skip(1).take_while(|event| !matches!(event, Event::End(TagEnd::Heading(_))));
        let heading: String = heading
            .map(|event| if let Event::Text(text) = event { text.to_string() } else { panic!("{event:?}") })
            .collect();
        assert_eq!(heading, TITLE);

        let html = titled(command, "html").stdout;
        let heading = html.lines().find(|line| line.starts_with("<h1>")).unwrap();
        assert_eq!(roxmltree::Document::parse(heading).unwrap().root_element().text(), Some(TITLE));
    }
    let svg = titled("map", "svg").ok();
    assert_eq!(
        roxmltree::Document::parse(&svg).unwrap().root_element().first_element_child().unwrap().text(),
        Some(TITLE)
    );
    assert!(titled("table", "tex").ok().contains(r"\textless{}b\textgreater{}A\&amp;B\textless{}/b\textgreater{} \textbar{} 50\% \textbackslash{}x \{\{ 1 + 1 \}\}"));
}

#[test]
fn a_title_cannot_add_lines_to_markdown() {
    let text = Folder::new().run_with("table 7 -f md --title", &["a\n\n| n | R |"], "").ok();
    assert!(text.starts_with("# a  \\| n \\| R \\|\n"));
}
