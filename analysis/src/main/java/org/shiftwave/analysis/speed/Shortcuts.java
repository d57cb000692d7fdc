package org.shiftwave.analysis.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.assembly.Assembler;
import org.shiftwave.solver.control.Dynamics;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.method.StabilityRegion;
import org.shiftwave.solver.method.StepPlan;
import org.shiftwave.solver.problem.Problem;

/** Finds settings with which a case would be much faster. They are advice, and not warnings: the answer is right as it is. */
public final class Shortcuts {

    /** Nodes times evaluations. Less work than this takes about a second, so nothing is worth saying. */
    private static final double LEAST_WORK = 1e8;

    private static final double LEAST_GAIN = 1.4;
    private static final double LEAST_GAIN_FROM_STEP = 3;
    private static final int LOW_DEGREE = 3;

    /** The share of the longest stable step that an automatic one takes, about. */
    private static final double AUTOMATIC_SHARE = 0.9;

    private final Engine engine;
    private final Problem problem;
    private final Assembler assembler;
    private final Dynamics dynamics;
    private final double rows;
    private final List<String> found = new ArrayList<>();

    private Shortcuts(Engine engine, Assembler assembler, OptionalDouble seriesEvery) {
        this.engine = engine;
        this.assembler = assembler;
        problem = engine.problem();
        dynamics = engine.dynamics();
        rows = seriesEvery.isPresent() ? problem.end() / seriesEvery.getAsDouble() : 0;
    }

    /**
     * Returns each shortcut, as sentences that name the setting. It is collective.
     *
     * @param seriesEvery the interval between rows of the series, each of which costs a step of its own
     */
    public static List<String> of(Engine engine, Assembler assembler, OptionalDouble seriesEvery) {
        long evaluations = StepPlan.of(engine.parts().integrator()).evaluationsIn(engine.plannedSteps());
        if ((double) engine.facts().nodes() * evaluations < LEAST_WORK) {
            return List.of();
        }
        Shortcuts shortcuts = new Shortcuts(engine, assembler, seriesEvery);
        shortcuts.considerIntegrator();
        shortcuts.considerStep();
        shortcuts.considerScheme();
        return List.copyOf(shortcuts.found);
    }

    private void considerIntegrator() {
        if (!dynamics.keepsEnergy() || engine.facts().adaptive()) {
            return;
        }
        // The long steps are accurate for free waves. What drives the field gets order 4 from any of them.
        String id = !dynamics.splits() ? "imaginary-axis" : dynamics.isFree() ? "long-symplectic" : "symplectic";
        Integrator other = assembler.parts(problem.integrator(id)).integrator();
        double step = AUTOMATIC_SHARE * new StabilityRegion(other).reach(Math.PI / 2) / dynamics.fastest();
        double gain = evaluations(engine.parts().integrator(), engine.stableStep()) / evaluations(other, step);
        if (gain >= LEAST_GAIN && (dynamics.splits() || dynamics.isFree())) {
            found.add("Nothing here damps or radiates, so time.integrator = \"" + id
                    + "\" with time.step = \"auto\" would be about " + Numbers.brief(gain, 2) + " times as fast.");
        }
    }

    private double evaluations(Integrator integrator, double step) {
        return StepPlan.evaluations(integrator.stages()) * (Math.ceil(problem.end() / step) + rows);
    }

    private void considerStep() {
        Integrator integrator = engine.parts().integrator();
        double gain = evaluations(integrator, engine.progress().step()) / evaluations(integrator, engine.stableStep());
        if (problem.stepRule() != Problem.StepRule.AUTO && gain >= LEAST_GAIN_FROM_STEP) {
            found.add("The step is far shorter than stability needs, so time.step = \"auto\" would be about "
                    + Numbers.brief(gain, 2) + " times as fast. Keep it only if the error in time asks for it.");
        }
    }

    private void considerScheme() {
        boolean curved = !problem.mesh().isBox() || !problem.mesh().map().isEmpty();
        if (dynamics.splits()
                && curved
                && problem.pointSources().isEmpty()
                && (uses(Flux.class, "central") || uses(Flux.class, "upwind"))) {
            found.add(
                    "At rest on a curved mesh, scheme.flux = \"penalty\" reaches an error with fewer nodes than \"central\", and with longer steps than \"upwind\".");
        }
        if (dynamics.callsFlux()) {
            found.add(
                    "The flux is not linear, or asks for the time, so it is called at every stage. A linear one runs inside the kernels, several times as fast.");
        }
        if (problem.degree() <= LOW_DEGREE
                && uses(Operator.class, "spectral")
                && (problem.mesh().isBox() || problem.mesh().parts() > 1)) {
            found.add(
                    "If the solution is smooth, scheme.degree = 8 on far fewer elements reaches the same error sooner than degree "
                            + problem.degree() + ".");
        }
    }

    private boolean uses(Class<?> part, String id) {
        return problem.choice(part).filter(choice -> choice.id().equals(id)).isPresent();
    }
}
