package org.shiftwave.plot;

import java.util.ArrayList;
import java.util.List;
import org.shiftwave.plot.Surface.Anchor;

/** Sheets of coloured values side by side, with one colour bar. */
public final class ColourMap {
    private static final double GAP = 22;

    private final String title;
    private final String quantity;
    private final ColourScale colours;
    private final double size;
    private final List<Mark> marks = new ArrayList<>();
    private double right;
    private double top = 38;
    private double tallest;

    /** Begins a map whose sheets are about {@code size} points across. */
    public ColourMap(String title, String quantity, ColourScale colours, double size) {
        this.title = title;
        this.quantity = quantity;
        this.colours = colours;
        this.size = size;
    }

    /** Adds a sheet to the right of the last, with a caption that may be empty. */
    public ColourMap add(Sheet sheet, double[] values, String caption) {
        double aspect = sheet.aspect();
        double height = Math.round(Math.min(size, 1.45 * size / aspect));
        double left = right + Math.ceil(Axes.tickWidth(sheet.y, height)) + 40;
        top = caption.isEmpty() ? 38 : 58;
        Area box = new Area(left, top, (double) Math.round(height * aspect), height);
        if (marks.isEmpty()) {
            marks.add(surface -> Axes.title(title, left, width() - left).drawOn(surface));
        }
        Axes axes = new Axes(box, sheet.x, sheet.y);
        Pixels pixels = sheet.paint(values, colours);
        marks.add(surface -> {
            surface.image(pixels, box);
            if (sheet.edge[0].length > 0) {
                surface.line(axes.across(sheet.edge[0]), axes.down(sheet.edge[1]), Axes.FAINT_INK, 1.1, false);
            }
            if (!caption.isEmpty()) {
                surface.text(caption, box.left(), box.top() - 12, Anchor.START, Axes.TICK_SIZE, Axes.FAINT_INK);
            }
        });
        marks.add(axes.frame(sheet.xLabel, sheet.yLabel, false));
        right = box.right() + GAP;
        tallest = Math.max(tallest, height);
        return this;
    }

    /** The room for the colour bar is the same for any labels, so that the frames of a film do not shift. */
    private double width() {
        return right + 88;
    }

    /** Lays the map out. */
    public Figure figure() {
        Area bar = new Area(right, top, 14, tallest);
        Scale scale = new Scale(colours.low(), colours.high(), false);
        Pixels ramp = new Pixels(1, 255, ColourScale.palette());
        for (int level = 0; level < 255; level++) {
            ramp.indices[level] = (byte) (255 - level);
        }
        List<Mark> all = new ArrayList<>(marks);
        all.add(surface -> {
            surface.image(ramp, bar);
            Axes.outline(surface, bar);
            surface.text(quantity, bar.left(), bar.bottom() + 15, Anchor.START, Axes.LABEL_SIZE, Axes.INK);
            Axes.uprightTicks(scale, tallest).forEach((value, label) -> {
                double at = bar.bottom() - bar.height() * scale.share(value);
                Axes.rule(surface, bar.right(), at, bar.right() + 4, at, Axes.FRAME);
                surface.text(label, bar.right() + 7, at, Anchor.START, Axes.TICK_SIZE, Axes.FAINT_INK);
            });
        });
        return new Figure(width(), top + tallest + Axes.BELOW, all, title);
    }
}
