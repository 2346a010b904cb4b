//! The words that tell what a column or a row of a table of projects is, in English, German and Spanish.
//!
//! Not for translation: its words are those that are recognised in a file.

use super::amounts::is_money;
use super::titles::{is_in, words_of};

pub(crate) const PROJECT: &str = "project projects initiative initiatives proposal proposals projekt projekte projektname \
    vorhaben maßnahme massnahme proyecto proyectos iniciativa propuesta projet";
pub(crate) const NAME: &str = "name title item option label description bezeichnung titel nombre título titulo nom";
pub(crate) const COST: &str = "cost costs price investment outlay capex spend kosten projektkosten investition \
    investitionskosten preis coste costes costo costos inversión inversion precio coût";
pub(crate) const BUDGET: &str = "budget gesamtbudget projektbudget presupuesto";
/// Beside one of the above, these change nothing.
const FILLERS: &str = "the of in total overall initial upfront up front estimated est required requested needed available \
    capital annual limit max maximum our gesamt des verfügbares de del el en inicial estimado disponible";

/// A title with one of these is of a table of customers.
pub(crate) const CUSTOMER: &str = "customer customers client clients stop stops depot address street postcode zip \
    kunde kunden adresse anschrift straße strasse plz ost nord breite breitengrad länge längengrad zeitfenster \
    cliente clientes parada dirección direccion latitud longitud";
/// Numbers under these say nothing of what a project brings.
pub(crate) const LABELLING: &str =
    "id no nr num number index ref code rank year row nummer rang jahr número numero código codigo año unnamed";
/// Columns about what Paretour's portfolios do not have.
pub(crate) const CONDITION: &str = "requires depends dependency dependencies prerequisite prerequisites excludes \
    exclusive conflicts mandatory must voraussetzung pflicht requiere depende obligatorio";
/// Columns that hold somebody's answer.
pub(crate) const DECISION: &str = "selected select chosen choose decision gewählt auswahl elegido seleccionado";

const BURDEN: &str = "hours hour time days weeks months duration effort work workload staff people fte overtime risk \
    risks loss losses delay cost costs expense expenses maintenance emissions emission co carbon waste noise weight \
    stunden arbeitsstunden zeit tage dauer aufwand personal risiko verlust kosten emissionen \
    horas tiempo días duración esfuerzo riesgo pérdida coste costo emisiones";
const RELIEF: &str = "saved saving savings reduction reduced avoided cut einsparung ersparnis gespart eingespart ahorro \
    ahorradas reducción evitadas";

const SUM: &str = "total totals sum subtotal summe gesamt gesamtsumme insgesamt zwischensumme suma totales";
const STATISTIC: &str = "average mean median subtotal durchschnitt mittelwert zwischensumme promedio media";
const BESIDE_SUM: &str = "grand all of the projects cost costs overall aller alle projekte general todos los proyectos";

/// Whether `text` has one of the words of `list`.
pub(crate) fn mentions(text: &str, list: &str) -> bool {
    words_of(text).iter().any(|word| is_in(list, word))
}

/// Whether `text` has one of the words of `list`, and otherwise only those of `beside` and fillers.
pub(crate) fn says_only(text: &str, list: &str, beside: &str) -> bool {
    let is_known = |word: &String| [list, beside, FILLERS].iter().any(|list| is_in(list, word));
    mentions(text, list) && words_of(text).iter().all(is_known)
}

/// Whether less of the outcome with this name is likely to be better.
pub(crate) fn is_burden(outcome: &str) -> bool {
    mentions(outcome, BURDEN) && !mentions(outcome, RELIEF)
}

/// What a row is called that is no project.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Label {
    Budget,
    Sum,
    /// An average or a subtotal.
    Statistic,
    Comment,
}

impl Label {
    pub fn of(cell: &str) -> Option<Self> {
        let before_unit = cell.split(['(', '[']).next().unwrap_or_default();
        let words: Vec<&str> = before_unit.split_whitespace().filter(|word| !is_money(word)).collect();
        let text = words.join(" ");
        if cell.starts_with('\'') {
            None
        } else if cell.starts_with('#') && !cell[1..].starts_with(|c: char| c.is_ascii_digit()) {
            Some(Self::Comment)
        } else if says_only(&text, BUDGET, "") {
            Some(Self::Budget)
        } else if says_only(&text, STATISTIC, BESIDE_SUM) {
            Some(Self::Statistic)
        } else {
            says_only(&text, SUM, BESIDE_SUM).then_some(Self::Sum)
        }
    }
}

/// Whether it starts like the name of a sum, as "Total 2026" and "Total quality" do.
pub(crate) fn starts_like_sum(name: &str) -> bool {
    !name.starts_with('\'') && words_of(name).first().is_some_and(|word| is_in(SUM, word))
}

/// Whether a project's name must be written after an apostrophe, lest its row be taken for something else.
pub(crate) fn needs_apostrophe(name: &str) -> bool {
    let bare = name.trim_start_matches('\'');
    bare.is_empty() || Label::of(bare).is_some() || starts_like_sum(bare)
}
