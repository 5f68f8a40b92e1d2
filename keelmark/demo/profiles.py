"""The drawings that show the whole length: arrangement, construction and a plain outline."""

from itertools import pairwise

from keelmark.demo.canvas import (
    CHAIN,
    HIDDEN,
    SOLID,
    THICK,
    THIN,
    Canvas,
    Point,
    View,
    scale_to_fit,
)
from keelmark.demo.hull import FRAME_SPACING, Hull, millimetres, mirrored, trace
from keelmark.demo.sheet import Column, Heading

SPACES = ("STEERING", "ENGINE ROOM", "TANK SPACE", "CREW", "STORE", "PEAK")
TRANSOM, MIDDLE = 28, 163


def general_arrangement(canvas: Canvas, hull: Hull, heading: Heading) -> int:
    scale = scale_to_fit((hull.overall, 272), (hull.breadth, 64), (2.7 * hull.depth, 82))
    profile = Profile(canvas, hull, View(TRANSOM, 198, scale))
    profile.outside()
    profile.machinery()
    profile.bulkheads(dash=HIDDEN)
    profile.frame_scale()
    canvas.caption((MIDDLE, 177), "PROFILE", f"1:{scale}")
    deck = Plan(canvas, hull, View(TRANSOM, 136, scale))
    deck.outline()
    deck.fittings()
    canvas.caption((deck.at(1.02, 0)[0], 110), "MAIN DECK", f"1:{scale}")
    below = Plan(canvas, hull, View(TRANSOM, 60, scale))
    below.outline()
    below.bulkheads()
    below.spaces()
    canvas.caption((below.at(1.02, 0)[0], 34), "BELOW DECK", f"1:{scale}")
    _tables(canvas, hull, "Hatches on the main deck are weathertight.")
    return scale


def construction_profile(canvas: Canvas, hull: Hull, heading: Heading) -> int:
    scale = scale_to_fit((hull.overall, 272), (hull.breadth, 80), (1.3 * hull.depth, 55))
    profile = Profile(canvas, hull, View(TRANSOM, 196, scale))
    profile.structure()
    profile.frame_scale()
    canvas.caption((MIDDLE, 172), "CONSTRUCTION PROFILE", f"AT THE CENTRE LINE, 1:{scale}")
    bottom = Plan(canvas, hull, View(TRANSOM, 105, scale))
    bottom.outline()
    bottom.structure()
    canvas.caption((MIDDLE, 48), "BOTTOM STRUCTURE", f"1:{scale}")
    _tables(canvas, hull, "For laminates and stiffeners, see the midship section.")
    return scale


def outline_sheet(canvas: Canvas, hull: Hull, heading: Heading) -> int:
    scale = scale_to_fit((hull.overall, 272), (hull.breadth, 70), (2.7 * hull.depth, 90))
    profile = Profile(canvas, hull, View(TRANSOM, 180, scale))
    profile.outside()
    profile.frame_scale()
    profile.lengths()
    canvas.caption((MIDDLE, 140), "OUTLINE PROFILE", f"1:{scale}")
    deck = Plan(canvas, hull, View(TRANSOM, 85, scale))
    deck.outline()
    deck.fittings()
    canvas.caption((MIDDLE, 36), "KEY PLAN", f"1:{scale}")
    _tables(canvas, hull, f"This outline stands in for: {heading.title}.")
    return scale


def _tables(canvas: Canvas, hull: Hull, note: str) -> None:
    column = Column(canvas)
    column.particulars(hull)
    frames = [round(x / FRAME_SPACING) for x in (0, *hull.bulkheads)]
    extents = [f"Frames {a} to {b}" for a, b in pairwise(frames)] + [f"Frame {frames[-1]} to stem"]
    rows = [(space.capitalize(), extent) for space, extent in zip(SPACES, extents, strict=True)]
    column.table("WATERTIGHT COMPARTMENTS", rows, (0, 56))
    column.notes("Frames are numbered from the transom.", note)


