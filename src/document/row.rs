//! The rows of a table, as its template sees them: one by one, or field by field.

use std::cell::RefCell;

use num_traits::Zero;
use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::Fields;
use crate::number::{Base, Int, Radix, numeral};
use crate::rule::{Pick, Picked, write_rule};

#[derive(Clone, Copy)]
enum Field {
    Divisor,
    DivisorInBase,
    Multiple,
    MultipleInBase,
    U,
    W,
    Rule,
    Reduced,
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

/// For a round divisor, the rule of what is left without its zeros. It is built only where it is named.
const REDUCED: (&str, Field) = ("reduced_rule", Field::Reduced);

/// A divisor and its rule, if it has one.
pub type Row = (Int, Option<Picked>);

/// A batch of rows. Building the fields is most of a sweep's cost, so only those in use are built.
pub struct Batch {
    rows: Vec<Row>,
    radix: Radix,
    pick: Pick,
    wanted: Vec<(&'static str, Field)>,
    /// Reused for every numeral and rule.
    scratch: RefCell<String>,
}

impl Batch {
    pub fn new(rows: Vec<Row>, radix: Radix, pick: Pick, fields: &Fields) -> Self {
        let names = fields.among(&FIELDS.map(|(name, _)| name), REDUCED.0);
        let wanted = FIELDS.into_iter().chain([REDUCED]).filter(|(name, _)| names.contains(name)).collect();
        Batch { rows, radix, pick, wanted, scratch: RefCell::default() }
    }

    fn reduced(&self, divisor: &Int) -> Option<Picked> {
        let (mut reduced, t) = (divisor.to_big(), self.radix.value());
        while (&reduced % t).is_zero() {
            reduced /= t;
        }
        self.pick.row(&reduced.into(), &self.radix)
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
        let Cell(batch, (divisor, picked), field) = *self;
        let (base, scratch) = (&batch.radix.base(), &batch.scratch);
        let number = match (field, picked) {
            (Field::Divisor | Field::DivisorInBase, _) => divisor,
            (Field::Reduced, None) => {
                let reduced = batch.reduced(divisor);
                return serialize_text(scratch, serializer, |text| {
                    reduced.iter().for_each(|rule| write_rule(text, &rule.u, &rule.w))
                });
            }
            (Field::Reduced, _) | (_, None) => return serializer.serialize_none(),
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
