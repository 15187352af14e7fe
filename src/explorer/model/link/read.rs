use crate::explorer::model::camera::Camera;
use crate::explorer::model::document::Document;
use crate::explorer::model::edits::Draft;
use crate::explorer::model::examples::EXAMPLES;
use crate::explorer::model::frame::Frame;
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::lesson::{STEPS, StepId};
use crate::explorer::model::marks::{LINK_KEYS, Marks};
use crate::explorer::model::position::Orbit;
use crate::explorer::model::view::{Axes, Detail, Panel, Scene, Theme, View};
use crate::explorer::spelling::OneOf;
use crate::geometry::{Projection, check_degrees};
use crate::limits::{MAX_COORDINATE, MAX_K, MAX_VERTICES};
use crate::prepare::{Columns, Kind, Source, Steps, Vertex};
use kurbo::Rect;
use percent_encoding::percent_decode_str;
use std::borrow::Cow;
use std::rc::Rc;

/// The error says what the value must be.
pub(super) type Checked<T> = Result<T, String>;

pub fn number(text: &str) -> Checked<f64> {
    let value = text
        .trim()
        .replace('−', "-")
        .parse::<f64>()
        .ok()
        .filter(|value| !value.is_nan())
        .ok_or("it must be a number")?;
    if value.abs() <= MAX_COORDINATE { Ok(value + 0.0) } else { Err(format!("it must be within ±{MAX_COORDINATE:e}")) }
}

pub fn k(text: &str) -> Checked<usize> {
    let whole = number(text).ok().filter(|value| value.fract() == 0.0 && (0.0..=MAX_K as f64).contains(value));
    whole.map(|value| value as usize).ok_or_else(|| format!("it must be a whole number from 0 to {MAX_K}"))
}

pub fn epsilon(text: &str) -> Checked<f64> {
    // Above the greatest distance that two curves can have, and with a square that is still a double.
    const GREATEST: f64 = 1e153;
    let value = text.trim().parse::<f64>().ok().filter(|value| (0.0..=GREATEST).contains(value));
    value.map(|value| value + 0.0).ok_or_else(|| format!("it must be a number from 0 to {GREATEST:e}"))
}

pub fn share(text: &str) -> Checked<f64> {
    number(text)
        .ok()
        .filter(|value| (0.0..=1.0).contains(value))
        .ok_or_else(|| "it must be a number from 0 to 1".into())
}

fn flag(text: &str) -> Checked<bool> {
    match text {
        "" | "1" | "true" => Ok(true),
        "0" | "false" => Ok(false),
        _ => Err("it must be 1 or 0".into()),
    }
}

pub(super) fn numbers(text: &str) -> Checked<Vec<f64>> {
    text.split(',').map(number).collect::<Checked<_>>().map_err(|problem| problem.replacen("it", "each part", 1))
}

fn origin(text: &str) -> Checked<[f64; 2]> {
    match numbers(text)?[..] {
        [longitude, latitude] => check_degrees(&[longitude, latitude]).map_err(|problem| format!("it {problem}")),
        _ => Err("it must be two numbers with a comma between them".into()),
    }
}

/// The kind of the curves, from X's first vertex.
fn kind(curve: &str, geographic: bool) -> Checked<Kind> {
    let dimension = curve.split(';').next().unwrap_or("").split(',').count();
    match Kind::of_dimension(dimension) {
        Some(Kind::Series) if geographic => Ok(Kind::Plane),
        Some(kind) => Ok(kind),
        None => {
            Err(format!("its vertices have {dimension} coordinates. The page takes up to 3, and the API any number"))
        }
    }
}

fn vertex(text: &str, kind: Kind, geographic: bool) -> Checked<Vertex> {
    let (given, mut vertex) = (numbers(text)?, Vertex::ZERO);
    if given.len() != kind.axes().len() {
        let expected =
            ["one number", "two numbers with a comma between them", "three numbers with commas between them"];
        return Err(format!("it must be {}, since all vertices have one dimension", expected[kind.axes().len() - 1]));
    }
    kind.axes().zip(&given).for_each(|(axis, &value)| vertex[axis] = value);
    if geographic {
        check_degrees(&given[..2]).map_err(|problem| format!("it {problem}"))?;
    }
    Ok(vertex)
}

fn times(text: &str, count: usize) -> Checked<Vec<f64>> {
    let times = numbers(text)?;
    if times.len() == count && times.is_sorted() {
        Ok(times)
    } else {
        Err(format!("it must be {count} ascending numbers"))
    }
}

fn orbit(text: &str) -> Checked<Orbit> {
    match numbers(text)?[..] {
        [azimuth, elevation @ 0.0..=90.0] => Ok(Orbit { azimuth: azimuth % 360.0, elevation }),
        _ => Err("it must be an azimuth and an elevation (0 to 90)".into()),
    }
}

