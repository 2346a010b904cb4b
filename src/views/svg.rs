//! A scene as SVG, with real text and only the features that slide and drawing programs all read.
//! Not for translation: the format of SVG.

use super::geometry::Spot;
use super::palette::Colour;
use super::scene::{Align, FONT, Scene, Shape};
use crate::text::markup;
use crate::words::digits::short;

pub(crate) fn svg(scene: &Scene) -> String {
    let (width, height, title) = (short(scene.width, 0), short(scene.height, 0), markup(&scene.summary));
    let shapes: String =
        scene.axes.iter().chain(&scene.shapes).map(|shape| element(shape, scene.palette.paper) + "\n").collect();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"{FONT}\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>{title}</title>\n\
         <rect width=\"{width}\" height=\"{height}\"{}/>\n{shapes}</svg>\n",
        paint("fill", scene.palette.paper)
    )
}

fn number(name: &str, value: f64) -> String {
    format!(" {name}=\"{}\"", short(value, 2))
}

fn paint(name: &str, colour: Colour) -> String {
    match colour.alpha {
        0.0 => format!(" {name}=\"none\""),
        1.0 => format!(" {name}=\"#{:06x}\"", colour.rgb),
        alpha => format!(" {name}=\"#{:06x}\"{}", colour.rgb, number(&format!("{name}-opacity"), alpha.into())),
    }
}

fn element(shape: &Shape, paper: Colour) -> String {
    let list = |points: &[Spot]| {
        points.iter().map(|[x, y]| format!("{},{}", short(*x, 2), short(*y, 2))).collect::<Vec<_>>().join(" ")
    };
    let stroke = |colour: Colour, width: f64| paint("stroke", colour) + &number("stroke-width", width);
    match *shape {
        Shape::Line { ref points, colour, width, dashed } => {
            let dashes = if dashed {
                format!(" stroke-dasharray=\"{}\"", list(&[[1.5 * width, 2.5 * width]]))
            } else {
                String::new()
            };
            format!("<polyline points=\"{}\" fill=\"none\"{}{dashes}/>", list(points), stroke(colour, width))
        }
        Shape::Area { ref points, colour } => {
            format!("<polygon points=\"{}\"{}/>", list(points), paint("fill", colour))
        }
        Shape::Disc { centre: [x, y], radius, fill, edge, width } => {
            format!(
                "<circle{}/>",
                [number("cx", x), number("cy", y), number("r", radius), paint("fill", fill), stroke(edge, width)]
                    .concat()
            )
        }
        Shape::Text { at, ref text, size, colour, align, bold, halo } => {
            let tag = |style: String| {
                let (turn, weight) =
                    (if align == Align::Upwards { " rotate(-90)" } else { "" }, if bold { 600 } else { 400 });
                let (anchor, place) = (["start", "middle", "end", "middle"][align as usize], list(&[at]));
                let style = number("y", 0.35 * size) + &number("font-size", size) + &style;
                format!(
                    "<text transform=\"translate({place}){turn}\" text-anchor=\"{anchor}\" font-weight=\"{weight}\"{style}>{}</text>",
                    markup(text)
                )
            };
            (if halo { tag(paint("fill", paper) + &stroke(paper, 4.0)) } else { String::new() })
                + &tag(paint("fill", colour))
        }
    }
}
