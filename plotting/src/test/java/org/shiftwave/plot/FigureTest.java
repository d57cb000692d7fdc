package org.shiftwave.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FigureTest {
    @Test
    void aPngHasItsLineInItsColour() throws IOException {
        Figure figure = new Chart("", "x", "y")
                .line("", new double[] {0, 1}, new double[] {1, 1})
                .figure();
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(figure.png()));

        assertEquals(1440, image.getWidth());
        assertTrue(IntStream.range(0, image.getHeight()).anyMatch(y -> image.getRGB(700, y) == 0xFF0072B2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, 1e-320, 1e308, Double.NaN, Double.POSITIVE_INFINITY})
    void anyValueCanBeCharted(double value) {
        double[] values = {value, value, 1};
        for (double[] y : List.of(values, Arrays.copyOf(values, 2))) {
            Chart chart = new Chart("<b>", "x", "y").markedLine("a", y, y);
            for (String svg :
                    List.of(chart.figure().svg(), chart.logX().logY().figure().svg())) {
                assertFalse(svg.contains("NaN") || svg.contains("Infinity") || svg.contains("<b>"), svg);
            }
        }
    }

    @Test
    void ticksAreRound() {
        assertEquals(
                List.of("0", "0.1", "0.2", "0.3"),
                List.copyOf(new Scale(0, 0.3, false).ticks(3).values()));
        assertEquals(
                List.of("1e−8", "1e−6", "1e−4"),
                List.copyOf(new Scale(2e-9, 2e-3, true).ticks(3).values()));
    }

    @Test
    void aBentSheetPutsEachValueAtItsPosition() {
        int side = 60;
        double[][] ring = new double[3][side * side];
        for (int i = 0; i < side * side; i++) {
            double radius = 1 + i % side / (side - 1.0);
            double angle = 2 * Math.PI * Math.floorDiv(i, side) / (side - 1);
            ring[0][i] = radius * Math.cos(angle);
            ring[1][i] = radius * Math.sin(angle);
        }
        Sheet sheet = new Sheet("x", "y", ring, side);
        ColourScale colours = new ColourScale(-2, 2);
        Pixels pixels = sheet.paint(ring[1], colours);

        for (int i = 0; i < pixels.indices.length; i += 7) {
            double y = sheet.y.value(1 - (Math.floorDiv(i, pixels.width) + 0.5) / pixels.height);
            double radius = Math.hypot(sheet.x.value((i % pixels.width + 0.5) / pixels.width), y);
            if (Math.abs(radius - 1.5) < 0.49) {
                assertEquals(colours.index(y) & 0xFF, pixels.indices[i] & 0xFF, 1.0);
            } else if (Math.abs(radius - 1.5) > 0.51) {
                assertEquals(0, pixels.indices[i]);
            }
        }
    }
}
