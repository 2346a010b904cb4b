//! Where things stand in a picture.

use crate::views::chart::Chart;
use crate::views::goals::parallel_axes::ParallelAxes;
use crate::views::goals::scatter::ScatterGeometry;
use crate::views::portfolio::projects::ProjectsGeometry;
use crate::views::tours::map::MapGeometry;
use crate::views::tours::timeline::TimelineGeometry;

/// Where things ended up in a picture, for pointing at them.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Geometry {
    #[default]
    Plain,
    Map(MapGeometry),
    Front(Chart),
    Timeline(TimelineGeometry),
    Scatter(ScatterGeometry),
    Parallel(ParallelAxes),
    Projects(ProjectsGeometry),
}
