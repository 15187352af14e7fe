use super::opened;
use crate::Variant;
use crate::explorer::model::camera::Camera;
use crate::explorer::model::view::{Detail, Panel, Scene, Theme};
use crate::explorer::model::{link, scene_file};

fn assert_is_the_fixture(Scene { document, view }: Scene) {
    let projection = document.projection();
    let degrees = |track: usize| {
        Vec::from_iter(document.tracks[track].source.originals(projection.as_ref()).iter().map(|at| [at.x, at.y]))
    };
    assert_eq!(document.tracks[0].name(), "Morning & noon");
    assert_eq!(degrees(0), [[13.4, 52.5], [13.401, 52.501], [13.402, 52.5]]);
    assert_eq!(degrees(1), [[13.4, 52.5001], [13.402, 52.5001]]);
    assert_eq!(
        (document.origin, document.k, document.epsilon, document.follow),
        (Some([13.401, 52.5]), 1, 20.0, false)
    );
    assert_eq!(view.camera, Camera { azimuth: -30.0, elevation: 45.0, zoom: 1.5, target: Some([0.5, 0.25, 0.1]) });
    assert_eq!(view.frame.0, kurbo::Rect::new(-100.0, -50.0, 100.0, 150.0));
    assert_eq!(
        (view.detail, view.only_height, view.panel, view.theme),
        (Detail::Every, Some(1), Some(Panel::Flat), Theme::Dark)
    );
    assert!(view.heat && view.snap && view.present && !view.embed);
}

#[test]
fn version_1_opens_whole() {
    assert_is_the_fixture(link::read(include_str!("../../../tests/fixtures/link-v1.txt")).unwrap());
    assert_is_the_fixture(scene_file::read(include_str!("../../../tests/fixtures/scene-v1.json")).unwrap().unwrap());
}

#[test]
fn a_link_can_be_written_by_hand() {
    let explorer = opened("#v=1&x=0,0;4,0;8,0&y=0,1;4,6;8,1&k=1&eps=1.5&variant=directed&colour=green");
    assert_eq!((explorer.document.variant, explorer.answered().answer.optimum.distance), (Variant::Directed, 1.0));
    assert_eq!(opened("x=0,%200%3B1e%2B1,0;&y=0,2;10,2").document.epsilon, 2.0, "without eps, ε is the distance");
    assert_eq!(opened("k=0").document.tracks, opened("").document.tracks);
    assert_eq!(opened("example=kept&eps=3").document.epsilon, 3.0);
}

#[test]
fn a_broken_link_names_its_fault_and_changes_nothing() {
    let mut explorer = opened("example=ends");
    let before = explorer.scene();
    for (link, fault) in [
        ("v=2", "v is \"2\": this release reads version 1"),
        ("x=0,0;1,oops", "x[1] is \"1,oops\": each part must be a number"),
        ("y=0,0;1", "y[1] is \"1\": it must be two numbers"),
        ("x=", "x is empty"),
        ("x=1e200,0", "must be within ±1e150"),
        ("k=1.5", "k is \"1.5\": it must be a whole number"),
        ("eps=-1", "eps is \"-1\""),
        ("eps=NaN", "eps is \"NaN\""),
        ("variant=both", "unknown variant \"both\""),
        ("camera=0,200", "camera is \"0,200\""),
        ("lesson=none", "it must be one of leash, floor"),
        ("origin=0,0&x=0,95&y=0,0", "latitude 95"),
    ] {
        assert!(!explorer.open_link(link));
        assert!(explorer.text("#message-text").contains(fault), "{}", explorer.text("#message-text"));
        assert_eq!(explorer.scene(), before);
    }
}

#[test]
fn a_scene_file_from_a_later_release_is_refused() {
    let problem = scene_file::read(r#"{"format":"outlier-frechet-scene","version":4}"#).unwrap().unwrap_err();
    assert_eq!(problem, "the scene file has version 4, and this release reads up to 3");
}

#[test]
fn every_link_in_the_teaching_plan_opens() {
    let links: Vec<&str> = include_str!("../../../docs/teaching.md")
        .split("8080/#")
        .skip(1)
        .filter_map(|rest| rest.split(')').next())
        .collect();
    assert!(links.len() > 20);
    for link in links {
        assert!(opened(link).solved().is_some(), "{link}");
    }
}

#[test]
fn a_link_opens_however_it_is_pasted() {
    let (keys, wanted) = ("x=0,0;4,0&y=0,1;4,1&k=0", opened("x=0,0;4,0&y=0,1;4,1&k=0").document);
    let iframe = format!("<iframe title=\"a\" src=\"https://example.org/#{}\"></iframe>", keys.replace('&', "&amp;"));
    for text in [
        format!("https://example.org/a/#{keys}"),
        format!(" <file:///My pages/a.html#v=1&{keys}>\n"),
        format!("#{keys}"),
        keys.into(),
        iframe,
    ] {
        assert_eq!(opened("").paste(&text).document, wanted, "{text}");
        assert_eq!(opened("").upload(&[("link.txt", &text)]).document, wanted, "{text}");
    }
    assert_eq!(opened("").paste("http://127.0.0.1:8080/#lesson=ramp").scene(), opened("lesson=ramp").scene());
}

#[test]
fn an_address_without_a_scene_is_refused_and_a_commented_table_is_no_link() {
    let mut explorer = opened("");
    assert!(explorer.paste("https://example.org/map/12,34").text("#message-text").contains("no scene after a #"));
    assert_eq!(explorer.scene(), opened("").scene());
    assert_eq!(explorer.paste("#k=3\n1,2\n3,4").measured()[0], [[1.0, 2.0], [3.0, 4.0]]);
}
