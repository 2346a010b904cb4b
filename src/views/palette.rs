//! One colour for each meaning, told apart under colour blindness too. `www/style.css` uses the same values.

use crate::run::algorithms::Hue;

/// How strong the marks of an earlier run are.
pub(super) const GHOST: f64 = 0.4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Colour {
    pub rgb: u32,
    pub alpha: f32,
}

impl Colour {
    pub const NONE: Self = Self { rgb: 0, alpha: 0.0 };

    pub fn faded(self, share: f64) -> Self {
        // In steps, so that shapes in a row often share a colour.
        Self { alpha: (self.alpha * share.clamp(0.0, 1.0) as f32 * 24.0).round() / 24.0, ..self }
    }

    pub fn css(self) -> String {
        format!("#{:06x}{:02x}", self.rgb, (self.alpha * 255.0) as u8)
    }
}

#[derive(Debug, PartialEq)]
pub(crate) struct Palette {
    pub paper: Colour,
    pub ink: Colour,
    pub muted: Colour,
    pub grid: Colour,
    pub window: Colour,
    pub waiting: Colour,
    pub late: Colour,
    /// Whatever is inside a solver: pheromone, ants, search points.
    pub thought: Colour,
    /// The chosen tour, and the first of the lanes' hues.
    pub accent: Colour,
    pink: Colour,
    olive: Colour,
    orange: Colour,
    teal: Colour,
    slate: Colour,
    pub town: Town,
}

/// The map's scenery. These colours mean nothing, so they are all quiet.
#[derive(Debug, PartialEq)]
pub(crate) struct Town {
    pub meadow: Colour,
    /// The ground between the houses.
    pub clearing: Colour,
    pub leaves: Colour,
    pub needles: Colour,
    pub trunk: Colour,
    pub wall: Colour,
    /// For what is written on a wall, which is light in either theme.
    pub paint: Colour,
    pub roof: Colour,
    pub outline: Colour,
    pub shadow: Colour,
    pub skin: Colour,
    pub helmet: Colour,
}

impl Palette {
    pub fn hue(&self, hue: Hue) -> Colour {
        match hue {
            Hue::Blue => self.accent,
            Hue::Pink => self.pink,
            Hue::Olive => self.olive,
            Hue::Orange => self.orange,
            Hue::Teal => self.teal,
            Hue::Slate => self.slate,
        }
    }
}

const fn solid(rgb: u32) -> Colour {
    Colour { rgb, alpha: 1.0 }
}

pub(crate) const LIGHT: Palette = Palette {
    paper: solid(0xffffff),
    ink: solid(0x1b2430),
    muted: solid(0x5a6675),
    grid: solid(0xe7eaef),
    window: solid(0x00896b),
    waiting: solid(0xd18b00),
    late: solid(0xc9360f),
    thought: solid(0x8a4fd3),
    accent: solid(0x0b63c5),
    pink: solid(0xc43f8e),
    olive: solid(0x7a6a12),
    orange: solid(0xd35c00),
    teal: solid(0x00826a),
    slate: solid(0x3b3f46),
    town: Town {
        meadow: solid(0xe3efd9),
        clearing: solid(0xf8f5ea),
        leaves: solid(0xbcd9a8),
        needles: solid(0xa2c8a0),
        trunk: solid(0xb3a288),
        wall: solid(0xffffff),
        paint: solid(0x1b2430),
        roof: solid(0x94836f),
        outline: solid(0x574c40),
        shadow: Colour { rgb: 0x574c40, alpha: 0.16 },
        skin: solid(0xd9a27a),
        helmet: solid(0xffc629),
    },
};

pub(crate) const DARK: Palette = Palette {
    paper: solid(0x171d26),
    ink: solid(0xe9edf3),
    muted: solid(0x9ba7b7),
    grid: solid(0x29323f),
    window: solid(0x35c9a3),
    waiting: solid(0xf2c14b),
    late: solid(0xff7a55),
    thought: solid(0xbd95ff),
    accent: solid(0x62abff),
    pink: solid(0xf583c0),
    olive: solid(0xc9c26a),
    orange: solid(0xff9d4d),
    teal: solid(0x3fd6b0),
    slate: solid(0xd5d9df),
    town: Town {
        meadow: solid(0x182825),
        clearing: solid(0x222b36),
        leaves: solid(0x28463a),
        needles: solid(0x214039),
        trunk: solid(0x45423a),
        wall: solid(0xeee4cb),
        paint: solid(0x1b2430),
        roof: solid(0x9a8b79),
        outline: solid(0x7d7061),
        shadow: Colour { rgb: 0x000000, alpha: 0.3 },
        skin: solid(0xd9a27a),
        helmet: solid(0xffc629),
    },
};
