package org.example.liner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.example.liner.Echo.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.app.Case;
import org.shiftwave.tck.BoundaryContract;

class LinerTest extends BoundaryContract {
    private static final Case OBLIQUE = Case.of(Path.of("oblique.toml"))
            .with("boundary.xmax", Map.of("name", "liner", "resistance", 0.5, "mass", 0.1, "stiffness", 4));

    @Override
    protected BoundaryPlugin plugin() {
        return new Liner();
    }

    private static Complex impedance(double omega, double mass) {
        return new Complex(0.5, 4 / omega - omega * mass);
    }

    /** The light mass is stiff: it moves far faster than any wave that the mesh holds. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.0005})
    void reflectsAsTheClosedFormOverABand(double mass) {
        Echo echo = Echo.of(Case.of(Path.of("tube.toml")).with("boundary.xmax.mass", mass), -1, -0.9);
        double worst = 0;
        for (double omega = 0.5; omega <= 16; omega += 0.25) {
            worst = Math.max(
                    worst,
                    echo.at(omega, 1)
                            .minus(Echo.ofImpedance(impedance(omega, mass), 1))
                            .abs());
        }
        assertEquals(0, worst, 1e-4);
    }

    @Test
    void reflectsAsTheClosedFormAt45Degrees() {
        double omega = 2 * Math.PI * Math.sqrt(2);
        Complex measured = Echo.of(OBLIQUE, -0.4, -0.3).at(omega, Math.sqrt(0.5));
        assertEquals(
                0,
                measured.minus(Echo.ofImpedance(impedance(omega, 0.1), Math.sqrt(0.5)))
                        .abs(),
                1e-4);
    }

    @Test
    void refusesGrazingFlow() {
        InputException refusal = assertThrows(
                InputException.class, () -> Echo.of(OBLIQUE.with("equation.flow", List.of(0, 0.3)), -0.4, -0.3));
        assertTrue(refusal.getMessage().contains("ill-posed"), refusal.getMessage());
    }
}
