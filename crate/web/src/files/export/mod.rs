//! The Export dialog: a form for each kind of file, beside a preview of the framing.

mod estimate;
mod forms;
mod job;
mod mesh;
mod picture;
mod precedence;
mod size;
mod verdict;
mod video;
mod video_form;

use super::browser::has_global;
use super::preview::Latest;
use crate::app::{Action, App, Dialog, Watcher};
use crate::dom::{El, button, button_with_icon, el};
use crate::pane::Pane;
use crate::thumbnail::draw_thumbnail;
use crate::words::t;
use fathom_scene::{Mode, Scene, Size};
use forms::Form;
use job::Job;
use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;
use web_sys::Event;

/// The longer side of the preview.
const PREVIEW_PIXELS: f64 = 480.0;
/// The one mode that each form is for, if it is not for both.
const MODES: [Option<Mode>; 4] = [None, None, Some(Mode::Plane), Some(Mode::Solid)];

thread_local!(static EXPORT: OnceCell<Rc<Export>> = const { OnceCell::new() });

/// Opens the dialog for a pane's picture.
pub fn open(app: App, pane: Pane) {
    app.interrupt();
    let export = EXPORT.with(|export| export.get_or_init(|| Export::new(app, pane)).clone());
    export.pane.set(pane);
    export.list_panes();
    export.dialog.open();
    let watching = export.clone();
    export.watcher.set(Some(app.watch_scoped(move |_| watching.refresh())));
}

/// Opens the dialog at the film of the timeline.
pub fn open_timeline(app: App) {
    open(app, app.pane());
    with_dialog(|export| {
        export.chosen.set(1);
        video_form::choose_timeline(&export.forms[1].1);
        export.refresh();
    });
}

fn with_dialog(act: impl FnOnce(&Export)) {
    EXPORT.with(|export| export.get().cloned()).inspect(|export| act(export));
}

fn refresh() {
    with_dialog(Export::refresh);
}

struct Export {
    app: App,
    pane: Cell<Pane>,
    dialog: Dialog,
    panes: El,
    /// With the button that chooses each.
    forms: [(El, Form); 4],
    chosen: Cell<usize>,
    preview: El,
    /// The scene, the size, and whether with overlays.
    previewed: RefCell<Option<(Scene, Size, bool)>>,
    drawing: Latest,
    /// Set while the dialog is open.
    watcher: Cell<Option<Watcher>>,
    note: El,
    worksheet: El,
    copy: El,
    save: El,
}

impl Export {
    fn new(app: App, pane: Pane) -> Rc<Export> {
        let forms = [
            (t("export-image"), forms::image()),
            (t("export-video"), video_form::video(app)),
            (t("export-data"), forms::data(refresh)),
            (t("export-mesh"), mesh::mesh_form()),
        ];
        let export = Rc::new(Export {
            app,
            pane: Cell::new(pane),
            dialog: Dialog::new(t("export")),
            panes: el("div.export-choice")
                .attr("role", "group")
                .attr("aria-label", t("export-picture")),
            forms: forms.map(|(label, form)| (button(label, || ()), form)),
            chosen: Cell::new(0),
            preview: el("canvas").attr("role", "img").attr("aria-label", t("export-preview")),
            previewed: RefCell::default(),
            drawing: Latest::default(),
            watcher: Cell::new(None),
            note: el("p.export-note").attr("role", "status"),
            worksheet: button(t("export-worksheet"), || ()),
            copy: button_with_icon("copy", t("copy"), || ()),
            save: button_with_icon("download", t("save"), || ()).class("primary", true),
        });
        export.lay_out();
        export.listen();
        export
    }

    fn lay_out(&self) {
        let kinds =
            el("div.export-choice").attr("role", "group").attr("aria-label", t("export-kind"));
        let controls = el("div.export-controls").child(&kinds);
        for (button, form) in &self.forms {
            kinds.child(button);
            controls.child(&form.element);
        }
        let picture = el("div.export-picture").children([
            el("div.export-preview").child(&self.preview),
            self.panes.clone(),
            self.worksheet.clone(),
        ]);
        let actions = el("div.actions").children([self.copy.clone(), self.save.clone()]);
        self.dialog.body.children([picture, controls]);
        self.dialog
            .element
            .class("export", true)
            .child(&el("div.export-footer").children([self.note.clone(), actions]));
    }

