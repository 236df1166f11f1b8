//! Whether another program's format can hold a scene. Only the module that writes it knows, so the
//! answer comes late.

use crate::files::preview::Latest;
use crate::files::remote::Locations;
use fathom_message::Message;
use fathom_scene::Scene;
use std::cell::RefCell;
use std::rc::Rc;

#[derive(Clone, Default)]
pub enum Verdict {
    #[default]
    Awaited,
    /// With warnings of what is lost.
    Holds(Vec<Message>),
    Refuses(Message),
    /// The module could not be loaded. Saving tries again.
    Unknown(Message),
}

/// The verdict that was last asked for.
#[derive(Default)]
pub struct Inquiry {
    question: RefCell<Option<(Scene, String)>>,
    answer: Rc<RefCell<Verdict>>,
    asking: Latest,
}

impl Inquiry {
    /// What is known now. `on_answer` is called when that changes.
    pub fn ask(&self, scene: &Scene, extension: &str, on_answer: fn()) -> Verdict {
        let question = (scene.clone(), extension.to_owned());
        if self.question.replace(Some(question.clone())).as_ref() != Some(&question) {
            let (answer, (scene, extension)) = (self.answer.clone(), question);
            answer.take();
            self.asking.start(async move {
                answer.replace(match Locations::open().await {
                    Ok(mut locations) => match locations.write(&extension, &scene).await {
                        Ok(written) => Verdict::Holds(written.warnings),
                        Err(cause) => Verdict::Refuses(cause),
                    },
                    Err(cause) => Verdict::Unknown(cause),
                });
                on_answer();
            });
        }
        self.answer.borrow().clone()
    }
}