fn camera(text: &str) -> Checked<Camera> {
    let expected =
        "it must be top, or azimuth, elevation (0 to 90) and zoom, perhaps with three numbers for the target";
    if text == "top" {
        return Ok(Camera::TOP);
    }
    let (azimuth, elevation, zoom, target) = match numbers(text).map_err(|_| expected)?[..] {
        [azimuth, elevation] => (azimuth, elevation, 1.0, None),
        [azimuth, elevation, zoom] => (azimuth, elevation, zoom, None),
        [azimuth, elevation, zoom, u, v, w] => {
            (azimuth, elevation, zoom, Some([u, v, w].map(|part| part.clamp(-50.0, 50.0))))
        }
        _ => return Err(expected.into()),
    };
    let camera =
        Camera { azimuth: azimuth % 360.0, elevation, zoom: zoom.clamp(Camera::ZOOMS[0], Camera::ZOOMS[1]), target };
    if (0.0..=90.0).contains(&elevation) && zoom > 0.0 { Ok(camera) } else { Err(expected.into()) }
}

fn levels(text: &str) -> Checked<[usize; 2]> {
    let level = |text: &str| text.trim().parse().ok().filter(|&level| level <= MAX_VERTICES);
    let both = text.split_once(',').and_then(|(low, high)| Some([level(low)?, level(high)?]));
    both.filter(|[low, high]| low <= high).ok_or_else(|| "it must be two whole numbers, the lower level first".into())
}

fn frame(text: &str) -> Checked<Frame> {
    match numbers(text)?[..] {
        [left, bottom, right, top] => Ok(Frame(Rect::new(left, bottom, right, top)).usable()),
        _ => Err("it must be four numbers: left, bottom, right, top".into()),
    }
}

fn one_of<'a>(ids: impl Iterator<Item = &'a str> + Clone) -> impl Fn(&str) -> Checked<usize> {
    move |text| {
        ids.clone()
            .position(|id| id == text)
            .ok_or_else(|| format!("it must be one of {}", ids.clone().collect::<Vec<_>>().join(", ")))
    }
}

/// Without an id, it is the first.
pub fn lesson_step(id: &str) -> Checked<usize> {
    if id.is_empty() { Ok(0) } else { one_of(STEPS.iter().map(|step| step.id))(id) }
}

fn complaint(place: &str, text: &str, problem: &str) -> String {
    let shortened: String = text.chars().take(40).collect();
    format!("{place} is \"{shortened}{}\": {problem}", if shortened.len() < text.len() { "…" } else { "" })
}

struct Pairs<'a>(Vec<(&'a str, Cow<'a, str>)>);

impl<'a> Pairs<'a> {
    fn of(fragment: &'a str) -> Self {
        let pairs = fragment.trim_start_matches('#').split('&').map(|pair| pair.split_once('=').unwrap_or((pair, "")));
        Self(pairs.map(|(key, value)| (key, percent_decode_str(value).decode_utf8_lossy())).collect())
    }

    /// The last one counts, so that a key can be changed by appending it.
    fn text(&self, key: &str) -> Option<&str> {
        self.0.iter().rev().find(|(name, _)| *name == key).map(|(_, value)| value.as_ref())
    }

    fn get<T>(&self, key: &str, parse: impl Fn(&str) -> Checked<T>) -> Result<Option<T>, String> {
        self.text(key).map(|text| parse(text.trim()).map_err(|problem| complaint(key, text, &problem))).transpose()
    }

    fn flag(&self, key: &str) -> Result<bool, String> {
        Ok(self.get(key, flag)?.unwrap_or(false))
    }

    fn marks(&self, sources: &[Rc<Source>]) -> Result<Marks, String> {
        let mut marks = Marks::default();
        for (key, track, mark) in LINK_KEYS {
            let count = sources[track].count();
            let index = |text: &str| text.trim().parse().ok().filter(|&index| index < count);
            let indices = |text: &str| {
                let parsed: Option<Vec<usize>> = text.split_terminator(',').map(index).collect();
                parsed.ok_or_else(|| {
                    format!("it must be whole numbers from 0 to {}, with commas between them", count - 1)
                })
            };
            for index in self.get(key, indices)?.unwrap_or_default() {
                if marks.of(VertexId { track, index }).is_some_and(|other| other != mark) {
                    return Err(format!("{key} lists vertex {index}, which is also to be kept"));
                }
                marks.set(VertexId { track, index }, Some(mark));
            }
        }
        Ok(marks)
    }

