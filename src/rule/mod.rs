//! The mathematics. `docs/mathematics.md` proves the facts that the functions here rest on.

mod choice;
mod example;
mod gdc;
mod linear;
mod method;
mod notation;
mod parts;
mod pick;
mod sets;
mod soundness;

pub use choice::{easiest_method, methods};
pub use example::example;
pub use linear::Rule;
pub use method::{Method, Step, Term, Working};
pub use notation::write_rule;
pub use pick::{Pick, Picked};
pub use sets::parameter_sets;

use num_integer::Integer;

/// The gcd after one Euclidean step, since the binary algorithm is slow on operands of unequal size.
fn gcd<I: Integer + Clone>(large: &I, small: &I) -> I {
    if small.is_zero() { large.gcd(small) } else { small.gcd(&large.mod_floor(small)) }
}

/// The inverse of `value` from 0 to `modulus − 1`. The two are coprime.
fn inverse<I: Integer + Clone>(value: &I, modulus: &I) -> I {
    value.mod_floor(modulus).extended_gcd(modulus).x.mod_floor(modulus)
}
