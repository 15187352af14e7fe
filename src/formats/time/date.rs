//! Dates, as days since 1970.

use super::clock::split_digits;
use chrono::NaiveDate;

/// How each month's name starts in English, German, Dutch, French, Spanish, Italian and Portuguese.
const MONTHS: [&str; 12] = [
    "jan jän ene gen",
    "feb fév fev",
    "mar mär mrz mrt maa",
    "apr avr abr",
    "may mai mei mag",
    "jun juin giu",
    "jul juil lug",
    "aug aoû ago",
    "sep set",
    "oct okt ott out",
    "nov",
    "dec dez déc dic",
];
const WEEKDAYS: [&str; 7] = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const FILLERS: [&str; 11] = ["t", "st", "nd", "rd", "th", "at", "of", "de", "年", "月", "日"];

/// A date, which `3/4/2021` does not settle by itself.
#[derive(Clone, Copy)]
pub struct Date {
    /// With the day before the month, and after it. Both are the same where the spelling leaves no doubt.
    pub readings: [Option<i64>; 2],
    pub has_short_year: bool,
}

pub fn day_number(year: u32, month: u32, day: u32) -> Option<i64> {
    let date = NaiveDate::from_ymd_opt(year.try_into().ok()?, month, day)?;
    Some(date.signed_duration_since(NaiveDate::default()).num_days())
}

/// Two digits are a year from 1970 to 2069.
pub fn full_year(year: u32) -> u32 {
    match year {
        0..70 => 2000 + year,
        70..100 => 1900 + year,
        _ => year,
    }
}

/// The month that a word names, or `Some(None)` for a word that may stand in a date and says nothing.
fn meaning(word: &str) -> Option<Option<u32>> {
    if FILLERS.iter().any(|filler| filler.eq_ignore_ascii_case(word)) {
        return Some(None);
    }
    let word = word.to_lowercase();
    let month = (1..).zip(MONTHS).find(|(_, starts)| starts.split(' ').any(|start| word.starts_with(start)));
    let month = month.map(|(number, _)| number);
    (month.is_some() || WEEKDAYS.iter().any(|start| word.starts_with(start))).then_some(month)
}

/// The date that some texts spell together.
pub fn date(texts: [&str; 2]) -> Option<Date> {
    // Each number with its count of digits.
    let (mut numbers, mut count, mut named_month) = ([(0_u32, 0); 3], 0, None);
    for mut rest in texts {
        loop {
            rest = rest.trim_start_matches([' ', '-', '/', '.', ',', ':', '_']);
            let (digits, after) = split_digits(rest);
            if rest.is_empty() {
                break;
            } else if digits.is_empty() {
                let (word, after) = rest.split_at(rest.find(|next: char| !next.is_alphabetic()).unwrap_or(rest.len()));
                named_month = meaning(word)?.or(named_month);
                rest = after;
            } else {
                *numbers.get_mut(count)? = (digits.parse().ok()?, digits.len());
                count += 1;
                rest = after;
            }
        }
    }
    let (readings, has_short_year) = match (named_month, &numbers[..count]) {
        (None, &[(packed @ 19_000_000..21_000_000, 8)]) if !texts[0].contains(['.', '-']) => {
            ([day_number(packed / 10_000, packed / 100 % 100, packed % 100); 2], false)
        }
        (None, &[(year, 4), (month, ..=2), (day, ..=2)]) => ([day_number(year, month, day); 2], false),
        (None, &[(first, ..=2), (second, ..=2), (year, digits @ (2 | 4))]) => {
            let [day_first, month_first] =
                [(second, first), (first, second)].map(|(month, day)| day_number(full_year(year), month, day));
            // Wherever dates have points, the day comes first.
            ([day_first, if texts[0].contains('.') { day_first.or(month_first) } else { month_first }], digits == 2)
        }
        (Some(month), &[(year, 4), (day, ..=2)] | &[(day, ..=2), (year, 2 | 4)]) => {
            ([day_number(full_year(year), month, day); 2], false)
        }
        _ => return None,
    };
    readings.iter().any(Option::is_some).then_some(Date { readings, has_short_year })
}
