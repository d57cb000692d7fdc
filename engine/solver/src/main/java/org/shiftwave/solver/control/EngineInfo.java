package org.shiftwave.solver.control;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shiftwave.api.spi.Filter;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.solver.parts.Selected;
import org.shiftwave.solver.parts.Traits;
import org.shiftwave.solver.problem.Problem;

/**
 * What is known about a simulation before its first step.
 *
 * @param nodes the number of nodes on all ranks together
 * @param bytes an estimate of the memory that they take, on all ranks together
 * @param threads the threads that this process uses; a small mesh uses fewer than allowed
 * @param kernel {@code "vector"} or {@code "scalar"}
 * @param kernelReason the width of the vectors, or why there are none
 * @param scheme the flux, the integrator and the step, with how each came about
 * @param adaptive whether the integrator chooses its own steps
 * @param faces the flow through each boundary, by its name
 * @param limiting the elements that allow the shortest steps, worst first
 */
public record EngineInfo(
        long nodes,
        long bytes,
        int threads,
        String kernel,
        String kernelReason,
        Scheme scheme,
        boolean adaptive,
        Map<String, FaceFlow> faces,
        List<LimitingElement> limiting) {
    /**
     * The parts that the solver may choose.
     *
     * @param flux the interface flux
     * @param filter the filter, unless the problem names none and its equation needs none
     * @param integrator the time integrator
     * @param stepLimit what sets the step, in words
     * @param traits what those were chosen by
     * @param callsFlux whether the flux is called at every stage, because it is not linear or depends on time
     */
    public record Scheme(
            Selected<Flux> flux,
            Optional<Selected<Filter>> filter,
            Selected<Integrator> integrator,
            String stepLimit,
            Traits traits,
            boolean callsFlux) {
        /** Returns a problem that names what the solver has chosen for it. */
        public Problem namedIn(Problem problem) {
            Problem withFlux = flux.automatic() ? problem.flux(flux.choice()) : problem;
            Problem withFilter = filter.filter(Selected::automatic)
                    .map(chosen -> withFlux.filter(chosen.choice()))
                    .orElse(withFlux);
            return integrator.automatic() ? withFilter.integrator(integrator.choice()) : withFilter;
        }
    }

    /**
     * The range over a face of the normal Mach number a_n / s, which is positive where the flow enters.
     *
     * @param leastMach its least value
     * @param greatestMach its greatest value
     */
    public record FaceFlow(double leastMach, double greatestMach) {}

    /**
     * An element that limits the step.
     *
     * @param tag the number by which the user knows it
     * @param position its centre
     * @param factor how many times longer a step the bulk of the elements allow
     */
    public record LimitingElement(long tag, List<Double> position, double factor) {}
}
