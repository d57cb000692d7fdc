package org.example.application;

import com.google.inject.name.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.*;
import org.shiftwave.solver.*;
import org.shiftwave.solver.problem.*;

/** Uses a plugin of each kind from a folder, and Guice overrides. Its main method prints figures.properties. */
public final class Application {
    public static void main(String[] args) {
        figures(Path.of(args[0])).forEach((name, value) -> System.out.println(name + " = " + value));
    }

    public static Map<String, Double> figures(Path plugins) {
        Map<String, Double> figures = new TreeMap<>();
        Shiftwave shiftwave = Shiftwave.create(plugins).withThreads(1);
        Field wave = Field.X.times(2).plus(Field.Y).minus(Field.T.times(Math.sqrt(6))).sin();

        Mesh bent = Mesh.box(new double[] {0, 0}, new double[] {1, 1}, 3, 2)
                .mapped(List.of(Field.X.plus(Field.Y.pow(2).times(0.2)), Field.Y));
        Problem all = Problem.on(bent, 3)
                .equation(Choice.of("my-equation").with("mass", Field.ONE))
                .operator("spectral").quadrature("my-quadrature").integrator("my-integrator")
                .flux(Choice.of("my-flux").with("strength", 0.3))
                .boundaries("open").boundary(Face.YMAX, Choice.of("my-boundary").with("stiffness", 2))
                .observer(Choice.of("my-observer"))
                .exact(wave).end(0.1).step(0.005);
        try (Simulation simulation = shiftwave.start(all)) {
            note(figures, "plugins", simulation.runObservingEvery(0.033));
            figures.put("plugins.rows", (double) simulation.series().get("t").length);
            figures.put("plugins.rms", simulation.series().get("rms")[2]);
        }
        try (Simulation simulation = shiftwave.start(all.operator("my-operator").degree(5))) {
            note(figures, "operator", simulation.advanceTo(0.0525));
        }

        Problem open = Problem.on(Mesh.ofEdges(new double[] {0, 0.4, 1}, new double[] {0, 0.5, 0.8, 1}), 3)
                .operator("spectral").quadrature("gll").flux("upwind").integrator("rk4").boundaries("open")
                .initial(Field.of((x, y, z) -> Math.cos(2 * x + y)), Field.ZERO).exact(wave)
                .pointSource(Field.T.sin(), 0.3, 0.6).damping(Field.of(0.1))
                .end(0.2).step(0.005);
        Equation stream = () -> Coefficients.of(List.of(Field.of(-0.3), Field.ZERO), Field.X.times(0.5).plus(1))
                .withRho(Field.of(1.2)).withSource(Field.U.sin().times(-1));
        Boundary spring = (face, fStar) -> {
            for (int i = 0; i < face.size(); i++) {
                double stiffness = (face.face() == Face.YMIN ? 2 : 5) + face.position(0)[i] * face.normal(1)[i];
                fStar[i] = face.data().flux()[i] - stiffness * (face.inside().u()[i] - face.data().u()[i]);
            }
        };
        Shiftwave overridden = shiftwave.withOverrides(binder -> {
            binder.bind(Equation.class).toInstance(stream);
            binder.bind(Boundary.class).annotatedWith(Names.named("ymin")).toInstance(spring);
            binder.bind(Boundary.class).annotatedWith(Names.named("ymax")).toInstance(spring);
        });
        try (Simulation simulation = overridden.start(open)) {
            note(figures, "overrides", simulation.run(solution -> new double[0]));
            figures.put("overrides.steps", (double) simulation.steps());
        }
        return figures;
    }

    private static void note(Map<String, Double> figures, String run, Solution solution) {
        figures.put(run + ".time", solution.time());
        figures.put(run + ".energy", solution.energy());
        figures.put(run + ".momentum", solution.momentum());
        figures.put(run + ".error", solution.l2Error().orElseThrow());
        figures.put(run + ".rate", solution.valueAt("u_t", 0.7, 0.3));
        figures.put(run + ".largest", solution.maximum(Field.W.times(Field.X)));
        // The order of the nodes is part of the promise.
        for (int node : new int[] {1, 6, 21, 58, 90}) {
            figures.put(run + ".x" + node, solution.positions(0)[node]);
            figures.put(run + ".u" + node, solution.values("u")[node]);
        }
    }
}
