//! A scene as the fragment of a URL. `docs/formats.md` lists the keys; whatever one version wrote, all later ones read.

mod find;
mod read;
mod steps;
mod write;

pub use find::find;
pub use read::{carried_step, epsilon, k, lesson_step, number, read, share};
pub use steps::write_step;
pub use write::write;

/// The longest fragment that is put in the address bar or offered as a link. Chrome displays no more than 32 kB of an
/// address, which is the lowest limit among current browsers.
const LONGEST: usize = 32_000;

/// The link, unless it is too long.
pub fn short(scene: &super::view::Scene) -> Option<String> {
    (2 * scene.document.vertex_total() <= LONGEST).then(|| write(scene)).filter(|link| link.len() <= LONGEST)
}
