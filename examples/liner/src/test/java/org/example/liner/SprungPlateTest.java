package org.example.liner;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import org.example.liner.Echo.Complex;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.app.Case;
import org.shiftwave.tck.NonlocalBoundaryContract;

class SprungPlateTest extends NonlocalBoundaryContract {
    @Override
    protected BoundaryPlugin plugin() {
        return new SprungPlate();
    }

    @Test
    void reflectsAPlaneWaveAsAMassOnASpring() {
        Case tube = Case.of(Path.of("tube.toml"))
                .with("boundary.xmax", Map.of("name", "plate", "mass", 0.1, "stiffness", 4));
        Echo echo = Echo.of(tube, -1, -0.9);
        for (double omega = 0.5; omega <= 16; omega += 0.25) {
            Complex exact = Echo.ofImpedance(new Complex(0, 4 / omega - 0.1 * omega), 1);
            assertEquals(0, echo.at(omega, 1).minus(exact).abs(), 1e-3, "at " + omega);
        }
    }
}
