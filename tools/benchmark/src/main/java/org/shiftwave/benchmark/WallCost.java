package org.shiftwave.benchmark;

import java.util.List;
import org.shiftwave.solver.problem.Problem;

/** The cost of walls with an impedance over that of open faces. */
final class WallCost {
    private static final double AT_REST = 1.5;

    private static final String ROOM = """
            equation = { model = "acoustics", sound_speed = 343, flow = [%s, 0, 0] }
            mesh = { lower = [0, 0, 0], upper = [6, 5, 4], elements = [12, 10, 8] }
            scheme = { degree = 4, flux = "upwind" }
            boundary = { x = "open", default = %s }
            initial.u = "exp(-(x - 3)^2 - (y - 2)^2 - (z - 2)^2)"
            time = { end = 1, step = 1e-5, integrator = "rk4" }
            """;

    private static final String REAL = "{ name = \"impedance\", value = 4 }";
    private static final String FITTED = "{ name = \"impedance\", absorption = { 125 = 0.1, 250 = 0.3, 500 = 0.6 } }";

    private WallCost() {}

    static void print(WarmTimer timer, Tables tables) {
        tables.beginChecks(
                "Walls",
                "The cost of a step with four walls over that with open faces, for 120,000 nodes on one thread.");
        for (String wall : List.of(REAL, FITTED)) {
            tables.checkAtMost(
                    wall.equals(REAL) ? "a real impedance" : "a fit to absorption", ratio(timer, 0, wall), AT_REST);
        }
        tables.row("a real impedance at Mach 0.3", ratio(timer, 103, REAL), Tables.NONE);
    }

    private static double ratio(WarmTimer timer, int flow, String wall) {
        Problem open = timer.problem(ROOM.formatted(flow, "\"open\""));
        return timer.ratio(timer.problem(ROOM.formatted(flow, wall)), open);
    }
}
