//! The false tests that pupils reach for.

use num_bigint::BigInt;

use super::kind::{Method, Test};

/// The usual mistakes for the divisor of a true test: looking at the last digit, or at one digit too
/// few, and adding the digits. Those that happen to be true are left out.
pub fn mistakes(test: &Test) -> Vec<Test> {
    let digits = match test.method {
        Method::LastDigits { digits } => (digits - 1).max(1),
        _ => 1,
    };
    let methods = [Method::LastDigits { digits }, Method::BlockSum { digits: 1 }];
    let tests = methods.map(|method| Test::new(method, &test.divisor, test.base));
    tests.into_iter().filter(|mistake| mistake.modulus().is_none()).collect()
}

/// Whether the mistake calls the number a multiple.
pub fn accepts(mistake: &Test, number: &BigInt) -> bool {
    mistake.divisor.divides(&mistake.step(number).result)
}
