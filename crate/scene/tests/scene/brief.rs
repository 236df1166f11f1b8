//! Links for passing on.

use fathom_scene::{Lesson, Scene, with_bare_step_filled};

fn find(key: &str) -> Option<Lesson> {
    let text = "Fathom lesson 1\nstep: a\nstep: b\nlink: #c=0,1&zoom=3&axes=1";
    text.parse().ok().filter(|_| key == "bulbs")
}

fn brief(link: &str) -> String {
    Scene::from_link(link).unwrap().brief_link(find)
}

#[test]
fn only_what_was_changed_is_written_and_the_scene_comes_back() {
    let step = "mode=classroom&c=0,1&zoom=3&axes=1&lesson=bulbs&step=2";
    assert_eq!(brief(step), "#v=1&step=2&lesson=bulbs");
    assert_eq!(brief("f=tricorn&rot=5"), "#v=1&f=tricorn&rot=5");
    let deep = format!("re=-1.{}&im=0&zoom=10", "7".repeat(90));
    for link in [step, &format!("{step}&c=0,0.9"), "julia=0,1", "zoom=2", &deep, "f=mandelbox"] {
        let opened = Scene::from_link(&brief(link)).unwrap();
        let opened = with_bare_step_filled(&opened, find).unwrap_or(opened);
        assert_eq!(opened, Scene::from_link(link).unwrap(), "{link}");
    }
}

#[test]
fn palette_positions_are_rounded_to_what_can_be_seen() {
    let link = "palette=000000-ff0000@0.11111111-00ff00@0.5001-ffffff@0.99999";
    assert_eq!(brief(link), "#v=1&palette=000000-ff0000@0.111-00ff00-ffffff@0.999");
    assert_eq!(brief("palette=ember"), "#v=1&palette=ember");
}
