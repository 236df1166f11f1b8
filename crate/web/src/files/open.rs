//! Files and text on their way in: by the Open button, by dropping, by pasting and by
//! `fathom.importFile`.

use super::browser::{self, file_picker, files_of};
use super::chooser::Chooser;
use super::remote::{LinkedEntry, Locations};
use super::shelf::Shelf;
use crate::app::{Action, App, misuse, to_js};
use crate::dom::{body, comes_from, el, icon, listen};
use crate::words::{english, t};
use fathom_formats::{Companion, Entry, Library};
use fathom_message::{Describe, Message};
use fathom_scene::Scene;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use js_sys::{Array, ArrayBuffer};
use serde::Serialize;
use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::spawn_local;
use web_sys::{Blob, ClipboardEvent, DataTransfer, DragEvent, File};

const TEXT_FIELDS: &str = "input[type=text], input[type=number], textarea";
/// `dragover` repeats more often than this, and no one event tells for certain that a drag has
/// left.
const DRAG_SILENCE_MS: u32 = 600;
const LINKS_AT_A_TIME: usize = 32;

enum Contents {
    Entries(Vec<Entry>),
    Library(Library, Vec<Message>),
    Film(String),
}

/// A name and its contents.
type Source = (String, Blob);

/// The files that are opened together.
#[derive(Default)]
struct Batch {
    /// Started by the first file that needs it.
    reader: Option<Locations>,
    /// The names of the files that those read so far refer to, in lower case.
    wanted: Vec<String>,
}

fn is_formulas(name: &str) -> bool {
    name.to_lowercase().ends_with(".frm")
}

async fn contents_of(
    app: App,
    batch: &mut Batch,
    (name, file): &Source,
    sources: &[Source],
) -> Result<Contents, Message> {
    let mut bytes = browser::skim(file).await?;
    if let Some(text) = str::from_utf8(&bytes).ok().filter(|text| fathom_film::Tour::is_in(text)) {
        return Ok(Contents::Film(text.into()));
    }
    let read_library = move |_| Ok((Library::read(&bytes), std::mem::take(&mut bytes)));
    let bytes = match app.host().compute(read_library, |_| ()).await? {
        (Ok((library, warnings)), _) => return Ok(Contents::Library(library, warnings)),
        (Err(_), bytes) => bytes,
    };
    let mut locations = match batch.reader.take() {
        Some(locations) => locations,
        None => Locations::open().await?,
    };
    let (wanted, mut companions) = (locations.wanted(&bytes).await?, Vec::new());
    // A formula is looked for in any .frm file, as they have often been renamed.
    let needs_formulas = wanted.iter().any(|name| is_formulas(name));
    for (name, file) in sources {
        if wanted.contains(&name.to_lowercase()) || needs_formulas && is_formulas(name) {
            companions.push(Companion { name: name.clone(), bytes: browser::skim(file).await? });
            batch.wanted.push(name.to_lowercase());
        }
    }
    batch.wanted.extend(wanted);
    // After a failure it may have trapped, so the next file gets another.
    let linked = locations.read(name, file, &bytes, &app.scene(), &companions).await?;
    batch.reader = Some(locations);
    with_scenes(app, linked).await.map(Contents::Entries)
}

/// Reads the links on the pool, a few at a time: a file may hold thousands, each of many digits.
async fn with_scenes(app: App, linked: Vec<LinkedEntry>) -> Result<Vec<Entry>, Message> {
    let (mut linked, mut entries) = (linked.into_iter(), Vec::new());
    let step = move |_| {
        for LinkedEntry { name, link, warnings, file_warnings } in
            linked.by_ref().take(LINKS_AT_A_TIME)
        {
            match Scene::from_link(&link) {
                Ok(scene) => entries.push(Entry {
                    name,
                    scene,
                    warnings,
                    file_warnings,
                    left_out: Vec::new(),
                }),
                Err(error) => return Ok(Err(error.message())),
            }
        }
        if linked.len() == 0 { Ok(Ok(std::mem::take(&mut entries))) } else { Err(0.0) }
    };
    app.host().compute(step, |_| ()).await?
}

#[derive(Serialize)]
struct Imported {
    entries: Vec<ImportedEntry>,
}

#[derive(Serialize)]
struct ImportedEntry {
    name: String,
    link: String,
    warnings: Vec<String>,
}

/// A copy of the bytes, in a form that can be read in pieces.
fn bytes_argument(bytes: &JsValue) -> Result<Blob, Message> {
    if !ArrayBuffer::is_view(bytes) && !bytes.is_instance_of::<ArrayBuffer>() {
        return Err(misuse("bytes", "must be a Uint8Array or an ArrayBuffer"));
    }
    Blob::new_with_u8_array_sequence(&Array::of1(bytes))
        .map_err(|error| Message::keyed("bytes", Message::from_js(error)))
}

async fn import_file(
    app: App,
    name: JsValue,
    file: Result<Blob, Message>,
) -> Result<JsValue, Message> {
    let (name, file) = (name.as_string().ok_or_else(|| misuse("name", "must be a string"))?, file?);
    let bytes = browser::skim(&file).await?;
    let entries = Locations::open().await?.read(&name, &file, &bytes, &app.scene(), &[]).await?;
    let in_english = |LinkedEntry { name, link, warnings, .. }| ImportedEntry {
        name,
        link,
        warnings: warnings.into_iter().map(english).collect(),
    };
    Ok(to_js(&Imported { entries: entries.into_iter().map(in_english).collect() }))
}

