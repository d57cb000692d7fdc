package org.shiftwave.verification.theorems;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

/** Random ingredients of a problem, from one seed. */
final class Draw {
    private final SplittableRandom random;

    Draw(long seed) {
        random = new SplittableRandom(seed);
    }

    double between(double least, double most) {
        return random.nextDouble(least, most);
    }

    double sign() {
        return random.nextBoolean() ? 1 : -1;
    }

    double[] vector(int size) {
        return random.doubles(size, -1, 1).toArray();
    }

    /** A smooth field with values in a range. It need not be periodic: the theorems hold for nodal values. */
    Field field(int dimension, double least, double most) {
        Field phase = Field.of(between(0, 6));
        for (int axis = 0; axis < dimension; axis++) {
            phase = phase.plus(Field.of(Variable.coordinate(axis)).times(between(1, 4)));
        }
        return phase.sin().times((most - least) / 2).plus((most + least) / 2);
    }

    /** The paper's scheme on unequal elements, still without an equation or boundary conditions. */
    Problem scheme(int dimension) {
        double[][] edges = new double[dimension][];
        for (int axis = 0; axis < dimension; axis++) {
            edges[axis] = random.doubles(1 + random.nextInt(1, dimension == 1 ? 7 : 4), 0.2, 1)
                    .toArray();
            Arrays.parallelPrefix(edges[axis], Double::sum);
        }
        return Problem.on(Mesh.ofEdges(edges), random.nextInt(1, dimension == 1 ? 13 : 5))
                .operator("spectral")
                .quadrature("gll")
                .flux("central")
                .integrator("rk4")
                .initial(Field.ZERO, Field.ZERO)
                .end(1)
                .paperStep();
    }

    /** The same with any of the operators. */
    Problem anyScheme(int dimension) {
        Problem problem = scheme(dimension);
        return switch (random.nextInt(dimension == 1 ? 4 : 3)) {
            case 0 -> problem;
            case 1 -> problem.quadrature("gauss");
            case 2 -> problem.quadrature("radau");
            default ->
                problem.operator(Choice.of("fd").with("order", 2 * random.nextInt(1, 4)))
                        .degree(random.nextInt(14, 24));
        };
    }

    static Choice equation(List<Field> a, Field b) {
        return Choice.of("shifted-wave").with("a", a).with("b", b);
    }
}
