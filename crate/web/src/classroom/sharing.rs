//! Getting a view to a class: as a QR code, and as a frame in a course page.

use crate::app::{Action, App, Slot};
use crate::dom::{El, button_with_icon, el};
use crate::panel::Field;
use crate::words::t;
use qrcodegen::{QrCode, QrCodeEcc};

/// The white border that scanners need, in modules.
const QUIET_ZONE: i32 = 4;
const MODULE_PIXELS: i32 = 6;
/// An address of this many bytes takes 65 modules a side, which a phone still reads from afar.
pub(super) const LONGEST_COARSE: usize = 367;

/// A QR code, or the reason why there is none.
pub(super) struct Code {
    pub canvas: El,
    pub excuse: El,
}

impl Code {
    pub fn new() -> Code {
        let excuse = t("code-too-long");
        let canvas = el("canvas.qr").attr("role", "img").attr("aria-label", t("code"));
        Code { canvas, excuse: el("p.muted").text(excuse) }
    }

    pub fn show(&self, address: &str) {
        let code = QrCode::encode_binary(address.as_bytes(), QrCodeEcc::Low).ok();
        self.excuse.show(code.is_none());
        let Some((code, context)) = code.zip(self.canvas.context()) else {
            return drop(self.canvas.show(false));
        };
        let side = (code.size() + 2 * QUIET_ZONE) * MODULE_PIXELS;
        self.canvas.show(true).attr("width", &side.to_string()).attr("height", &side.to_string());
        self.canvas.css("--modules", &(side / MODULE_PIXELS).to_string());
        context.set_fill_style_str("#fff");
        context.fill_rect(0.0, 0.0, side.into(), side.into());
        context.set_fill_style_str("#000");
        let corner = |module: i32| f64::from((module + QUIET_ZONE) * MODULE_PIXELS);
        for (x, y) in
            (0..code.size().pow(2)).map(|index| (index % code.size(), index / code.size()))
        {
            if code.get_module(x, y) {
                context.fill_rect(corner(x), corner(y), MODULE_PIXELS.into(), MODULE_PIXELS.into());
            }
        }
    }
}

fn snippet(address: &str) -> String {
    let source = address.replace('&', "&amp;").replace('"', "&quot;");
    format!(
        r#"<iframe src="{source}" title="Fathom" width="100%" height="640" allow="clipboard-write"></iframe>"#
    )
}

pub(super) fn install(app: App) {
    let (code, field) = (Code::new(), Field::text(t("embed"), ""));
    let input = field.input.flag("readonly", true);
    field.row.child(&button_with_icon("copy", t("embed-copy"), move || {
        app.copy(t("embed-copied"), &input.value())
    }));
    app.slot(Slot::Share).children([
        code.canvas.clone(),
        code.excuse.clone(),
        field.element.class("stacked", true),
    ]);
    app.on_action(Action::Share, move || {
        code.show(&app.share_address());
        field.input.set_value(&snippet(&app.share_address()));
    });
}
