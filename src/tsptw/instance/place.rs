//! A depot, a customer, or the place where the day ends.

use super::limits::{check_name, check_size};
use super::service::Service;
use super::travel::Travel;
use crate::Error;
use crate::words::{Variable, phrase};

/// A depot, a customer, or the place where the day ends. The default has no name, position, window or service time.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Place {
    pub(crate) name: String,
    /// Text for the driver, which no solver reads.
    pub(crate) address: String,
    pub(crate) remarks: String,
    /// x and y, or longitude and latitude.
    pub(crate) position: Option<[f64; 2]>,
    pub(crate) open: Option<f64>,
    pub(crate) close: Option<f64>,
    pub(crate) service: Service,
}

impl Place {
    /// A place at x and y, or at a longitude and a latitude.
    pub fn at(x: f64, y: f64) -> Self {
        Self { position: Some([x, y]), ..Self::default() }
    }

    /// The same with a name.
    pub fn with_name(self, name: impl Into<String>) -> Self {
        Self { name: name.into(), ..self }
    }

    /// The same with a window. Either end may be `None`.
    pub fn with_window(self, open: impl Into<Option<f64>>, close: impl Into<Option<f64>>) -> Self {
        Self { open: open.into(), close: close.into(), ..self }
    }

    /// The same with a service time.
    pub fn with_service(self, service: Service) -> Self {
        Self { service, ..self }
    }

    /// Its name, which may be empty.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// x and y, or longitude and latitude.
    pub fn position(&self) -> Option<[f64; 2]> {
        self.position
    }

    /// When it opens and closes.
    pub fn window(&self) -> [Option<f64>; 2] {
        [self.open, self.close]
    }

    /// How long a visit takes.
    pub fn service(&self) -> &Service {
        &self.service
    }

    pub(crate) fn has_details(&self) -> bool {
        !self.address.is_empty() || !self.remarks.is_empty()
    }

    pub(crate) fn has_window(&self) -> bool {
        self.open.is_some() || self.close.is_some()
    }

    pub(crate) fn validate(&self, travel: &Travel) -> Result<(), Error> {
        check_name(&self.name)?;
        check_name(&self.address).map_err(|error| error.at(phrase!("instance-at-address")))?;
        check_name(&self.remarks).map_err(|error| error.at(phrase!("instance-at-remarks")))?;
        self.position
            .iter()
            .flatten()
            .try_for_each(|&value| check_size(value).map_err(|error| error.at(phrase!("instance-at-position"))))?;
        [self.open, self.close]
            .into_iter()
            .flatten()
            .try_for_each(|time| check_size(time).map_err(|e| e.at(phrase!("instance-at-window"))))?;
        match (travel, self.position) {
            (Travel::Euclidean, None) => {
                return Err(Error::missing(phrase!("instance-no-x-and-y")).mend(phrase!("instance-no-x-and-y-mend")));
            }
            (Travel::Geographic { .. }, None) => {
                return Err(
                    Error::missing(phrase!("instance-no-lat-and-lon")).mend(phrase!("instance-no-lat-and-lon-mend"))
                );
            }
            (Travel::Geographic { .. }, Some([lon, lat])) if lat.abs() > 90.0 || lon.abs() > 180.0 => {
                let error = Error::out_of_range(phrase!("instance-not-on-earth", latitude = lat, longitude = lon));
                return Err(error.mend(phrase!("instance-not-on-earth-mend")));
            }
            _ => {}
        }
        self.check_window(|time| time)?;
        self.service.validate().map_err(|error| error.at(phrase!("instance-at-service")))
    }

    /// An error gives the times as `written` does.
    pub(crate) fn check_window<Time: Variable>(&self, written: fn(f64) -> Time) -> Result<(), Error> {
        match (self.open, self.close) {
            (Some(open), Some(close)) if open > close => {
                let error =
                    Error::new(phrase!("instance-window-reversed", close = written(close), open = written(open)));
                Err(error.at(phrase!("instance-at-window")).mend(phrase!("instance-window-reversed-mend")))
            }
            _ => Ok(()),
        }
    }
}
