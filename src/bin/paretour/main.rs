//! The `paretour` command: arguments in, a library call, text out.

mod arguments;
mod generate;
mod study;

use arguments::{Arguments, Command, Decimal};
use clap::Parser;
use indicatif::{ProgressBar, ProgressStyle};
use paretour::formats::{self, AnyImport, MOST_BYTES, Options};
use paretour::run::{Algorithm, Budget, Parameter, Run, Settings, brute_force_estimate, stopwatch};
use paretour::{AnyInstance, Warning};
use std::io::{ErrorKind, Read, Write};
use std::path::Path;
use std::process::ExitCode;
use std::sync::atomic::{AtomicBool, Ordering};

/// Set by Ctrl+C during a study, which then reports what it has. A second one ends the program at once.
static STOPPED: AtomicBool = AtomicBool::new(false);
const INTERRUPTED: u8 = 130;

type Fallible<T> = Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let output = match Arguments::parse().command {
        Command::Solve(arguments) => solve(arguments),
        Command::Evaluate(arguments) => evaluate(arguments),
        Command::Generate(arguments) => generate::generate(arguments),
        Command::Study(arguments) => study::study(arguments),
        Command::Convert(arguments) => open(&arguments.file, &arguments.import)
            .map(|file| if arguments.csv { file.instance.to_csv() } else { file.instance.to_json() }),
        Command::Parameters => Ok(parameters()),
    };
    match output.map(|text| std::io::stdout().write_all(text.as_bytes())) {
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
        Ok(Err(error)) if error.kind() != ErrorKind::BrokenPipe => {
            eprintln!("error: cannot write the output: {error}");
            ExitCode::FAILURE
        }
        Ok(_) if STOPPED.load(Ordering::Relaxed) => ExitCode::from(INTERRUPTED),
        Ok(_) => ExitCode::SUCCESS,
    }
}

fn open(path: &Path, arguments: &arguments::Import) -> Fallible<AnyImport> {
    let mut bytes = Vec::new();
    let limit = MOST_BYTES as u64 + 1;
    let read = match path.to_str() {
        Some("-") => std::io::stdin().take(limit).read_to_end(&mut bytes),
        _ => std::fs::File::open(path).and_then(|file| file.take(limit).read_to_end(&mut bytes)),
    };
    read.map_err(|error| format!("{}: cannot read the file: {error}. Check the path.", path.display()))?;
    let mut options = Options::default();
    options.name = path.file_stem().filter(|stem| *stem != "-").unwrap_or_default().to_string_lossy().into();
    options.speed = arguments.speed;
    options.keep_first = arguments.keep_first;
    options.uncertainty = arguments.uncertainty;
    options.traffic = arguments.traffic;
    options.encoding.clone_from(&arguments.encoding);
    options.decimal = arguments.decimal.map(|mark| if matches!(mark, Decimal::Comma) { ',' } else { '.' });
    options.time_unit = arguments.time_unit;
    options.columns.clone_from(&arguments.columns);
    options.degrees = arguments.degrees;
    options.metres = arguments.metres;
    options.swap = arguments.swap;
    options.mirror = arguments.mirror;
    options.hidden_rows = arguments.hidden_rows;
    options.rounding = arguments.rounding;
    options.goals.clone_from(&arguments.goals);
    options.budget = arguments.budget;
    let import = formats::read_any(&bytes, &options).map_err(|error| format!("{}: {error}", path.display()))?;
    if arguments.explain {
        import.account().iter().for_each(|line| eprintln!("{line}"));
    }
    import.notes.iter().for_each(|note| eprintln!("note: {note}"));
    import.warnings.iter().for_each(warn);
    Ok(import)
}

fn warn(warning: &Warning) {
    eprintln!("warning: {warning}");
}

fn progress_bar(length: usize) -> Fallible<ProgressBar> {
    Ok(ProgressBar::new(length as u64)
        .with_style(ProgressStyle::with_template("{wide_bar} {percent:>3}%, {eta} left{msg}")?))
}

fn solve(arguments: arguments::Solve) -> Fallible<String> {
    let AnyImport { instance, outcome, .. } = open(&arguments.file, &arguments.import)?;
    let mut settings = outcome.map_or(Settings::new(Algorithm::Pls), |saved| saved.settings);
    if let Some(algorithm) = arguments.algorithm {
        settings = settings.with_algorithm(algorithm);
    }
    if let Some(seed) = arguments.seed {
        settings = settings.with_seed(seed);
    }
    if let Some(budget) = arguments.evaluations.map(Budget::Evaluations).or(arguments.seconds.map(Budget::Seconds)) {
        settings = settings.with_budget(budget);
    }
    arguments.parameters.iter().try_for_each(|(name, value)| settings.set(name, *value))?;

    let (mut run, clock) = (Run::of_any(&instance, &settings)?, stopwatch());
    if let (Algorithm::BruteForce, AnyInstance::Tours(day)) = (settings.algorithm(), &instance) {
        eprintln!("note: {}", brute_force_estimate(day, &settings, &clock)?.1);
    }
    let foreseen = run.warnings();
    foreseen.iter().for_each(warn);
    let bar = progress_bar(1000)?;
    let outcome = loop {
        match run.advance_any(0.1, &clock) {
            Some(outcome) => break outcome,
            None => bar.set_position((1000.0 * run.progress()) as u64),
        }
    };
    bar.finish_and_clear();
    run.warnings().iter().filter(|warning| !foreseen.contains(warning)).for_each(warn);
    Ok(match (arguments.json, arguments.csv) {
        (true, _) => outcome.to_json(&instance),
        (_, true) => outcome.to_csv(&instance),
        _ => {
            eprintln!(
                "{}: {} evaluations in {:.2} s",
                settings.algorithm().name(),
                outcome.evaluations,
                outcome.seconds
            );
            outcome.to_text(&instance)
        }
    })
}

fn evaluate(arguments: arguments::Evaluate) -> Fallible<String> {
    let instance = open(&arguments.file, &arguments.import)?.instance;
    match (&instance, arguments.tour, arguments.projects) {
        (AnyInstance::Tours(day), Some(tour), _) => {
            let evaluation = day.evaluate(&tour)?;
            Ok(if arguments.json { evaluation.to_json() } else { evaluation.to_text(day) })
        }
        (AnyInstance::Portfolio(portfolio), _, Some(selection)) => {
            let evaluation = portfolio.evaluate(&selection)?;
            Ok(if arguments.json { evaluation.to_json() } else { evaluation.to_text(portfolio) })
        }
        (AnyInstance::Tours(_), ..) => {
            Err("--projects applies only to a portfolio, and this is a day of customers. Give --tour, such as 3,1,2."
                .into())
        }
        _ => Err("--tour applies only to a day of customers, and this is a portfolio. Give --projects, such as 1,4,5."
            .into()),
    }
}

fn parameters() -> String {
    let line = |Parameter { name, default, min, max, help, .. }: &Parameter| {
        format!("  {:<28}{help} ({min} to {max})\n", format!("{name}={default}"))
    };
    let section = |algorithm: &Algorithm| match algorithm.parameters() {
        [] => format!("{}\n  none\n", algorithm.name()),
        parameters => format!("{}\n{}", algorithm.name(), parameters.iter().map(line).collect::<String>()),
    };
    Algorithm::ALL.iter().map(section).collect()
}
