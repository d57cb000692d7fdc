package org.shiftwave.solver.timestep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.incident.IncidentWave;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.source.Track;

/**
 * A formula that changes with time and drives the solution.
 *
 * @param name what the outline calls it
 * @param formula a field of position and time
 * @param kind how it enters
 */
record Forcing(String name, Field formula, Kind kind) {
    /** Of very many point sources, this many are followed. */
    private static final int MOST_POINT_SOURCES = 64;

    /** How a forcing enters. */
    enum Kind {
        /** In the volume, or at a point. */
        SOURCE,
        /** On a boundary, where the fastest modes follow it closely. */
        DATA,
        /** As a wave that is there from the start: an incident one, or the exact solution through boundary data or a manufactured source. */
        EXACT
    }

    /** Returns those of a problem, each formula once. */
    static List<Forcing> of(Model model, Domain domain, Optional<IncidentWave> incident) {
        Problem problem = model.problem();
        List<Forcing> all = new ArrayList<>();
        for (int field = 0; field < model.unknowns().count(); field++) {
            String name = model.unknowns().name(field);
            Forcing exact = new Forcing("the exact solution", model.exact(field), Kind.EXACT);
            all.add(problem.isManufactured() ? exact : new Forcing("the source", model.forcing(field), Kind.SOURCE));
            List<Problem.PointSource> points = problem.pointSources();
            for (int i = 0; i < points.size(); i += 1 + (points.size() - 1) / MOST_POINT_SOURCES) {
                Field signal = points.get(i).signal().component(name);
                all.add(new Forcing("a point source's signal", signal, Kind.SOURCE));
                if (points.get(i).moves()) {
                    double mach = Track.of(domain, model, i).stream()
                            .mapToDouble(Track.Station::mach)
                            .max()
                            .orElse(0);
                    Field ahead = signal.substitute(Variable.T, Field.T.times(Track.compression(mach)));
                    all.add(new Forcing("the sound ahead of a point source", ahead, Kind.SOURCE));
                    Track.motion(problem, i).stream()
                            .skip(domain.dimension())
                            .forEach(speed -> all.add(new Forcing("a point source's motion", speed, Kind.SOURCE)));
                }
            }
            for (Condition condition : domain.boundaries()) {
                if (!condition.isPeriodic()) {
                    all.add(condition
                            .data()
                            .map(data ->
                                    new Forcing("the data on " + condition.name(), data.component(name), Kind.DATA))
                            .orElse(exact));
                }
            }
        }
        // The incident wave is part of the start, so it is not switched on.
        incident.ifPresent(wave -> all.add(new Forcing("the incident wave", wave.travellingSignal(), Kind.EXACT)));
        for (int field = model.unknowns().count(); field < model.unknowns().total(); field++) {
            all.add(new Forcing("the rate of " + model.unknowns().name(field), model.forcing(field), Kind.SOURCE));
        }
        Map<Field, Forcing> distinct = new LinkedHashMap<>();
        all.stream()
                .filter(forcing -> forcing.formula.dependsOn(Variable.T))
                .forEach(forcing -> distinct.putIfAbsent(forcing.formula, forcing));
        return List.copyOf(distinct.values());
    }
}
