//! The goals of lessons, on answers that are known.

use fathom_dynamics::{Seed, SlicedTask, is_checkable, is_met, verdict};
use fathom_scene::linked::marked;
use fathom_scene::{BUILT_IN_LESSONS, Goal, Lesson, Scene};

fn meets(goal: Goal, scene: &Scene) -> bool {
    let judge = |start| {
        let seed = Seed::new(scene.plane().unwrap(), marked(scene), start);
        SlicedTask::new(|pacer| verdict(seed, 100_000, pacer)).finish()
    };
    let own = scene.classroom().unwrap().start.clone().map(|start| judge(Some(start)));
    is_met(goal, scene, scene.has_c().then(|| judge(None)).as_ref(), own.as_ref())
}

fn scene(link: &str) -> Scene {
    Scene::from_link(&format!("mode=classroom&{link}")).unwrap()
}

#[test]
fn each_goal_takes_a_right_answer_and_refuses_a_near_one() {
    for (text, right, wrong) in [
        ("period 4", "c=-1.31,0", "c=-1.381,0"),
        ("period 2", "c=-1,0", "c=0,1"),
        ("dust", "c=0.26,0", "c=0.25,0"),
        ("connected", "c=0,1", "c=0.250000000000000000001,0"),
        ("slow 32", "c=-0.75,0.1&bailout=2", "c=0,0"),
        ("slow 33", "c=-0.75,0.09&bailout=2", "c=-0.75,0.1&bailout=2"),
        ("misiurewicz", "c=0,1", "c=0,1.001"),
        ("orbit-escapes", "c=0,0&z0=1.1,0", "c=1,0"),
        ("orbit-period 3", "z0=0.1,0", "z0=2,0"),
        ("depth 11", "zoom=1e11", "zoom=9.9e10"),
    ] {
        let goal: Goal = text.parse().unwrap();
        assert_eq!(goal.to_string(), text);
        assert!(meets(goal, &scene(right)) && !meets(goal, &scene(wrong)), "{text}");
    }
    assert!(!is_checkable("dust".parse().unwrap(), &scene("f=burning-ship")));
    assert!(!is_checkable("period 2".parse().unwrap(), &scene("f=newton")));
}

#[test]
fn built_in_goals_are_not_met_at_the_start_and_can_be_met() {
    let answers = [
        &[("c", "0.26,0"), ("z0", "2,0")][..],
        &[("c", "-0.123,0.745"), ("z0", "0.1,0"), ("zoom", "1e8")],
        &[("c", "-1,0"), ("z0", "-2,0")],
        &[("c", "0.282,0.53")],
        &[("c", "-0.359,0.617")],
        &[("c", "-1.773,0")],
        &[("c", "-0.75,0.0001")],
    ];
    for name in BUILT_IN_LESSONS {
        let text = std::fs::read_to_string(format!("../../www/lessons/{name}.txt")).unwrap();
        let lesson: Lesson = text.parse().unwrap();
        assert!(lesson.steps.iter().any(|step| step.goal.is_some()), "{name}");
        for (index, step) in lesson.steps.iter().enumerate() {
            let Some(goal) = step.goal else { continue };
            let start = lesson.scene_at(name, index, &Scene::default()).unwrap();
            let solves = |pairs: &&[_]| meets(goal, &start.with_pairs(pairs.to_vec()).unwrap());
            assert!(is_checkable(goal, &start), "{name}, step {index}");
            assert!(!meets(goal, &start) && answers.iter().any(solves), "{name}, step {index}");
        }
    }
}
