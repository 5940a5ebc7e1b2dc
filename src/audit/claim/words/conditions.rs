//! What must hold, and the sentences that join it all up.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::lexicon::{Numeral, Token, Word::*};
use super::parser::Parser;
use super::tidy::is_zero;
use super::value::{Atom, Value};
use crate::method::{Condition, Method, Test};
use crate::number::Divisor;

/// Endings are listed one by one only up to this many.
const MOST_ENDINGS: u32 = 20_000;

impl<'a> Parser<'a> {
    /// Reads every token, or fails.
    pub fn rule(&mut self) -> Option<()> {
        let (mut alternative_from, mut supposed_from, mut is_consequence) = (None, None, false);
        while !self.tokens.is_empty() {
            if self.eat(&[Or]) {
                self.judge_what_is_left()?;
                alternative_from = Some(self.conditions.len()).filter(|count| *count > 0);
                alternative_from?;
                continue;
            }
            let readers = [
                Self::branches,
                Self::listed_multiples,
                Self::reached,
                Self::step,
                Self::bare_divisors,
                Self::statement,
                Self::halving,
                Self::joint,
            ];
            let (next, count) = (self.peek(0), self.conditions.len());
            readers.into_iter().find_map(|read| self.attempt(read))?;
            // "If A, then B" is no test for A and B: it is half a rule.
            match next {
                _ if is_consequence && self.conditions.len() > count => return None,
                Some(If) if !self.concludes => supposed_from = Some(self.conditions.len()),
                Some(Comma | Then | Arrow) => is_consequence = supposed_from.is_some_and(|from| count > from),
                Some(And) => is_consequence = false,
                Some(Stop) => (supposed_from, is_consequence) = (None, false),
                _ => {}
            }
            if alternative_from.is_some_and(|count| self.conditions.len() > count) {
                self.merge_alternatives(alternative_from.take()?)?;
            }
        }
        self.judge_what_is_left()?;
        alternative_from.map_or(Some(()), |count| self.merge_alternatives(count))?;
        // A digit that was crossed out must have been used, or the rule has been cut short.
        let trims = |condition: &Condition| matches!(condition, Condition::Passes(Test { method: Method::Trim { digits, .. }, .. }) if Some(*digits) == self.cut);
        let uses_blocks = |condition: &Condition| matches!(condition, Condition::Passes(test) if test.method.digits() == self.block);
        let is_whole = (self.cut.is_none() || self.conditions.iter().any(trims))
            && (self.block.is_none() || self.conditions.iter().any(uses_blocks));
        (is_whole && !(self.lacks_modulus && self.conditions.len() > 1)).then_some(())
    }

    fn joint(&mut self) -> Option<()> {
        if self.eat(&[Too]) {
            self.concludes = true;
            return self.need(&[Number, Original, It]);
        }
        let is_settled = self.values.is_empty();
        (self.eat(&[Comma, Stop, And, Then, If, Arrow, Is, Take, Number, Original, Always])
            || (is_settled && self.eat(&[Plus, It])))
        .then_some(())
    }

    /// "A or B" is read only where one of them covers the other, as "00" and "a multiple of 4" do.
    fn merge_alternatives(&mut self, count: usize) -> Option<()> {
        let (second, first) = (self.conditions.pop()?, self.conditions.pop()?);
        let (a, b) = (first.modulus(self.base)?, second.modulus(self.base)?);
        let wider = if b.is_multiple_of(&a) { first } else { a.is_multiple_of(&b).then_some(second)? };
        (self.conditions.len() + 1 == count).then(|| self.conditions.push(wider))
    }

    /// A result that nothing is said of must be a multiple of the divisor.
    fn judge_what_is_left(&mut self) -> Option<()> {
        let Some(value) = self.values.pop() else { return Some(()) };
        self.lacks_modulus = true;
        self.require_multiple(&value, self.divisor.clone())
    }

    fn require_multiple(&mut self, value: &Value, divisor: Divisor) -> Option<()> {
        // "Take the last digit" only announces what a later step uses.
        self.values.retain(|earlier| !earlier.atom().is_some_and(|atom| value.has(atom)));
        let zeros = match self.conditions.last() {
            Some(Condition::Digits { place: 0, digits, among }) if among[..] == [BigInt::ZERO] => {
                Some(*digits)
            }
            _ => None,
        };
        if self.eat(&[WithoutZeros]) || value.atom() == Some(&Atom::Rest) {
            *self.conditions.last_mut()? = Condition::DropZeros { zeros: zeros?, divisor };
            self.cut = None;
            return matches!(value.atom(), Some(Atom::Whole | Atom::Rest)).then_some(());
        }
        self.conditions.push(value.divisible(divisor, self.base)?);
        Some(())
    }