    fn listen(self: &Rc<Self>) {
        for (index, (button, _)) in self.forms.iter().enumerate() {
            let this = self.clone();
            button.on_click(move || {
                this.chosen.set(index);
                this.refresh();
            });
        }
        for (button, start) in [(&self.copy, Job::copy as fn(Job, App)), (&self.save, Job::save)] {
            let this = self.clone();
            button.on_click(move || {
                if let Ok((job, _)) = this.order() {
                    this.dialog.close();
                    start(job, this.app);
                }
            });
        }
        let [edited, closed, left] = [(); 3].map(|()| self.clone());
        self.worksheet.on_click(move || {
            left.dialog.close();
            left.app.act(Action::Worksheet);
        });
        self.dialog.body.on("input", move |_: &Event| edited.refresh());
        self.dialog.element.on("close", move |_: &Event| {
            // The event comes late, perhaps after the dialog has been opened again.
            if !closed.dialog.is_open() {
                closed.drawing.stop();
                estimate::stop();
                closed.watcher.take();
                closed.previewed.take();
            }
        });
    }

    fn list_panes(self: &Rc<Self>) {
        let panes = self.app.panes();
        let choice = |pane: &Pane| {
            let (app, pane) = (self.app, *pane);
            button(&pane.title(), move || open(app, pane))
                .pressed(pane.element() == self.pane.get().element())
        };
        let had_focus = self.panes.find(":focus").is_some();
        self.panes.clear().children(panes.iter().map(choice)).show(panes.len() > 1);
        self.panes
            .find("[aria-pressed=true]")
            .filter(|_| had_focus)
            .inspect(|chosen| drop(chosen.focus()));
    }

    fn order(&self) -> Result<(Job, String), String> {
        (self.forms[self.chosen.get()].1.read)(self.pane.get())
    }

    fn refresh(&self) {
        if !self.dialog.is_open() {
            return;
        }
        let mode = self.pane.get().scene().mode();
        self.worksheet.show(mode == Mode::Plane);
        let applies = |index: usize| MODES[index].is_none_or(|only| only == mode);
        if !applies(self.chosen.get()) {
            self.chosen.set(0);
        }
        for (index, (button, form)) in self.forms.iter().enumerate() {
            button.pressed(index == self.chosen.get()).show(applies(index));
            form.element.show(index == self.chosen.get());
        }
        let order = self.order();
        let (Ok((_, note)) | Err(note)) = &order;
        self.note.text(note).class("refused", order.is_err());
        self.save.flag("disabled", order.is_err());
        let can_copy = order.as_ref().is_ok_and(|(job, _)| job.can_be_copied());
        self.copy
            .show(self.chosen.get() == 0 && has_global("ClipboardItem"))
            .flag("disabled", !can_copy);

        let pane = self.pane.get();
        match order.ok().and_then(|(job, _)| job.framing()) {
            Some((scene, size, overlays)) => self.show_preview(scene, size, overlays),
            None => self.show_preview(pane.centred_scene(), pane.size(), false),
        }
    }

    fn show_preview(&self, scene: Scene, size: Size, overlays: bool) {
        let size = size.scaled(PREVIEW_PIXELS / f64::from(size.width.max(size.height)));
        let wanted = Some((scene.clone(), size, overlays));
        if self.previewed.replace(wanted.clone()) == wanted {
            return;
        }
        let (app, pane, canvas) = (self.app, self.pane.get(), self.preview.class("stale", true));
        pane.copy_onto(&canvas, size);
        self.drawing.start(async move {
            if draw_thumbnail(app, &scene, size, &canvas).await.is_ok() {
                if let Some(context) = canvas.context().filter(|_| overlays) {
                    picture::paint_overlays(pane, &context, &scene, size);
                }
                canvas.class("stale", false);
            }
        });
    }
}
