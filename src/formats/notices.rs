/// How many stretches of lines one notice lists, and how many notices a file gets.
const LISTED: usize = 12;
const MOST_NOTICES: usize = 30;

struct Remark {
    text: String,
    /// What is counted: "line", "point", "feature".
    unit: &'static str,
    stretches: Vec<[usize; 2]>,
    unlisted: usize,
}

/// What was skipped, ignored or assumed. The same thing in many places is one notice.
#[derive(Default)]
pub struct Notices(Vec<Remark>);

impl Notices {
    pub fn add(&mut self, text: &str) {
        self.find(text);
    }

    pub fn at_line(&mut self, text: &str, line: usize) {
        self.at(text, "line", line);
    }

    pub fn at(&mut self, text: &str, unit: &'static str, number: usize) {
        let notice = self.find(text);
        notice.unit = unit;
        let listed = notice.stretches.len();
        match notice.stretches.last_mut() {
            Some([first, last]) if (*first..=*last + 1).contains(&number) => *last = number.max(*last),
            _ if listed < LISTED => notice.stretches.push([number; 2]),
            _ => notice.unlisted += 1,
        }
    }

    fn find(&mut self, text: &str) -> &mut Remark {
        let is_full = self.0.len() >= MOST_NOTICES && self.0.iter().all(|notice| notice.text != text);
        let text = if is_full { "There are more notices than are listed" } else { text };
        let index = self.0.iter().position(|notice| notice.text == text).unwrap_or_else(|| {
            self.0.push(Remark { text: text.into(), unit: "", stretches: Vec::new(), unlisted: 0 });
            self.0.len() - 1
        });
        &mut self.0[index]
    }

    pub fn sentences(&self) -> Vec<String> {
        let sentence = |Remark { text, unit, stretches, unlisted }: &Remark| {
            let plural = match stretches[..] {
                [] => return format!("{text}."),
                [[first, last]] if first == last => "",
                _ => "s",
            };
            let name = |&[first, last]: &[usize; 2]| {
                if first == last { first.to_string() } else { format!("{first}–{last}") }
            };
            let more = if *unlisted > 0 { format!(" and {unlisted} more") } else { String::new() };
            format!("{text} ({unit}{plural} {}{more}).", stretches.iter().map(name).collect::<Vec<_>>().join(", "))
        };
        self.0.iter().map(sentence).collect()
    }
}
