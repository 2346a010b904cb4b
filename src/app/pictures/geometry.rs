//! Where things stand in a picture.

use crate::views::chart::Chart;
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
}