struct Opener {
    app: App,
    shelf: Shelf,
    chooser: OnceCell<Rc<Chooser>>,
    /// The latest files that lacked formulas, and the names of the .frm files that they asked for.
    waiting: RefCell<(Vec<Source>, Vec<String>)>,
}

impl Opener {
    fn open(self: &Rc<Self>, mut sources: Vec<Source>) {
        let (this, app) = (self.clone(), self.app);
        let (earlier, missing) = self.waiting.take();
        if sources.iter().all(|(name, _)| missing.contains(&name.to_lowercase())) {
            sources.extend(earlier);
        }
        // Files that others may refer to come last, as they are then not opened by themselves.
        sources.sort_by_key(|(name, _)| is_formulas(name) || name.to_lowercase().ends_with(".map"));
        spawn_local(async move {
            let (mut entries, mut remarks, mut batch) = (Vec::new(), Vec::new(), Batch::default());
            let mut opened = Vec::new();
            for source @ (name, _) in &sources {
                if batch.wanted.contains(&name.to_lowercase()) {
                    continue;
                }
                opened.push(name);
                match contents_of(app, &mut batch, source, &sources).await {
                    Ok(Contents::Library(library, warnings)) => this.shelf.merge(library, warnings),
                    Ok(Contents::Film(text)) => super::timeline::open(app, Some(text)),
                    Ok(Contents::Entries(mut more)) => {
                        // These speak of the whole file, so the chooser shows them.
                        if more.len() > 1 {
                            remarks.extend(more[0].take_file_warnings());
                        }
                        entries.extend(more);
                    }
                    Err(cause) => app.error(&t!("not-opened", name = name, cause = cause)),
                }
            }
            let chooser = || this.chooser.get_or_init(|| Chooser::new(app));
            match (&entries[..], &opened[..]) {
                ([], _) => {}
                ([entry], _) => super::chooser::open_entry(app, entry),
                (_, [name]) => chooser().offer(name, entries, &remarks),
                _ => chooser().offer(&t!("files", count = opened.len()), entries, &remarks),
            }
            let is_here = |wanted: &str| sources.iter().any(|it| it.0.to_lowercase() == wanted);
            batch.wanted.retain(|wanted| is_formulas(wanted) && !is_here(wanted));
            if !batch.wanted.is_empty() {
                this.waiting.replace((sources, batch.wanted));
            }
        });
    }

    fn open_files(self: &Rc<Self>, files: Vec<File>) {
        self.open(files.into_iter().map(|file| (file.name(), file.into())).collect());
    }

    /// Returns whether there was anything to open.
    fn open_transfer(self: &Rc<Self>, transfer: &DataTransfer, text_name: &str) -> bool {
        let (files, text) =
            (files_of(transfer.files()), transfer.get_data("text/plain").unwrap_or_default());
        if !files.is_empty() {
            self.open_files(files);
        } else if !text.trim().is_empty() {
            self.open(vec![(text_name.into(), browser::to_blob(text.as_bytes()))]);
        } else {
            return false;
        }
        true
    }
}

/// A field keeps dropped text for itself.
fn dropped(event: &DragEvent) -> Option<DataTransfer> {
    let has_files = |transfer: &DataTransfer| transfer.types().includes(&t("help-files").into(), 0);
    event.data_transfer().filter(|transfer| has_files(transfer) || !comes_from(event, TEXT_FIELDS))
}

fn accept_drops(opener: Rc<Opener>) {
    let invitation = el("p").children([icon("open"), el("span").text(t("drop-here"))]);
    let zone = el("div.drop-zone").attr("aria-hidden", "true").child(&invitation).show(false);
    body().child(&zone);
    // What is dragged within the page, such as a picture of the gallery, is not meant to be opened.
    let is_own_drag = Rc::new(Cell::new(false));
    for (name, is_on) in [("dragstart", true), ("dragend", false)] {
        let is_own_drag = is_own_drag.clone();
        listen(&window(), name, move |event: &DragEvent| {
            is_own_drag.set(is_on && !event.default_prevented())
        });
    }

    let (shown, is_own, hiding) = (zone.clone(), is_own_drag.clone(), Cell::new(None));
    listen(&window(), "dragover", move |event: &DragEvent| {
        if dropped(event).is_some() && !is_own.get() {
            event.prevent_default();
            let zone = shown.show(true);
            hiding.set(Some(Timeout::new(DRAG_SILENCE_MS, move || drop(zone.show(false)))));
        }
    });
    listen(&window(), "drop", move |event: &DragEvent| {
        zone.show(false);
        if let Some(transfer) = dropped(event).filter(|_| !is_own_drag.get()) {
            event.prevent_default();
            opener.open_transfer(&transfer, t("dropped-text"));
        }
    });
}

pub fn install(app: App, shelf: Shelf) {
    let opener =
        Rc::new(Opener { app, shelf, chooser: OnceCell::new(), waiting: RefCell::default() });
    app.add_api("importFile", move |name, bytes| import_file(app, name, bytes_argument(&bytes)));

    let picking = opener.clone();
    let picker = file_picker(move |files| picking.open_files(files));
    body().child(&picker);
    app.on_action(Action::Open, move || picker.click());

    let pasting = opener.clone();
    listen(&window(), "paste", move |event: &ClipboardEvent| {
        let transfer = event
            .clipboard_data()
            .filter(|_| !event.default_prevented() && !comes_from(event, TEXT_FIELDS));
        if transfer.is_some_and(|transfer| pasting.open_transfer(&transfer, t("pasted-text"))) {
            event.prevent_default();
        }
    });
    accept_drops(opener);
    app.add_keys(
        t("help-files"),
        &[(t("input-paste"), t("does-paste")), (t("input-drop"), t("does-drop"))],
    );
}