    /// "3 and 4", "by 3 and by 4", "rule for 2 + rule for 9"
    fn bare_divisors(&mut self) -> Option<()> {
        let is_named = self.peek(0) == Some(Rule) || self.peek(1) == Some(Rule);
        let divisors = self.divisors(&Value::of(Atom::Whole))?;
        let are_parts = divisors.iter().all(|part| part < self.divisor) && (divisors.len() > 1 || is_named);
        (are_parts && self.is_at_break() && self.values.is_empty())
            .then(|| self.conditions.extend(divisors.into_iter().map(Condition::Divisible)))
    }

    fn divisors(&mut self, subject: &Value) -> Option<Vec<Divisor>> {
        let one = |p: &mut Self| {
            p.skip(&[By, Rule, Divisible]);
            let divisor = Divisor::new(p.factor()?).ok()?;
            p.eat(&[Rule]);
            (!matches!(p.peek(0), Some(Divides | Times | Digit | Digits | Last))).then_some(divisor)
        };
        let mut divisors = vec![one(self)?];
        let another = |p: &mut Self| {
            p.need(&[Comma, And, Plus])?;
            p.eat(&[And]);
            // "…the sum is a multiple of 3, and divisible by 2" may have gone back to the number.
            (subject.atom() == Some(&Atom::Whole) || p.peek(0) != Some(Divisible)).then_some(())?;
            one(p)
        };
        while let Some(divisor) = self.attempt(another) {
            divisors.push(divisor);
        }
        Some(divisors)
    }

    /// A subject and what holds of it. Either may be left out.
    fn statement(&mut self) -> Option<()> {
        if let Some(divisor) = self.attempt(|p| Some((p.factor()?, p.need(&[Divides])?))) {
            let subject = self.value()?;
            return self.require_multiples(&subject, vec![Divisor::new(divisor.0).ok()?]);
        } else if self.attempt(Self::list_before_its_place).is_some() {
            return Some(());
        } else if self.values.len() == 2 && (self.eat(&[Them]) || self.peek(0) == Some(Differ)) {
            self.attempt(|p| {
                Some((p.need(&[Is])?, p.need(&[Equal])?, p.eat(&[Comma]), p.need(&[Or])?, p.eat(&[Them])))
            });
            self.need(&[Differ])?;
            let difference = self.difference_of_both()?;
            return self.predicate(&difference);
        }
        if self.peek_numeral(0).is_some() && self.attempt(Self::holds_of_last_result).is_some() {
            return Some(());
        }
        let is_implied =
            matches!(self.peek(0), Some(Is | Divisible | Ends | Even)) && self.peek(1) != Some(Position);
        let subject = match () {
            _ if is_implied && matches!(self.peek(0), Some(Ends | Even)) => Value::of(Atom::Whole),
            _ if is_implied => self.values.pop().unwrap_or(Value::of(Atom::Whole)),
            _ => self.value()?,
        };
        if self.attempt(|p| p.predicate(&subject)).is_some() {
            return Some(());
        }
        let is_bare = !is_implied && subject.atom() != Some(&Atom::Whole);
        is_bare.then(|| self.values.push(subject))
    }

    fn holds_of_last_result(&mut self) -> Option<()> {
        let subject = self.values.pop()?;
        self.predicate(&subject)
    }

    /// "Repeat until you get 3, 6 or 9" is the test, or else must agree with the test before it.
    fn reached(&mut self) -> Option<()> {
        self.need(&[Reached])?;
        if !self.values.is_empty() {
            return self.holds_of_last_result();
        }
        let list = self.numerals(true)?;
        let Condition::Passes(test) = self.conditions.last()? else { return None };
        are_multiples(&list, &test.divisor).then_some(())
    }

    /// "0 or 5 in the ones place"
    fn list_before_its_place(&mut self) -> Option<()> {
        let list = self.numerals(false)?;
        self.eat(&[Is]);
        let place =
            self.atom().filter(|place| matches!(place.atom(), Some(Atom::Last(1) | Atom::Place(_))))?;
        self.is_at_break()
            .then_some(())
            .or_else(|| matches!(self.peek(0), Some(Is | Divisible)).then_some(()))?;
        self.require_among(&place, &list)
    }

