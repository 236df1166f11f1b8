//! "Check this device": known answers, delays and speeds on both back ends, as a report to paste
//! into a bug. It is in English, for whoever reads that.

use super::{Backend, Host, Rendered, Request};
use crate::dom::property;
use crate::words::english;
use fathom_engine::gpu::Known;
use fathom_engine::{Band, Gpu};
use fathom_message::{Describe, Message};
use fathom_scene::Size;
use std::fmt::Write;

const TIMED_SIZE: Size = Size::new(320, 180);

fn band_of(Rendered { rgba, counts, .. }: &Rendered) -> Band {
    let colours =
        rgba.to_vec().as_chunks().0.iter().map(|bytes| u32::from_le_bytes(*bytes)).collect();
    Band {
        colours,
        counts: counts.as_ref().map(|counts| counts.to_vec()).unwrap_or_default(),
        ..Band::default()
    }
}

/// As the browser names it. wgpu passes on only the description, which most browsers leave empty.
fn adapter_name(gpu: &Gpu) -> String {
    let info =
        gpu.device.as_webgpu().map(|device| property(device, "adapterInfo")).unwrap_or_default();
    let parts = ["vendor", "architecture", "device", "description"]
        .map(|name| property(&info, name).as_string());
    parts.into_iter().flatten().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
}

fn describe(gpu: &Gpu) -> String {
    let (delay, (pixels, side)) = (gpu.delay(), gpu.largest_picture());
    format!(
        "GPU: {} {}{}\nAnswers: after {:.1} ms, at times {:.1} ms; {} timestamps\nSpeed: at least {:.1e} steps a second\n\
         Pictures: up to {:.1} megapixels, {side} on a side\n",
        if gpu.is_software { "software adapter" } else { "hardware" },
        adapter_name(gpu),
        if gpu.is_compatibility { ", in compatibility mode" } else { "" },
        delay.typical(),
        delay.long(),
        if gpu.has_timestamps() { "with" } else { "no" },
        gpu.steps_per_second().unwrap_or(0.0),
        pixels / 1e6,
    )
}

impl Host {
    /// A cell of the table: whether the known picture is right, and the time of a larger one.
    async fn try_known(&self, known: &Known, backend: Backend) -> Result<String, Message> {
        let without = known.options().off.into_iter().collect();
        let request =
            Request { backend: Some(backend), counts: true, without, ..Request::new(Known::SIZE) };
        let small = self.render(&known.scene(), request.clone()).await?;
        if let Some(refusal) = &small.refusal {
            self.recover();
            let cause = self.gpu_for(Some(backend)).err();
            return Err(
                cause.unwrap_or_else(|| Message::keyed(&known.kind.to_string(), refusal.message()))
            );
        }
        let timed = self.render(&known.scene(), Request { size: TIMED_SIZE, ..request }).await?;
        Ok(format!(
            "{} {:>5.0} ms",
            if known.matches(&band_of(&small)) { "ok" } else { "WRONG" },
            timed.stats.ms
        ))
    }

    /// The report, as text.
    pub async fn checkup(&self, progress: impl Fn(f64)) -> String {
        let had_gpu = self.0.device.gpu();
        let mut table = format!("{:<24}{:>12}{:>14}\n", "Known answer, and time", "GPU", "CPU");
        let mut faults = Vec::new();
        for (index, known) in Known::ALL.iter().enumerate() {
            progress(index as f64 / Known::ALL.len() as f64);
            let on_gpu = if had_gpu.is_ok() {
                self.try_known(known, Backend::Gpu).await
            } else {
                Ok("-".into())
            };
            let [gpu, cpu] = [on_gpu, self.try_known(known, Backend::Cpu).await].map(|cell| {
                cell.unwrap_or_else(|fault| {
                    faults.push(english(fault));
                    "FAILED".into()
                })
            });
            let _ = writeln!(table, "{:<22}{gpu:>14}{cpu:>14}", known.kind.to_string());
        }
        faults.dedup();
        format!(
            "Fathom {}\n{}\n\n{}CPU threads: {}\n{}\n\n{table}{}",
            env!("CARGO_PKG_VERSION"),
            gloo::utils::window().navigator().user_agent().unwrap_or_default(),
            had_gpu.map_or_else(
                |cause| format!("GPU: none, because {}\n", english(cause)),
                |gpu| describe(&gpu)
            ),
            self.max_threads(),
            english(self.reason()),
            faults.iter().fold(String::new(), |lines, fault| lines + "\n" + fault),
        )
    }
}
