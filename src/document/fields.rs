//! Which fields of its rows a document has to build.

use std::collections::HashSet;

/// The fields of a row that a template reads.
#[derive(Clone, Debug, Default)]
pub struct Fields {
    pub named: HashSet<String>,
    /// Whether a row is also used whole, which may read any field.
    pub is_whole: bool,
}

impl Fields {
    pub fn all() -> Self {
        Fields { is_whole: true, ..Fields::default() }
    }

    /// The `extra` field comes only by name. A misspelt one gets all the others, so that the error can list them.
    pub fn among(&self, known: &[&'static str], extra: &'static str) -> Vec<&'static str> {
        let is_misspelt = self.named.iter().any(|name| name != extra && !known.contains(&name.as_str()));
        let usual =
            known.iter().copied().filter(|name| self.is_whole || is_misspelt || self.named.contains(*name));
        usual.chain(self.named.contains(extra).then_some(extra)).collect()
    }
}
