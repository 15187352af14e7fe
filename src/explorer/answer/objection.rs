//! Why the user's marks cannot be obeyed, in the page's words, and what to do about it.

use crate::explorer::model::document::Document;
use crate::explorer::model::marks::Mark;
use crate::explorer::words::names::CURVE_NAMES;
use crate::solver::Progress;

pub fn to_marks(document: &Document) -> Option<String> {
    if !document.is_overruled() {
        return None;
    }
    let (rules, counts) = (document.rules(), document.counts());
    let dropped = |track| document.marks.indices(track, Mark::Drop);
    if let Some(index) = dropped(0).next().filter(|_| !rules.drops_x) {
        let name = document.vertex_of(0, index);
        return Some(format!(
            "{name} is marked to be dropped, but this variant drops from Y alone. Clear the mark, or change the variant"
        ));
    }
    if let Some(end) = dropped(1).find(|&index| !rules.drops_ends && (index == 0 || index + 1 == counts[1])) {
        let name = document.vertex_of(1, end);
        return Some(format!(
            "{name} is marked to be dropped, but no shortcut can skip an end. Clear the mark, or change the variant"
        ));
    }
    if let Some(track) = (0..2).find(|&track| dropped(track).count() == counts[track]) {
        return Some(format!("every vertex of {} is marked to be dropped, and one has to stay", CURVE_NAMES[track]));
    }
    let price = document.problem(Progress::default()).ok()?.price;
    (price > document.k).then(|| {
        format!("your marks take {}, and k is {}. Raise k, or clear a mark", document.spent(price), document.k)
    })
}
