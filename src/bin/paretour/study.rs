//! The `study` command: jobs on all cores, and how they stand on standard error.

use crate::{Fallible, INTERRUPTED, STOPPED, arguments, open, progress_bar, warn};
use indicatif::ProgressBar;
use paretour::study::Study;
use paretour::{AnyInstance, formats};
use rayon::prelude::*;
use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

pub fn study(arguments: arguments::Study) -> Fallible<String> {
    let instances = match arguments.files.as_slice() {
        [] => formats::paper_instances().into_iter().map(AnyInstance::from).collect(),
        files => files.iter().map(|file| Ok(open(file, &arguments.import)?.instance)).collect::<Fallible<_>>()?,
    };
    let mut study =
        Study::of_any(instances, &arguments.algorithms, arguments.runs, arguments.evaluations, arguments.seed)?;
    study.warnings().iter().for_each(warn);
    ctrlc::set_handler(|| {
        if STOPPED.swap(true, Ordering::Relaxed) {
            std::process::exit(INTERRUPTED.into());
        }
    })?;
    carry_out(&mut study)?;
    if !study.jobs().is_empty() {
        eprintln!("note: Stopped early. These are the runs that had finished.");
    }
    let report = study.report();
    report.warnings().iter().for_each(warn);
    Ok(match arguments {
        arguments::Study { json: true, .. } => report.to_json(),
        arguments::Study { csv: true, .. } => report.to_csv(),
        arguments::Study { markdown: true, .. } => report.to_markdown(),
        arguments::Study { latex: true, .. } => report.to_latex(),
        _ => report.to_text(),
    })
}

/// Does the jobs and records their findings, until all are done or Ctrl+C is pressed.
fn carry_out(study: &mut Study) -> Fallible<()> {
    let (plan, jobs) = (study.clone(), study.jobs());
    let (bar, mut next_news) = (progress_bar(jobs.len())?, Instant::now() + Duration::from_secs(1));
    let (sender, findings) = std::sync::mpsc::channel();
    std::thread::scope(|scope| -> Fallible<()> {
        // Jobs are taken in order, so what is finished at any moment is balanced.
        let started = jobs.iter().take_while(|_| !STOPPED.load(Ordering::Relaxed)).par_bridge();
        scope.spawn(|| started.try_for_each_with(sender, |sender, job| sender.send((job, plan.perform(job))).ok()));
        for (job, finding) in findings {
            study.record(job, finding?);
            bar.inc(1);
            if Instant::now() >= next_news {
                let rest = tell_standing(study, &bar);
                next_news = Instant::now() + rest;
            }
        }
        bar.finish_and_clear();
        Ok(())
    })
}

/// Shows the means so far: under the bar on a terminal, else as a line. Returns how long to wait before the next time.
fn tell_standing(study: &mut Study, bar: &ProgressBar) -> Duration {
    let began = Instant::now();
    let summary = study.report().to_summary();
    // Scoring must stay a small part of the work, and a log should not fill with lines.
    let rest = (20 * began.elapsed()).max(Duration::from_secs(1));
    if bar.is_hidden() {
        eprintln!("{summary} About {} left.", indicatif::HumanDuration(bar.eta()));
        return rest.max(bar.elapsed().min(Duration::from_secs(60)));
    }
    bar.set_message(format!("\n{summary}"));
    rest
}
