//! A report as JSON.

use super::indicator::Indicator;
use super::job::CHECKPOINTS;
use super::report::{InstanceReport, Report, Scores, Test};
use super::statistics::mark;
use crate::any_instance::ProblemKind;
use crate::formats::json::{number, numbers, object, pretty};
use serde_json::Value;
use strum::VariantArray;

impl Report {
    /// Everything: each run's scores, the tests, the convergence curves and the attainment curves.
    pub fn to_json(&self) -> String {
        pretty(&object([
            ("version", 1.into()),
            ("algorithms", self.algorithms.iter().map(|algorithm| algorithm.name()).collect()),
            ("runs", self.runs.into()),
            ("evaluations", self.evaluations.into()),
            ("seed", self.seed.into()),
            ("complete", self.is_complete().into()),
            ("checkpoints", numbers(&CHECKPOINTS.map(|share| (share * self.evaluations as f64).round()))),
            ("instances", self.instances.iter().map(|instance| self.instance_json(instance)).collect()),
        ]))
    }

    fn instance_json(&self, instance: &InstanceReport) -> Value {
        let name = |algorithm: usize| self.algorithms[algorithm].name();
        let each = |value: &dyn Fn(&Scores) -> Value| {
            object(instance.scores.iter().enumerate().map(|(index, scores)| (name(index), value(scores))))
        };
        let test = |indicator: Indicator, test: Test| {
            let mut fields = object([
                ("a", name(test.pair.0).into()),
                ("b", name(test.pair.1).into()),
                ("metric", indicator.name().into()),
            ]);
            fields["p"] = test.p.map(number).into();
            fields["mark"] = test.p.map(mark).into();
            if let Some(better) = test.better {
                fields["better"] = name(better).into();
            }
            fields
        };
        let numbers_or_nulls = |values: &[f64], count: usize| {
            if instance.has_no_tour() { vec![Value::Null; count].into() } else { numbers(values) }
        };
        let tests = Indicator::VARIANTS
            .iter()
            .flat_map(|&indicator| instance.tests(indicator).into_iter().map(move |one| test(indicator, one)));
        let mut fields = vec![
            ("name", instance.name.as_str().into()),
            ("front_size", instance.reference.len().into()),
            ("reference", if instance.exact { "exact" } else { "best-found" }.into()),
            ("reference_point", numbers(&instance.corner)),
        ];
        if self.problem != ProblemKind::Tours {
            fields.push(("problem", self.problem.to_string().into()));
            fields.push(("goals", instance.goals.iter().map(|goal| goal.name.in_english()).collect()));
        }
        fields.extend(Indicator::VARIANTS.iter().map(|&indicator| {
            (indicator.name(), each(&|scores| numbers_or_nulls(scores.of(indicator), scores.runs())))
        }));
        fields.extend([
            ("tests", tests.collect()),
            (
                "convergence",
                object(Indicator::FOLLOWED.map(|indicator| {
                    (
                        indicator.name(),
                        each(&|scores| numbers_or_nulls(scores.convergence(indicator), CHECKPOINTS.len())),
                    )
                })),
            ),
            ("median_attainment", each(&|scores| scores.attainment.iter().map(|corner| numbers(corner)).collect())),
        ]);
        object(fields)
    }
}