    fn source(&self, key: &str, kind: Kind, projection: Option<&Projection>) -> Result<Option<Rc<Source>>, String> {
        let Some(text) = self.text(key) else { return Ok(None) };
        let texts = text.trim().trim_end_matches(';').split(';');
        if text.trim().is_empty() || texts.clone().count() > MAX_VERTICES {
            return Err(format!("{key} is empty or too long: a curve needs from 1 to {MAX_VERTICES} vertices"));
        }
        let read = |(index, text)| {
            vertex(text, kind, projection.is_some())
                .map_err(|problem| complaint(&format!("{key}[{index}]"), text, &problem))
        };
        let name = self.text(&format!("{key}name")).unwrap_or("").into();
        let mut vertices: Vec<Vertex> = texts.enumerate().map(read).collect::<Result<_, _>>()?;
        if kind == Kind::Series {
            let given = self.get(&format!("{key}times"), |text| times(text, vertices.len()))?;
            for (number, vertex) in vertices.iter_mut().enumerate() {
                vertex.x = given.as_ref().map_or(number as f64, |times| times[number]);
            }
        }
        Ok(Some(Rc::new(Source::new(name, vertices, projection))))
    }
}

/// For a page that carries a scene or a lesson: the step that a fragment asks for, from 0. `None` if the fragment has a
/// scene of its own.
pub fn carried_step(fragment: &str) -> Option<usize> {
    let keys = Pairs::of(fragment);
    let step = keys.text("step").and_then(|number| number.parse::<usize>().ok()?.checked_sub(1));
    ["x", "y", "example", "lesson"].iter().all(|key| keys.text(key).is_none()).then(|| step.unwrap_or(0))
}

/// The scene of a fragment, or what is wrong with it.
pub fn read(fragment: &str) -> Result<Scene, String> {
    let mut keys = Pairs::of(fragment);
    keys.get("v", |version| if version == "1" { Ok(()) } else { Err("this release reads version 1".into()) })?;
    let lesson = keys.get("lesson", lesson_step)?;
    let example = keys.get("example", one_of(EXAMPLES.iter().map(|example| example.id)))?;
    let has_origin = keys.get("origin", origin)?.is_some();

    // A link that lacks a curve is laid over a lesson step or an example.
    let (has_x, has_y) = (keys.text("x").is_some(), keys.text("y").is_some());
    let base = lesson.map_or(EXAMPLES[example.unwrap_or(0)].link, |step| STEPS[step].link);
    let follows = keys.text("eps").is_none() && (has_x || has_y);
    if !(has_x && has_y) {
        if has_origin {
            return Err("origin is given, so x and y both have to be".into());
        }
        let overridden = keys.text("eps").map(|_| "follow");
        keys.0.splice(..0, Pairs::of(base).0.into_iter().filter(|(key, _)| Some(*key) != overridden));
    }

    let origin = keys.get("origin", origin)?;
    let projection = origin.map(Projection::new);
    let kind = keys.get("x", |text| kind(text, origin.is_some()))?.unwrap_or_default();
    let sources = ["x", "y", "z"].into_iter().filter_map(|key| keys.source(key, kind, projection.as_ref()).transpose());
    let sources: Vec<_> = sources.collect::<Result<_, _>>()?;
    let steps = keys.get("steps", |text| super::steps::read(text, kind))?.unwrap_or_default();
    let draft = Draft { marks: keys.marks(&sources)?, sources, kind, steps };
    let names = [1, 2, 3].map(|column| keys.text(&format!("column{column}")).unwrap_or("").into());
    let mut document = Document {
        tracks: Vec::new(),
        origin,
        kind,
        columns: Rc::new(Columns { names, is_clock: keys.flag("clock")? && kind == Kind::Series }),
        steps: Steps::default(),
        marks: Marks::default(),
        left_out_marks: Marks::default(),
        k: keys.get("k", k)?.unwrap_or(1),
        epsilon: keys.get("eps", epsilon)?.unwrap_or(1.0),
        follow: keys.get("follow", flag)?.unwrap_or(follows),
        variant: keys
            .text("variant")
            .map(str::parse)
            .transpose()
            .map_err(|error: crate::Error| error.to_string())?
            .unwrap_or_default(),
        simplify: keys.flag("simplify")?,
    };
    document.prepare(draft).map_err(|problem| format!("its steps cannot be applied, as {problem}"))?;
    let (usual, orbit) = (View::of(&document), keys.get("orbit", orbit)?.unwrap_or(Orbit::HOME));
    let camera = keys.get("camera", camera)?.unwrap_or(usual.camera);
    let view = View {
        frame: keys.get("view", frame)?.unwrap_or_else(|| Frame::fitting(&document, orbit)),
        orbit,
        camera,
        axes: keys.get("axes", Axes::named)?.unwrap_or(Axes::usual_for(&document, camera)),
        levels: keys.get("levels", levels)?,
        lift: keys.get("lift", share)?.unwrap_or(usual.lift),
        detail: keys.get("detail", Detail::named)?.unwrap_or(usual.detail),
        only_height: keys.get("height", k)?,
        panel: keys.get("panel", Panel::named)?,
        heat: keys.flag("heat")?,
        snap: keys.flag("snap")?,
        present: keys.flag("present")?,
        embed: keys.flag("embed")?,
        theme: keys.get("theme", Theme::named)?.unwrap_or(usual.theme),
        lesson: lesson.map(StepId::BuiltIn),
    };
    Ok(Scene { document, view })
}
