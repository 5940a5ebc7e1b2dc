//! The rows of a table, as its template sees them.

use std::cell::RefCell;

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::Fields;
use crate::number::{Base, Int, numeral};
use crate::rule::{Picked, write_rule};

const FIELDS: [&str; 7] = ["divisor", "multiple", "u", "w", "rule", "n", "N"];

/// A batch of rows. Building the fields is most of a sweep's cost, so only those in use are built.
pub struct Rows {
    rows: Vec<(Int, Option<Picked>)>,
    base: Base,
    wanted: Vec<&'static str>,
    /// Reused for every numeral and rule.
    scratch: RefCell<String>,
}

impl Rows {
    pub fn new(rows: Vec<(Int, Option<Picked>)>, base: Base, fields: &Fields) -> Self {
        let wanted = fields.among(&FIELDS);
        Rows { rows, base, wanted, scratch: RefCell::default() }
    }
}

impl Serialize for Rows {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.rows.iter().map(|(divisor, picked)| Row {
            batch: self,
            divisor,
            picked: picked.as_ref(),
        }))
    }
}

struct Row<'a> {
    batch: &'a Rows,
    divisor: &'a Int,
    picked: Option<&'a Picked>,
}

impl Serialize for Row<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Rows { base, wanted, scratch, .. } = self.batch;
        let text = &mut *scratch.borrow_mut();
        let mut row = serializer.serialize_struct("Row", wanted.len())?;
        for &name in wanted {
            text.clear();
            match (name, self.picked) {
                ("divisor", _) => row.serialize_field(name, self.divisor)?,
                ("n", _) => numeral::write_into(text, self.divisor, *base),
                ("N", Some(picked)) => numeral::write_into(text, &picked.multiple, *base),
                ("rule", Some(picked)) => write_rule(text, &picked.u, &picked.w),
                ("multiple", Some(picked)) => row.serialize_field(name, &picked.multiple)?,
                ("u", Some(picked)) => row.serialize_field(name, &picked.u)?,
                ("w", Some(picked)) => row.serialize_field(name, &picked.w)?,
                _ => row.serialize_field(name, &None::<()>)?,
            }
            if !text.is_empty() {
                row.serialize_field(name, text.as_str())?;
            }
        }
        row.end()
    }
}
