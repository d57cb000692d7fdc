package org.shiftwave.solver.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.solver.boundary.BoundaryPatches;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.flux.InterfaceFlux;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.incident.IncidentWave;
import org.shiftwave.solver.layer.Layers;
import org.shiftwave.solver.layer.Slabs;
import org.shiftwave.solver.medium.MediumExtremes;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.NodalMedium;
import org.shiftwave.solver.source.Sources;

/**
 * A problem sampled on this rank's grid, and checked.
 *
 * @param fields the number of coupled fields
 * @param medium the coefficients
 * @param layers the absorbing layers
 * @param sources the sources
 * @param incident the incident wave, if there is one
 * @param boundaries the boundary conditions
 * @param interfaceFlux the interface flux
 */
public record SampledProblem(
        int fields,
        NodalMedium medium,
        Layers layers,
        Sources sources,
        Optional<IncidentWave> incident,
        BoundaryPatches boundaries,
        InterfaceFlux interfaceFlux) {
    /**
     * Samples a problem. It is collective, and if one rank refuses the problem, all do.
     *
     * @param flux gives the flux for the speeds of the whole mesh
     */
    public static SampledProblem of(Lanes lanes, Grid grid, Model model, Function<MediumExtremes, Flux> flux) {
        Cluster cluster = grid.cluster();
        NodalMedium medium = agreed(cluster, () -> new NodalMedium(lanes, grid, model));
        medium.extremes().share(cluster);
        Optional<IncidentWave> incident = IncidentWave.of(grid.domain(), model);
        BoundaryPatches boundaries =
                agreed(cluster, () -> new BoundaryPatches(grid, model, incident, medium.storage()));
        Layers layers = new Layers(grid, model, new Slabs(grid, model.problem(), boundaries.nodes()));
        cluster.agree(() -> boundaries.stretchBy(layers));
        Sources sources = agreed(cluster, () -> new Sources(lanes, grid, model));
        return new SampledProblem(
                model.unknowns().count(),
                medium,
                layers,
                sources,
                incident,
                boundaries,
                InterfaceFlux.of(lanes, grid, model, layers.fluxFor(flux.apply(medium.extremes()))));
    }

    private static <T> T agreed(Cluster cluster, Supplier<T> maker) {
        List<T> made = new ArrayList<>();
        cluster.agree(() -> made.add(maker.get()));
        return made.get(0);
    }
}
