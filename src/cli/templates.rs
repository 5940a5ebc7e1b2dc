//! `templates DIR`: writing out the built-in templates.

use std::fs;
use std::io::Write;
use std::path::Path;

use super::failure::{self, Failure, Result};
use super::staged::{self, Staged};

pub fn write(folder: &Path, force: bool) -> Result<()> {
    let templates: Vec<_> =
        divrules::builtin_templates().map(|(name, source)| (folder.join(name), source)).collect();
    let is_edited = |path: &Path, source: &str| {
        path.exists() && fs::read(path).ok().is_none_or(|bytes| bytes != source.as_bytes())
    };
    if let Some((path, _)) = templates.iter().find(|(path, source)| !force && is_edited(path, source)) {
        return Err(Failure::new(format!(
            "{} exists and differs from the built-in template, so nothing was written; choose another folder, or overwrite with --force",
            path.display()
        )));
    }
    let mut files = Vec::new();
    for (path, source) in templates.iter().filter(|(path, source)| !path.exists() || is_edited(path, source))
    {
        staged::create_folder_of(path)?;
        let (staged, mut file) = Staged::create(path)?;
        file.write_all(source.as_bytes()).map_err(|error| Failure::cannot_write(path.display(), &error))?;
        files.push(staged);
    }
    let count = files.len();
    staged::commit_all(files)?;
    failure::remark(format_args!(
        "wrote {count} of {} templates to {1}; use them with --templates {1}",
        templates.len(),
        folder.display()
    ));
    Ok(())
}
