//! What the places' signs say, and on which side each would rather stand.

use super::buildings::footprint;
use super::placement::MapGeometry;
use super::signs::{GAPS, Sign, Signs};
use crate::tsptw::Instance;
use crate::views::geometry::{Segment, Spot};
use crate::views::lettering::{Ink, fitted, wrapped};
use crate::views::obstacles::{Obstacles, SIDES};
use crate::views::scene::{SMALL, Scene};

const LONGEST_NAME: f64 = 170.0;
/// A name that finds no room is wrapped at this share of its width.
const WRAPPED_SHARE: f64 = 0.7;
const MOST_ARRANGEMENTS: usize = 4;

/// One wording of a place's sign. The last of them is blank.
struct Wording {
    sign: Sign,
    sides: [Spot; 16],
    /// How much it leaves out: 1 for the name and 2 for the hours.
    loss: usize,
}

/// All signs, put up in one order.
struct SignPlacement {
    obstacles: Obstacles,
    signs: Signs,
    signed: Vec<usize>,
    /// The places whose signs leave something out, and how much.
    shortened: Vec<(usize, usize)>,
}

impl SignPlacement {
    fn new(obstacles: &Obstacles, signs: &Signs, order: &[usize], wordings: &[Vec<Wording>]) -> Self {
        let mut arrangement =
            Self { obstacles: obstacles.clone(), signs: signs.clone(), signed: Vec::new(), shortened: Vec::new() };
        for &place in order {
            let mut worded = wordings[place].iter().filter(|wording| !wording.sign.lines.is_empty());
            let taken = worded
                .find(|wording| arrangement.signs.put_up(&mut arrangement.obstacles, &wording.sign, &wording.sides));
            arrangement.signed.extend(taken.map(|_| place));
            let loss = taken.or(wordings[place].last()).map_or(0, |wording| wording.loss);
            arrangement.shortened.extend((loss > 0).then_some((place, loss)));
        }
        arrangement
    }

    fn loss(&self) -> usize {
        self.shortened.iter().map(|(_, loss)| loss).sum()
    }
}

pub(super) struct Names<'a> {
    pub instance: &'a Instance,
    pub map: &'a MapGeometry,
    /// The place that is pointed at. It always gets a sign.
    pub lit: Option<usize>,
}

impl Names<'_> {
    pub fn put_up(&self, scene: &mut Scene, signs: &mut Signs) {
        let signed = if self.map.has_signs { self.put_up_all(scene, signs) } else { Vec::new() };
        if let Some(place) = self.lit.filter(|place| *place < self.map.spots.len() && !signed.contains(place)) {
            let lines = self.lines(scene, vec![self.name(place)], self.instance.window_text(place));
            let sign = self.sign(scene, place, lines);
            signs.put_up_at_any_rate(&mut scene.obstacles, &sign, &SIDES);
        }
    }

    /// Places choose their room in turn. One that gets too little goes first in another arrangement, and the arrangement that
    /// leaves out the least is kept. Returns the places that have a sign.
    fn put_up_all(&self, scene: &mut Scene, signs: &mut Signs) -> Vec<usize> {
        let roads: Vec<Segment> = self.map.pairs().collect();
        let mut order: Vec<usize> = (0..self.map.spots.len()).collect();
        // Hours matter most, and the depot can be told by its looks.
        order.sort_by_key(|&place| (place == 0, !self.instance.place(place).has_window()));
        let wordings: Vec<_> = (0..order.len()).map(|place| self.wordings(scene, place, &roads)).collect();
        let mut arrangements = Vec::new();
        for _ in 0..MOST_ARRANGEMENTS {
            let arrangement = SignPlacement::new(&scene.obstacles, signs, &order, &wordings);
            let loser = arrangement.shortened.iter().rev().max_by_key(|(_, loss)| *loss).map(|&(place, _)| place);
            arrangements.push(arrangement);
            let Some(loser) = loser else { break };
            order.sort_by_key(|&place| place != loser);
        }
        let Some(best) = arrangements.into_iter().min_by_key(SignPlacement::loss) else { return Vec::new() };
        scene.obstacles = best.obstacles;
        *signs = best.signs;
        best.signed
    }

    /// A sign wraps its name and then sheds a line before it lets a road cross it.
    fn wordings(&self, scene: &Scene, place: usize, roads: &[Segment]) -> Vec<Wording> {
        let is_lit = self.lit == Some(place);
        let has_only_a_number =
            (1..=self.instance.customers()).contains(&place) && self.instance.place(place).name.is_empty();
        let name = if has_only_a_number && !is_lit { String::new() } else { self.name(place) };
        let hours = if place == 0 && !is_lit { String::new() } else { self.instance.window_text(place) };
        if name.is_empty() && hours.is_empty() {
            return Vec::new();
        }
        let fullest = self.sign(scene, place, self.lines(scene, vec![name.clone()], hours.clone()));
        let sides = self.quietest_sides(&fullest, roads);
        let ink = Ink::plain(scene.palette.ink);
        let narrow_name = wrapped(&name, ink, WRAPPED_SHARE * ink.width(&name));
        let name_loss = usize::from(!name.is_empty());
        let hours_loss = 2 * usize::from(!hours.is_empty());
        let mut texts = vec![(vec![name.clone()], hours.clone(), 0), (narrow_name, hours.clone(), 0)];
        if !is_lit {
            texts.push((Vec::new(), hours, name_loss));
            texts.push((vec![name], String::new(), hours_loss));
        }
        texts.push((Vec::new(), String::new(), name_loss + hours_loss));
        let wording = |(name, hours, loss)| Wording {
            sign: self.sign(scene, place, self.lines(scene, name, hours)),
            sides,
            loss,
        };
        texts.dedup();
        texts.into_iter().map(wording).collect()
    }

    fn name(&self, place: usize) -> String {
        fitted(&self.instance.label(place), SMALL, LONGEST_NAME)
    }

    fn lines(&self, scene: &Scene, name: Vec<String>, hours: String) -> Vec<(String, Ink)> {
        let name_lines = name.into_iter().map(|line| (line, Ink::plain(scene.palette.ink)));
        name_lines.chain([(hours, Ink::plain(scene.palette.window))]).filter(|(text, _)| !text.is_empty()).collect()
    }

    fn sign(&self, scene: &Scene, place: usize, lines: Vec<(String, Ink)>) -> Sign {
        let palette = scene.palette;
        let edge = if self.lit == Some(place) { palette.accent } else { palette.town.roof.faded(0.55) };
        Sign { thing: footprint(self.map.spots[place], self.map.radius), lines, edge }
    }

    /// The sides that the fewest of all possible roads cross come first, so a sign seldom moves when the tour changes.
    fn quietest_sides(&self, sign: &Sign, roads: &[Segment]) -> [Spot; 16] {
        let wanted = sign.beside(&SIDES);
        let mut sides = SIDES;
        sides.sort_by_cached_key(|&side| {
            let room = wanted.on(side, GAPS[0]).pushed_into(self.map.ground).grown(GAPS[0]);
            roads.iter().filter(|&&road| room.is_crossed_by(road)).count()
        });
        sides
    }
}
