package org.shiftwave.solver.assembly;

import java.util.Optional;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Response;
import org.shiftwave.solver.control.TravelTimes;
import org.shiftwave.solver.diagnostics.BandResolution;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.TravelSurvey;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.subject.Subject;

/** Chooses the degree for a frequency response, from the mesh and the medium of a problem that is still a draft. */
public final class ResponsePlan {
    /** The error to aim at, which is about 0.01 dB. */
    private static final double AIM = 1e-3;

    /** By dimension. Beyond it, smaller elements are the cheaper way. */
    private static final int[] HIGHEST_DEGREE = {24, 16, 12};

    /** The field is rough at a corner however long the wave, so a mesh gets this degree as long as that is cheap. */
    private static final int DEGREE_FOR_CORNERS = 4;

    private static final double CHEAP_NODES = 10_000;

    /** A layer returns about a thousandth with so many nodes across it, and 2 % with seven. */
    private static final double NODES_IN_A_LAYER = 9;

    /** A layer that needs more draws its own warning, since a thicker one is cheaper. */
    private static final int MOST_FOR_LAYERS = 3;

    private final Assembly assembly;
    private final Problem draft;
    private final TravelTimes times;

    private ResponsePlan(Assembly assembly, Problem draft, TravelTimes times) {
        this.assembly = assembly;
        this.draft = draft;
        this.times = times;
    }

    /**
     * Surveys a draft, unless its equation cannot be made.
     *
     * @throws InputException if the equation does not fit the mesh
     */
    public static Optional<ResponsePlan> of(Assembly assembly, Problem draft) {
        return assembly.equationOfDraft(draft)
                .map(equation -> TravelSurvey.of(new Model(draft, equation), Domain.geometryOf(draft.mesh())))
                .map(times -> new ResponsePlan(assembly, draft, times));
    }

    /** Returns how long waves take on the mesh. */
    public TravelTimes times() {
        return times;
    }

    /**
     * Returns the lowest degree that resolves the band.
     *
     * @throws InputException if none does
     */
    public int degree(Response response) {
        int dimension = draft.mesh().dimension();
        double elements = Domain.elementsOf(draft.mesh());
        int degree = DEGREE_FOR_CORNERS;
        while (degree > 2 && elements * Math.pow(degree + 1, dimension) > CHEAP_NODES) {
            degree--;
        }
        for (; degree < HIGHEST_DEGREE[dimension - 1]; degree++) {
            if (resolution(degree).error(response.to(), times.residence(response)) <= AIM) {
                return raisedForLayers(degree);
            }
        }
        BandResolution best = resolution(degree);
        if (best.error(response.to(), times.transit()) > BandResolution.LIMIT) {
            throw new InputException(
                    Subject.RESPONSE.key("to"),
                    "the band is beyond the mesh: " + best.describe(response.to()) + ", the highest that is chosen",
                    best.cure(response.to(), ""));
        }
        return degree;
    }

    private int raisedForLayers(int degree) {
        int most =
                Math.min(degree + MOST_FOR_LAYERS, HIGHEST_DEGREE[draft.mesh().dimension() - 1]);
        return (int) Math.max(degree, Math.min(most, Math.ceil(NODES_IN_A_LAYER / times.elementsInALayer() - 1e-6)));
    }

    private BandResolution resolution(int degree) {
        return new BandResolution(assembly.operator(draft.degree(degree)), times);
    }
}