class Projection:
    def __init__(self, canvas: Canvas, hull: Hull, view: View) -> None:
        self.canvas, self.hull, self.view = canvas, hull, view
        self.web_frames = [x for x in hull.frames[3::3] if x < hull.bulkheads[-1]]


class Profile(Projection):
    def at(self, along: float, up: float) -> Point:
        """A place as fractions of the length and of the depth."""
        return self.view(along * self.hull.length, up * self.hull.depth)

    def shell(self) -> None:
        canvas, hull, view = self.canvas, self.hull, self.view
        outline = trace(hull.keel, 0, hull.overall) + trace(hull.sheer, hull.overall, 0)
        canvas.shape(*view.all(outline), weight=THICK, grey=1)
        canvas.line(*view.all(trace(hull.chine, 0, hull.chine_end)))
        (aft, water), (forward, _) = view(0, hull.draught), view(hull.overall, 0)
        canvas.line((aft - 12, water), (forward, water), weight=THIN, dash=CHAIN)
        canvas.text((aft - 12, water + 1), "DWL", 2.2)

    def outside(self) -> None:
        canvas, hull, view, at = self.canvas, self.hull, self.view, self.at
        canvas.shape(at(0.66, 1), at(0.66, 1.42), at(0.8, 1.38), at(0.84, 1))
        canvas.shape(
            at(0.39, 1), at(0.41, 1.9), at(0.645, 1.9), at(0.69, 1.41), at(0.69, 1), grey=1
        )
        canvas.shape(at(0.38, 1.9), at(0.385, 1.96), at(0.64, 1.96), at(0.66, 1.9), grey=1)
        for aft in (0.475, 0.53):
            canvas.box(at(aft, 1.48), at(aft + 0.047, 1.78), grey=0.85)
        canvas.shape(at(0.585, 1.48), at(0.585, 1.78), at(0.644, 1.78), at(0.672, 1.48), grey=0.85)
        canvas.box(at(0.425, 1.08), at(0.46, 1.8), THIN)
        canvas.shape(at(0.5, 1.96), at(0.48, 2.6), at(0.486, 2.6), at(0.525, 1.96))
        canvas.box(at(0.512, 2.2), at(0.55, 2.22), THIN)
        canvas.box(at(0.522, 2.22), at(0.547, 2.29), THIN)
        self.shell()
        for rise in (-0.06, 0.17, 0.34):
            rail = trace(hull.sheer, 0, hull.overall - 0.02 * hull.length)
            canvas.line(*view.all([(x, z + rise * hull.depth) for x, z in rail]), weight=THIN)
        for x, z in rail[::3]:
            canvas.line(view(x, z), view(x, z + 0.34 * hull.depth), weight=THIN)
        for along in (0.56, 0.62, 0.68):
            canvas.circle(at(along, 0.81), at(0, 0.05)[1] - view.y, grey=0.85)

    def machinery(self) -> None:
        canvas, at = self.canvas, self.at
        canvas.box(at(0.23, 0.25), at(0.33, 0.7), THIN, HIDDEN)
        canvas.box(at(0.2, 0.22), at(0.23, 0.48), THIN, HIDDEN)
        canvas.box(at(0.4, 0.2), at(0.48, 0.75), THIN, HIDDEN)
        canvas.line(at(0.2, 0.27), at(0.05, -0.15), dash=CHAIN)
        blades = [(0.044, -0.03), (0.052, -0.03), (0.048, -0.27), (0.056, -0.27)]
        canvas.shape(*(at(*corner) for corner in blades), weight=THIN, grey=0.6)
        canvas.shape(at(0.008, 0), at(0.012, -0.27), at(0.03, -0.27), at(0.035, 0))
        canvas.text(at(0.28, 0.42), "ENGINES", 2.2, "centre")
        canvas.text(at(0.44, 0.42), "FUEL", 2.2, "centre")

    def bulkheads(self, weight: float = 0.35, dash: str = SOLID) -> None:
        for x in self.hull.bulkheads:
            ends = self.view(x, self.hull.keel(x)), self.view(x, self.hull.sheer(x))
            self.canvas.line(*ends, weight=weight, dash=dash)

    def structure(self) -> None:
        canvas, hull, view = self.canvas, self.hull, self.view
        collision = hull.bulkheads[-1]

        def side(x: float, part: float) -> Point:
            return view(x, hull.chine(x) + part * (hull.sheer(x) - hull.chine(x)))

        self.shell()
        keel, deck = trace(hull.keel, 0, collision), trace(hull.sheer, collision, 0)
        for edge, rise in ((keel, 0.8 * hull.chine(0)), (deck, -0.08 * hull.depth)):
            girder = edge + [(x, z + rise) for x, z in reversed(edge)]
            canvas.shape(*view.all(girder), grey=0.85)
        for part in (0.2, 0.4, 0.6, 0.8):
            canvas.line(*(side(x, part) for x in hull.frames), weight=THIN, dash=HIDDEN)
        for x in self.web_frames:
            canvas.line(view(x, hull.keel(x)), view(x, hull.sheer(x)))
        self.bulkheads(weight=0.9)
        above = view(0, hull.sheer(hull.overall))[1] + 8
        labels = [
            (side(hull.bulkheads[0], 0.7), "WATERTIGHT BULKHEAD"),
            (side(self.web_frames[len(self.web_frames) // 3], 0.7), "WEB FRAME"),
            (self.at(0.55, 0.96), "DECK GIRDER"),
            (side(collision, 0.7), "COLLISION BULKHEAD"),
        ]
        for tip, text in labels:
            canvas.leader(tip, (tip[0] + 8, above), text)

    def frame_scale(self) -> None:
        y = self.view.y - 11
        self.canvas.line((self.view.x, y), (self.at(1, 0)[0], y), weight=THIN)
        for number, station in enumerate(self.hull.frames):
            x = self.view(station, 0)[0]
            self.canvas.line((x, y), (x, y + (1 if number % 5 else 2)), weight=THIN)
            if number % 5 == 0:
                self.canvas.text((x, y - 3), str(number), 2.2, "centre")

    def lengths(self) -> None:
        hull, view = self.hull, self.view
        for name, x, drop in (("L", hull.length, 22), ("LOA", hull.overall, 29)):
            ends = (view.x, view.y - 14), view(x, hull.keel(x))
            self.canvas.dimension_across(*ends, view.y - drop, f"{name} = {millimetres(x)}")


class Plan(Projection):
    def at(self, along: float, out: float) -> Point:
        """A place as fractions of the length and of the half breadth."""
        return self.view(along * self.hull.length, out * self.hull.breadth / 2)

    def outline(self) -> None:
        edge = trace(self.hull.half_deck, 0, self.hull.overall)
        self.canvas.shape(*self.view.all(edge + mirrored(edge)), weight=THICK)
        self.canvas.line(self.at(-0.03, 0), self.at(1.1, 0), weight=THIN, dash=CHAIN)
        self.canvas.text((self.at(-0.03, 0)[0], self.view.y + 1), "CL", 2.2)

    def bulkheads(self) -> None:
        for x in self.hull.bulkheads:
            half = self.hull.half_deck(x)
            self.canvas.line(self.view(x, -half), self.view(x, half), weight=0.8)

    def fittings(self) -> None:
        canvas, at = self.canvas, self.at
        self._symmetric((0.69, 0.52), (0.8, 0.42), (0.84, 0.25))
        self._symmetric((0.39, 0.68), (0.65, 0.66), (0.69, 0.52))
        canvas.text(at(0.52, 0.1), "WHEELHOUSE", 2.6, "centre")
        canvas.box(at(0.64, -0.45), at(0.67, 0.45), THIN, grey=0.85)
        canvas.box(at(0.41, -0.6), at(0.53, -0.36), THIN)
        canvas.box(at(0.41, 0.6), at(0.53, 0.36), THIN)
        for aft, forward, half in ((0.035, 0.07, 0.14), (0.2, 0.34, 0.55), (0.93, 0.96, 0.12)):
            canvas.box(at(aft, -half), at(forward, half))
            canvas.line(at(aft, -half), at(forward, half), weight=THIN)
            canvas.line(at(aft, half), at(forward, -half), weight=THIN)
        canvas.text(at(0.27, 0.62), "ENGINE HATCH", 2.2, "centre")
        for side in (-1, 1):
            canvas.box(at(0.595, 0.14 * side), at(0.62, 0.36 * side), THIN)
            for along, out in ((0.03, 0.8), (0.35, 0.88), (0.92, 0.46)):
                for bitt in (along, along + 0.014):
                    canvas.circle(at(bitt, side * out), 0.9, grey=0.4)

    def spaces(self) -> None:
        canvas, hull, at = self.canvas, self.hull, self.at
        for space, (aft, forward) in zip(
            SPACES, pairwise([0, *hull.bulkheads, 1.03 * hull.length]), strict=True
        ):
            x, y = self.view((aft + forward) / 2, 0)
            room = self.view(forward - aft, 0)[0] - self.view.x - 2
            canvas.text((x, y + 1.2), space, 2.6, "centre", room=room)
        for side in (-1, 1):
            canvas.line(at(0.04, 0.4 * side), at(0.2, 0.4 * side), weight=THIN, dash=CHAIN)
            canvas.box(at(0.2, 0.3 * side), at(0.23, 0.5 * side), grey=0.85)
            for aft, forward, inner, outer, name, grey in (
                (0.23, 0.33, 0.22, 0.58, "ENGINE", 0.85),
                (0.41, 0.48, 0.25, 0.8, "FUEL", 0.95),
                (0.53, 0.615, 0.45, 0.76, "BERTH", 1),
                (0.615, 0.7, 0.45, 0.76, "BERTH", 1),
                (0.745, 0.8, 0.2, 0.52, "WATER", 0.95),
            ):
                canvas.box(at(aft, inner * side), at(forward, outer * side), grey=grey)
                x, y = at((aft + forward) / 2, side * (inner + outer) / 2)
                canvas.text((x, y - 0.8), name, 2.2, "centre")

    def structure(self) -> None:
        canvas, hull, view = self.canvas, self.hull, self.view
        chine = trace(hull.half_chine, 0, hull.chine_end)
        canvas.line(*view.all(chine + mirrored(chine)))
        for x in self.web_frames:
            canvas.line(view(x, -hull.half_deck(x)), view(x, hull.half_deck(x)))
        run = trace(hull.half_chine, 0, hull.bulkheads[-1])
        for part in (-0.8, -0.62, -0.22, 0.22, 0.62, 0.8):
            canvas.line(*view.all([(x, part * y) for x, y in run]), weight=THIN, dash=HIDDEN)
        for part in (-0.42, 0, 0.42):
            edges = [(x, part * y + hull.breadth / 80) for x, y in run]
            edges += [(x, part * y - hull.breadth / 80) for x, y in reversed(run)]
            canvas.shape(*view.all(edges), grey=0.85)
        self.bulkheads()
        above = self.at(0, 1)[1] + 8
        for along, part, text in (
            (0.05, 0.8, "BOTTOM LONGITUDINAL"),
            (0.27, 0.42, "SIDE GIRDER AND ENGINE BED"),
            (0.55, 0, "CENTRE GIRDER"),
            (0.8, 1, "CHINE"),
        ):
            tip = view(along * hull.length, part * hull.half_chine(along * hull.length))
            canvas.leader(tip, (tip[0] + 8, above), text)

    def _symmetric(self, *corners: Point) -> None:
        outline = [*corners, *mirrored(list(corners))]
        self.canvas.shape(*(self.at(*corner) for corner in outline))