    fn predicate(&mut self, subject: &Value) -> Option<()> {
        self.attempt(|p| {
            Some((
                p.need(&[Comma, Arrow])?,
                (matches!(p.peek(0), Some(Is | Divisible | Even)) || p.peek_numeral(0).is_some())
                    .then_some(())?,
            ))
        });
        self.skip(&[Is, Number, It, To]);
        if subject.atom() == Some(&Atom::Whole) && self.eat(&[Ends]) {
            return self.ending();
        } else if self.peek(1) != Some(Position) && self.eat(&[Even]) {
            return self.even(subject);
        } else if let Some(divisor) = self.attempt(|p| Some((p.factor()?, p.need(&[Divides])?))) {
            return self.require_multiples(subject, vec![Divisor::new(divisor.0).ok()?]);
        }
        let or_zero = |p: &mut Self| {
            let is_bracketed = p.eat(&[Open]);
            p.eat(&[Comma]);
            p.need(&[Or])?;
            p.skip(&[If, It, Them, Is]);
            (is_zero(p.tokens.first()) || p.peek(0) == Some(Zeros)).then(|| p.advance())?;
            (!is_bracketed || p.eat(&[Close])).then_some(())
        };
        let is_signed = subject.atom().is_none_or(|atom| matches!(atom, Atom::Alternating(_)));
        let listed = self.attempt(|p| p.numerals(is_signed).or_else(|| p.eat(&[Zeros]).then(Vec::new)));
        let goes_on = |p: &mut Self| {
            Some((
                p.eat(&[Comma]),
                p.need(&[Or])?,
                p.skip(&[If, It, Them, Is, Number]),
                p.need(&[Divisible])?,
            ))
        };
        match listed {
            Some(list) if self.attempt(goes_on).is_none() => return self.require_among(subject, &list),
            None => self.need(&[Divisible])?,
            _ => {}
        }
        let divisors = if self.is_at_break() { vec![self.divisor.clone()] } else { self.divisors(subject)? };
        self.attempt(or_zero);
        // "0 or a multiple of 11" says no more than "a multiple of 11".
        let listed = listed.unwrap_or_default();
        divisors.iter().all(|divisor| are_multiples(&listed, divisor)).then_some(())?;
        self.require_multiples(subject, divisors)
    }

    fn require_multiples(&mut self, subject: &Value, mut divisors: Vec<Divisor>) -> Option<()> {
        divisors.dedup();
        let is_whole = subject.atom() == Some(&Atom::Whole);
        // In "if it is divisible by 2 and 3, divisible by 6", the last is what follows.
        if is_whole && divisors.last() == Some(self.divisor) && self.peek(0) != Some(WithoutZeros) {
            divisors.pop();
            self.concludes = true;
            return divisors.is_empty().then_some(());
        }
        // "It is divisible by 8 if …" is about another divisor.
        if is_whole && self.peek(0) == Some(If) {
            return None;
        }
        divisors.into_iter().try_for_each(|divisor| self.require_multiple(subject, divisor))
    }

