//! Figures for papers.

use super::{FAR_TRACKS, opened};
use crate::explorer::drawing::figure::Figure;
use crate::explorer::drawing::shape::Shape;
use crate::explorer::input::Surface;
use crate::explorer::{Effect, Explorer};
use kurbo::Size;

fn exporting(link: &str, figure: &str) -> Explorer {
    let mut explorer = opened(link);
    explorer.click("dialog:export").set("export:figure", figure);
    explorer
}

fn png(explorer: &mut Explorer) -> (Figure, [usize; 2]) {
    let Some(Effect::DownloadPng { figure, pixels, .. }) = explorer.click("export:png").effects.pop() else { panic!() };
    (figure, pixels)
}

fn words(figure: &Figure) -> Vec<&str> {
    figure
        .shapes
        .iter()
        .filter_map(|shape| if let Shape::Text(text, _) = shape { Some(&*text.content) } else { None })
        .collect()
}

#[test]
fn the_background_is_white_whatever_the_theme_unless_another_is_chosen() {
    let mut explorer = exporting("theme=dark", "diagram");
    let svg = explorer.download("svg");
    assert!(svg.contains("fill=\"#ffffff\"/>\n<path") && svg.contains("#1557d6") && !svg.contains("#1b1d21"));
    assert!(!explorer.set("export:background", "transparent").download("svg").contains("<rect"));
    assert!(explorer.set("export:background", "page").download("svg").contains("fill=\"#1b1d21\"/>"));
}

#[test]
fn the_legend_has_what_the_figure_has() {
    let (with_ramps, _) = png(&mut exporting("", "diagram"));
    assert!(words(&with_ramps).ends_with(&[
        "within ε = 1.3",
        "ramp past a dropped vertex",
        "too far",
        "reachable from the start",
        "route",
        "its shadow",
        "start",
        "end"
    ]));
    let (stuck, _) = png(&mut exporting("k=0", "diagram"));
    assert!(words(&stuck).ends_with(&[
        "within ε = 1.3",
        "too far",
        "reachable from the start",
        "route",
        "start",
        "end",
        "stuck"
    ]));
    let (bare, _) = png(exporting("", "diagram").set("export:legend", "false"));
    assert!(!words(&bare).contains(&"route") && bare.size.height < with_ramps.size.height);
}

#[test]
fn neither_walkers_nor_remarks_are_in_it_unasked() {
    let mut explorer = opened(FAR_TRACKS);
    explorer.set("walkers:share", "700").click("dialog:export");
    let svg = explorer.download("svg");
    assert!(
        !svg.contains("walkers")
            && !svg.contains("stretched")
            && explorer.text("#export-omission").contains("stretched")
    );
    assert!(explorer.set("export:walkers", "true").download("svg").contains(">walkers<"));
    let mut selected = opened("");
    selected.click_vertex(0, 2).click("dialog:export");
    assert_eq!(selected.download("svg"), exporting("", "diagram").download("svg"));
}

#[test]
fn it_is_cropped_to_its_content_or_has_the_very_size_asked_for() {
    for figure in ["diagram", "curves", "flat"] {
        let mut explorer = exporting("", figure);
        let (cropped, [width, height]) = png(explorer.set("export:size:across", "3000").set("export:size:up", "600"));
        assert!(width < 2950 && height == 600, "{figure}: {width} × {height}");
        let content = cropped.shapes.iter().map(Shape::bounds).reduce(|a, b| a.union(b)).unwrap();
        assert!(content.width() > cropped.size.width - 10.0, "{figure}");
        assert_eq!(png(explorer.set("export:crop", "false")).1, [3000, 600]);
    }
}

#[test]
fn nothing_reaches_out_of_a_figure_that_is_zoomed_in() {
    for (link, figure) in [("camera=20,30,6", "diagram"), ("view=2,2,2.001,2.001&k=2", "curves")] {
        let (figure, _) = png(exporting(link, figure).set("export:walkers", "true"));
        assert!(figure.shapes.iter().all(|shape| figure.bounds().inflate(12.0, 12.0).contains_rect(shape.bounds())));
    }
}

#[test]
fn the_preview_has_the_words_of_the_file() {
    let mut explorer = exporting(FAR_TRACKS, "chart");
    let preview = Surface::Preview.picture().unwrap().figure(&explorer, explorer.blank_figure(Size::new(500.0, 300.0)));
    assert!(words(&preview).len() > 5);
    assert_eq!(words(&preview), words(&png(&mut explorer).0));
}

#[test]
fn labels_are_latex_and_names_stay_text() {
    let mut explorer = exporting(
        "x=0,0;8,0&y=0,1;4,6;8,1&eps=1&xname=k_1%20%24X%24%20%26%20%5Cinput%7Ba%7D%25%20%3C%C3%A9%E6%9D%B1",
        "curves",
    );
    let name = r"$X$: k\_1 \$X\$ \& \textbackslash{}input\{a\}\% \textless{}é\ifdefined\Umathchar 東\else?\fi{}";
    let (tikz, ipe) = (explorer.download("tex"), explorer.download("ipe"));
    for label in [name, r"$q_{1}$", r"$\varepsilon$ = 1"] {
        assert!(tikz.contains(&format!(" {{{label}}};")), "{label}");
        assert!(ipe.contains(&format!(">{}</text>", label.replace('&', "&amp;"))), "{label}");
    }
    // All of our own notation has a translation.
    for figure in ["diagram", "levels", "flat", "chart", "gap"] {
        for link in ["heat=1", "example=shortcut&eps=99", FAR_TRACKS] {
            assert!(exporting(link, figure).download("tex").is_ascii(), "{figure} of {link}");
        }
    }
}

#[test]
fn tikz_has_short_paths_and_refuses_what_pdflatex_has_no_memory_for() {
    let scribble = |count: usize| {
        let vertices = (0..count).map(|index| format!("{},{}", index * 7919 % 1009, index * 104_729 % 997));
        format!("k=0&eps=5000&x=0,0;1009,997&y={}", vertices.collect::<Vec<_>>().join(";"))
    };
    let tikz = exporting(&scribble(20_000), "curves").download("tex");
    assert!(tikz.matches("--").count() > 20_000);
    assert!(tikz.split(';').all(|path| path.matches("--").count() <= 2_000));
    let mut explorer = exporting(&scribble(130_000), "curves");
    assert!(explorer.click("export:tex").text("#message-text").contains("more lines than pdfLaTeX has memory for"));
}
