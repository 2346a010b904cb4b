//! An instance as a CSV table, with only the columns that it needs.

use crate::distribution::{Distribution as Service, KINDS};
use crate::formats::meaning::numbers::exact_clock;
use crate::formats::meaning::titles::says_depot;
use crate::text::{csv, csv_cell};
use crate::tsptw::Instance;
use crate::tsptw::instance::Travel;

pub(super) fn write(instance: &Instance) -> String {
    let places: Vec<_> = instance.all_places().collect();
    let mut rows: Vec<Vec<String>> = vec![Vec::new(); places.len() + 1];
    // A column without any value is left out, unless it is one that people expect to fill in.
    let mut column = |title: &str, cell: &dyn Fn(usize) -> Option<String>| {
        let cells: Vec<Option<String>> = (0..places.len()).map(cell).collect();
        if cells.iter().any(Option::is_some) {
            let cells = [title.to_owned()].into_iter().chain(cells.into_iter().map(Option::unwrap_or_default));
            rows.iter_mut().zip(cells).for_each(|(row, cell)| row.push(cell));
        }
    };
    column("name", &|place| Some(csv_cell(&places[place].name)));
    let named_depot = |place: usize| says_depot(&places[place].name);
    let needs_role = instance.end().is_some() || !named_depot(0) || (1..places.len()).any(named_depot);
    let role = |place: usize| match place {
        0 => "depot",
        _ if place > instance.customers() => "end",
        _ => "customer",
    };
    column("role", &|place| needs_role.then(|| role(place).into()));
    let text = |text: &str| (!text.is_empty()).then(|| csv_cell(text));
    column("address", &|place| text(&places[place].address));
    column("remarks", &|place| text(&places[place].remarks));
    let speed = if let Travel::Geographic { speed } = instance.travel { Some(speed) } else { None };
    for (title, axis) in if speed.is_some() { [("lat", 1), ("lon", 0)] } else { [("x", 0), ("y", 1)] } {
        column(title, &|place| places[place].position.map(|position| position[axis].to_string()));
    }

    let clock = instance.clock
        && places.iter().flat_map(|place| [place.open, place.close]).flatten().all(|time| exact_clock(time).is_some());
    let time = |time: Option<f64>| {
        Some(time.and_then(|time| if clock { exact_clock(time) } else { Some(time.to_string()) }).unwrap_or_default())
    };
    // Without an opening time, a table of clock times would depart at the earliest opening.
    column("open", &|place| time(places[place].open.or((clock && place == 0).then_some(0.0))));
    column("close", &|place| time(places[place].close));

    let service =
        |place: usize| (places[place].service != Service::default()).then(|| places[place].service.to_numbers());
    column("service_type", &|place| service(place).map(|(kind, _)| KINDS[kind].0.into()));
    for field in ["value", "min", "mode", "max", "mean", "sd", "values"] {
        let title = if field == "value" { "service".into() } else { format!("service_{field}") };
        column(&title, &|place| {
            let (kind, numbers) = service(place)?;
            let index = KINDS[kind].1.iter().position(|name| *name == field)?;
            let numbers = if field == "values" { &numbers[..] } else { &numbers[index..=index] };
            Some(numbers.iter().map(f64::to_string).collect::<Vec<_>>().join(" "))
        });
    }
    column("speed", &|place| speed.filter(|_| place == 0).map(|speed| speed.to_string()));
    column("return_to_depot", &|place| (place == 0 && instance.last_node().is_none()).then(|| "false".into()));
    column("traffic", &|place| (place == 0 && instance.traffic > 0.0).then(|| instance.traffic.to_string()));
    if let Travel::Matrix(_) = instance.travel {
        (0..places.len())
            .for_each(|to| column(&format!("to_{to}"), &|from| Some(instance.distance(from, to).to_string())));
    }
    csv(&rows)
}
