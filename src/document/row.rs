//! The rows of a table, as its template sees them: one by one, or field by field.

use std::cell::RefCell;

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::Fields;
use crate::number::{Base, Int, numeral};
use crate::rule::{Picked, write_rule};

#[derive(Clone, Copy)]
enum Field {
    Divisor,
    DivisorInBase,
    Multiple,
    MultipleInBase,
    U,
    W,
    Rule,
}

const FIELDS: [(&str, Field); 7] = [
    ("divisor", Field::Divisor),
    ("n", Field::DivisorInBase),
    ("multiple", Field::Multiple),
    ("N", Field::MultipleInBase),
    ("u", Field::U),
    ("w", Field::W),
    ("rule", Field::Rule),
];

/// A divisor and its rule, if it has one.
pub type Row = (Int, Option<Picked>);

/// A batch of rows. Building the fields is most of a sweep's cost, so only those in use are built.
pub struct Batch {
    rows: Vec<Row>,
    base: Base,
    wanted: Vec<(&'static str, Field)>,
    /// Reused for every numeral and rule.
    scratch: RefCell<String>,
}

impl Batch {
    pub fn new(rows: Vec<Row>, base: Base, fields: &Fields) -> Self {
        let names = fields.among(&FIELDS.map(|(name, _)| name));
        let wanted = FIELDS.into_iter().filter(|(name, _)| names.contains(name)).collect();
        Batch { rows, base, wanted, scratch: RefCell::default() }
    }
}

/// A list with an object for each row.
pub struct ByRow(pub Batch);

/// An object with a list for each field, which spares Tera a hash map for every row.
pub struct ByField(pub Batch);

struct OneRow<'a>(&'a Batch, &'a Row);
struct OneField<'a>(&'a Batch, Field);
struct Cell<'a>(&'a Batch, &'a Row, Field);

impl Serialize for ByRow {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.rows.iter().map(|row| OneRow(&self.0, row)))
    }
}

impl Serialize for OneRow<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let OneRow(batch, row) = *self;
        let mut object = serializer.serialize_struct("Row", batch.wanted.len())?;
        for &(name, field) in &batch.wanted {
            object.serialize_field(name, &Cell(batch, row, field))?;
        }
        object.end()
    }
}

impl Serialize for ByField {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.wanted.iter().map(|&(name, field)| (name, OneField(&self.0, field))))
    }
}

impl Serialize for OneField<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let OneField(batch, field) = *self;
        serializer.collect_seq(batch.rows.iter().map(|row| Cell(batch, row, field)))
    }
}

impl Serialize for Cell<'_> {
    #[inline(always)]
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Cell(Batch { base, scratch, .. }, (divisor, picked), field) = *self;
        let number = match (field, picked) {
            (Field::Divisor | Field::DivisorInBase, _) => divisor,
            (_, None) => return serializer.serialize_none(),
            (Field::Multiple | Field::MultipleInBase, Some(picked)) => &picked.multiple,
            (Field::U, Some(picked)) => &picked.u,
            (Field::W, Some(picked)) => &picked.w,
            (Field::Rule, Some(picked)) => {
                return serialize_text(scratch, serializer, |text| write_rule(text, &picked.u, &picked.w));
            }
        };
        if matches!(field, Field::DivisorInBase | Field::MultipleInBase) && *base != Base::DECIMAL {
            serialize_text(scratch, serializer, |text| numeral::write_into(text, number, *base))
        } else {
            number.serialize(serializer)
        }
    }
}

fn serialize_text<S: Serializer>(
    scratch: &RefCell<String>,
    serializer: S,
    write: impl FnOnce(&mut String),
) -> Result<S::Ok, S::Error> {
    let text = &mut *scratch.borrow_mut();
    text.clear();
    write(text);
    serializer.serialize_str(text)
}
