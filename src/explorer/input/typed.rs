/// What a field holds. A checkbox holds `true` or `false`.
#[derive(Clone, Debug)]
pub struct Typed {
    pub text: String,
    /// False while a slider is held or a number is being typed.
    pub is_settled: bool,
}

/// Why a field's value was not taken.
pub struct Refusal {
    /// What the field stands for, as the start of a sentence.
    pub subject: String,
    /// What the value must be.
    pub problem: String,
}

impl Typed {
    pub fn is_on(&self) -> bool {
        self.text == "true"
    }

    /// A number input is empty for as long as its text is no number yet.
    pub fn is_unfinished(&self) -> bool {
        self.text.is_empty() && !self.is_settled
    }

    pub fn read<T>(&self, subject: &str, parse: impl FnOnce(&str) -> Result<T, String>) -> Result<T, Refusal> {
        parse(&self.text).map_err(|problem| Refusal { subject: subject.into(), problem })
    }

    pub fn whole(&self, subject: &str) -> Result<usize, Refusal> {
        self.read(subject, |text| text.parse().map_err(|_| "it must be a whole number, 0 or more".into()))
    }
}