    /// "0, 2, 4, 6 or 8", "25, 50, 75 (or 00)". Where a result `is_signed`, −7 counts as 7.
    fn numerals(&mut self, is_signed: bool) -> Option<Vec<&'a Numeral>> {
        let one = |p: &mut Self| p.numeral().filter(|_| !matches!(p.peek(0), Some(Divides | Times | Zeros)));
        let another = |p: &mut Self| {
            let is_bracketed = p.peek(1) == Some(Or) && p.eat(&[Open]);
            p.need(&[Comma, Or, And])?;
            p.eat(&[Or, And]);
            if is_signed {
                p.eat(&[Minus]);
            }
            one(p).filter(|_| !is_bracketed || p.eat(&[Close]))
        };
        let mut list = vec![one(self)?];
        while let Some(numeral) = self.attempt(another) {
            list.push(numeral);
        }
        Some(list)
    }

    /// What follows "ends in".
    fn ending(&mut self) -> Option<()> {
        self.eat(&[Comma]);
        self.eat(&[Digit, Digits]);
        if self.eat(&[Even]) {
            return self.even(&Value::of(Atom::Whole));
        }
        let zeros = self.attempt(|p| match p.peek(0) {
            Some(Scale(count)) => {
                Some((p.advance(), is_zero(p.tokens.first()).then(|| p.advance())?)).map(|_| count)
            }
            _ => Some((p.count()?, p.need(&[Zeros])?)).map(|(count, ())| count),
        });
        if let Some(digits) = zeros {
            return self.require_among(&Value::of(Atom::Last(digits)), &[]);
        }
        let list = self.numerals(false)?;
        self.require_among(&Value::of(Atom::Last(list[0].ending.as_ref()?.1.min(64))), &list)
    }

    /// "Even", perhaps with the even digits spelt out.
    fn even(&mut self, subject: &Value) -> Option<()> {
        self.eat(&[Number, Digit]);
        let place = match subject.atom()? {
            Atom::Whole if self.base.get().is_odd() => {
                return self.require_multiple(subject, Divisor::new(2).ok()?);
            }
            Atom::Whole | Atom::Last(1) => 0,
            Atom::Place(place) => *place,
            _ => return None,
        };
        let among: Vec<BigInt> =
            (0..self.base.get()).step_by(2).take(MOST_ENDINGS as usize).map(BigInt::from).collect();
        self.attempt(|p| {
            let is_bracketed = p.eat(&[Open]);
            p.skip(&[Comma, Same, Or, Is, Ends, Minus]);
            (sorted_endings(&p.numerals(false)?, 1)? == among && (!is_bracketed || p.eat(&[Close])))
                .then_some(())
        });
        (self.base.get() <= MOST_ENDINGS.into())
            .then(|| self.conditions.push(Condition::Digits { place, digits: 1, among }))
    }

    /// An empty list stands for "zeros".
    fn require_among(&mut self, subject: &Value, list: &[&Numeral]) -> Option<()> {
        if subject.is_trimmed() {
            return self.require_last_multiple(subject, list);
        }
        let condition = match *subject.atom()? {
            Atom::Last(digits) => {
                Condition::Digits { place: 0, digits, among: sorted_endings(list, digits)? }
            }
            Atom::Place(place) => Condition::Digits { place, digits: 1, among: sorted_endings(list, 1)? },
            Atom::Root | Atom::Blocks(1) if subject.atom() == Some(&Atom::Root) || self.text.repeats => {
                // No positive number has the root 0, but those who count modulo 9 write it for 9.
                let roots = sorted_endings(list, 1)?;
                let roots: Vec<BigInt> = roots.iter().filter(|root| !root.is_zero()).cloned().collect();
                Condition::DigitalRoot(Some(roots).filter(|roots| !roots.is_empty())?)
            }
            _ => return None,
        };
        self.conditions.push(condition);
        Some(())
    }

    /// "Repeat until one digit is left: it must be 0 or 7" lists all the multiples that can be left.
    fn require_last_multiple(&mut self, subject: &Value, list: &[&Numeral]) -> Option<()> {
        let (divisor, base) = (self.divisor, self.base);
        let n = divisor.value().to_u64().filter(|n| *n < base.get() && base.get() <= MOST_ENDINGS.into())?;
        let multiples: Vec<BigInt> = (0..base.get()).step_by(n as usize).map(BigInt::from).collect();
        let subtracts = matches!(subject.divisible(divisor.clone(), base)?,
            Condition::Passes(Test { method: Method::Trim { digits: 1, rule }, .. }) if rule.u().is_one() && rule.w().is_negative());
        (self.text.repeats && subtracts && sorted_endings(list, 1)? == multiples).then_some(())?;
        self.require_multiple(subject, divisor.clone())
    }

    /// "If the hundreds digit is even, …. If it is odd, …."
    fn branches(&mut self) -> Option<()> {
        self.eat(&[If]);
        let place = self.digit_before(None)??;
        let parity = self.peek(0).filter(|parity| matches!(parity, Even | Odd))?;
        self.advance();
        let first = self.branch(place, None)?;
        self.skip(&[Stop, Comma, And, Or]);
        if !self.eat(&[Otherwise]) {
            self.eat(&[If]);
            (self.digit_before(Some(place))? == Some(place)).then_some(())?;
            self.need(&[if parity == Even { Odd } else { Even }])?;
        }
        let second = self.branch(place, Some(&first.1))?;
        let ((even_add, even), (odd_add, odd)) =
            if parity == Even { (first, second) } else { (second, first) };
        let condition = match (&even, &odd) {
            (Condition::Passes(test), _) if even == odd && even_add.is_zero() => {
                Condition::OddEven { digits: place, add: odd_add, divisor: test.divisor.clone() }
            }
            _ => {
                let (size, all) = (
                    self.base.power(place),
                    self.base.power(place + 1).to_u32().filter(|all| *all <= MOST_ENDINGS)?,
                );
                let holds = |ending: &BigInt| {
                    let (add, condition) =
                        if (ending / &size).is_even() { (&even_add, &even) } else { (&odd_add, &odd) };
                    match condition {
                        Condition::Passes(test) => test.divisor.divides(&(ending % &size + add)),
                        _ => condition.holds(ending, self.base),
                    }
                };
                Condition::Digits {
                    place: 0,
                    digits: place + 1,
                    among: (0..all).map(BigInt::from).filter(holds).collect(),
                }
            }
        };
        self.conditions.push(condition);
        Some(())
    }

    /// What is added to the last `digits`, and what must then hold. If that is left out, it is as `before`.
    fn branch(&mut self, digits: u32, before: Option<&Condition>) -> Option<(BigInt, Condition)> {
        self.skip(&[Comma, Then, And, Arrow]);
        let ending = Value::of(Atom::Last(digits));
        let subject = |p: &mut Self| (p.eat(&[Them, It]) || p.atom()? == ending).then_some(());
        let mut add = BigInt::ZERO;
        if self.eat(&[Add]) {
            add = self.factor()?;
            self.attempt(|p| p.need(&[To]).and_then(|()| subject(p)));
            self.attempt(|p| Some((p.skip(&[Comma, And, Stop, Then]), p.need(&[Outcome, Sum])?)));
        } else {
            subject(self)?;
            add = self.attempt(|p| p.need(&[Plus]).and_then(|()| p.factor())).unwrap_or(add);
        }
        let count = self.conditions.len();
        let stated = self
            .attempt(|p| p.predicate(&ending).filter(|()| p.conditions.len() == count + 1))
            .and_then(|()| self.conditions.pop());
        let condition = stated.or(before.filter(|_| !add.is_zero()).cloned())?;
        (add.is_zero() || matches!(condition, Condition::Passes(_))).then_some((add, condition))
    }

    /// "Halve it three times … every half is a whole number"
    fn halving(&mut self) -> Option<()> {
        if self.eat(&[Whole]) {
            return (!self.conditions.is_empty()).then_some(());
        }
        self.need(&[Halve])?;
        let subject =
            self.attempt(Self::atom).or_else(|| self.values.pop()).unwrap_or(Value::of(Atom::Whole));
        let times = match self.peek(0) {
            Some(Scale(times)) if self.eat(&[Scale(times)]) => times,
            _ => Some((self.count()?, self.need(&[Times])?))?.0,
        };
        self.tokens.contains(&Token::Word(Whole)).then_some(())?;
        self.require_multiple(&subject, Divisor::new(BigInt::one() << times).ok()?)
    }

    /// "The multiples of 7 begin 0, 7, 14"
    fn listed_multiples(&mut self) -> Option<()> {
        self.need(&[Divisible])?;
        let divisor = self.factor()?;
        self.need(&[Listed])?;
        let is_right = |(index, numeral): (usize, &&Numeral)| numeral.value == Some(&divisor * index);
        self.numerals(false)?.iter().enumerate().all(is_right).then_some(())
    }
}

fn are_multiples(list: &[&Numeral], divisor: &Divisor) -> bool {
    list.iter().all(|numeral| numeral.value.as_ref().is_some_and(|value| divisor.divides(value)))
}

/// The values of endings that all have this many digits. A lone 0 serves for any number of zeros.
fn sorted_endings(list: &[&Numeral], digits: u32) -> Option<Vec<BigInt>> {
    let value = |numeral: &&Numeral| {
        numeral
            .ending
            .clone()
            .filter(|(value, length)| *length == digits || (value.is_zero() && *length == 1))
    };
    let mut endings: Vec<BigInt> =
        list.iter().map(|numeral| Some(value(numeral)?.0)).collect::<Option<_>>()?;
    endings.extend(list.is_empty().then_some(BigInt::ZERO));
    endings.sort();
    endings.dedup();
    Some(endings)
}
