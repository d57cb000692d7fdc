package org.shiftwave.einstein.equation;

import java.util.List;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.api.spi.Surroundings;

/** The column {@code constraint}: the root mean square of C_a over the mesh. */
final class ConstraintNorm implements Observer {
    private final Field square;
    private double volume = Double.NaN;

    ConstraintNorm(Field square) {
        this.square = square;
    }

    @Override
    public List<String> columns() {
        return List.of("constraint");
    }

    @Override
    public void begin(Surroundings surroundings, Solution start) {
        volume = start.integral(Field.ONE);
    }

    @Override
    public double[] observe(Solution solution) {
        return new double[] {Math.sqrt(solution.integral(square) / volume)};
    }
}
