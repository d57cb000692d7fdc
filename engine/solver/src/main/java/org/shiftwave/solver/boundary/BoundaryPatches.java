package org.shiftwave.solver.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.CoupledBoundary;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.NonlocalBoundary;
import org.shiftwave.solver.control.EngineInfo;
import org.shiftwave.solver.face.NodeBatch;
import org.shiftwave.solver.grid.Border;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.incident.IncidentWave;
import org.shiftwave.solver.kernel.Storage;
import org.shiftwave.solver.layer.ConditionNodes;
import org.shiftwave.solver.layer.Layers;
import org.shiftwave.solver.medium.FaceMedium;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.BoundaryFace;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.Fields;
import org.shiftwave.solver.mesh.NeighbourSide;
import org.shiftwave.solver.mesh.Orientation;
import org.shiftwave.solver.mesh.Revolution;
import org.shiftwave.solver.mesh.Sides;
import org.shiftwave.solver.mesh.Topology;
import org.shiftwave.solver.state.StateBlock;

/** The boundary conditions on this rank's tiles. */
public final class BoundaryPatches {
    private final Grid grid;
    private final Model model;

    /** By tile and field. */
    private final BoundaryPatch[][][] byTile;

    /** By tile, the patches as the conditions are called on them. */
    private final PatchGroup[][] groups;

    private final BoundaryStates states;
    /** The faces of the nonlocal conditions, by their place in the domain's list. */
    private final Map<Integer, SharedFace> shared = new TreeMap<>();

    /** Samples the boundaries and lets their conditions check them. */
    public BoundaryPatches(Grid grid, Model model, Optional<IncidentWave> incident, Storage storage) {
        this.grid = grid;
        this.model = model;
        List<List<BoundaryData.Formulas>> data = grid.domain().boundaries().stream()
                .map(condition -> IntStream.range(0, model.unknowns().count())
                        .mapToObj(field -> formulas(condition, field, incident))
                        .toList())
                .toList();
        IntStream.range(0, data.size()).forEach(this::prepare);
        states = new BoundaryStates(grid, model.unknowns().count(), shared);
        byTile = new BoundaryPatch[grid.tiling().tiles().size()][][];
        grid.tiling().setUp(() -> tile -> byTile[tile.id()] = sample(tile, data, storage));
        groups = Arrays.stream(byTile).map(this::group).toArray(PatchGroup[][]::new);
        calls().sorted(Comparator.comparingInt(ConditionCalls::boundary)).forEachOrdered(ConditionCalls::check);
    }

    /** Shows a nonlocal condition its whole face. */
    private void prepare(int boundary) {
        Condition condition = grid.domain().boundaries().get(boundary);
        if (condition.boundary() instanceof NonlocalBoundary nonlocal) {
            BoundaryFace mesh = new BoundaryFace(grid.domain().topology(), boundary);
            if (mesh.sides().isEmpty()) {
                return;
            }
            try {
                nonlocal.prepare(new SampledFace(grid, model, condition.name(), mesh));
            } catch (InputException refusal) {
                throw refusal.under(condition.key());
            }
            if (nonlocal.couplesNodes()) {
                int fields = model.unknowns().count();
                shared.put(
                        boundary, new SharedFace(grid, mesh, fields, condition.variables(), nonlocal.faceVariables()));
            }
        }
    }

    private BoundaryData.Formulas formulas(Condition condition, int field, Optional<IncidentWave> incident) {
        String table = condition.key() + ".data";
        String key = condition.data().isPresent() ? model.unknowns().key(table, field) : model.exactKey(field);
        Field u = condition
                .data()
                .map(data -> model.orBackground(table, data, field))
                .orElseGet(() -> model.exact(field));
        Fields.allow(key, "the boundary data", u, Variable.T);
        // An exact solution is the whole field, with any incident wave in it.
        Field incoming = incident.filter(unused ->
                        condition.data().isPresent() || model.problem().exact().isEmpty())
                .map(wave -> wave.dataOn(condition))
                .orElse(Field.ZERO);
        return new BoundaryData.Formulas(key, u.plus(incoming), condition.data().isEmpty(), model);
    }

    private BoundaryPatch[][] sample(Tile tile, List<List<BoundaryData.Formulas>> data, Storage storage) {
        int fields = model.unknowns().count();
        List<List<BoundaryPatch>> patches = Stream.<List<BoundaryPatch>>generate(ArrayList::new)
                .limit(fields)
                .toList();
        List<Border> borders = tile.borders();
        for (int index = 0; index < borders.size(); index++) {
            Border border = borders.get(index);
            if (border.beyond() instanceof Border.Outside outside) {
                Face side = border.runs().get(0).side();
                FaceMedium medium = new FaceMedium(grid, model, FaceMedium.sides(tile, border.elements(), side));
                SharedFace whole = shared.get(outside.boundary());
                for (int field = 0; field < fields; field++) {
                    PatchNodes batch = new PatchNodes(
                            grid,
                            outside.boundary(),
                            side,
                            medium,
                            data.get(outside.boundary()).get(field),
                            whole == null ? null : whole.new Part(field, medium.sides()));
                    patches.get(field)
                            .add(new BoundaryPatch(
                                    grid, tile, index, batch, states.add(tile, field, batch), storage, field, fields));
                }
            }
        }
        return patches.stream().map(own -> own.toArray(BoundaryPatch[]::new)).toArray(BoundaryPatch[][]::new);
    }

    /** Groups a tile's patches, which are given by field. */
    private PatchGroup[] group(BoundaryPatch[][] patches) {
        List<String> names = model.unknowns().names();
        List<PatchGroup> own = new ArrayList<>();
        for (int border = 0; border < patches[0].length; border++) {
            int index = border;
            List<BoundaryPatch> ofAll =
                    Arrays.stream(patches).map(ofField -> ofField[index]).toList();
            Condition condition = grid.domain().boundaries().get(ofAll.get(0).batch.boundary);
            int together = condition.boundary() instanceof CoupledBoundary ? names.size() : 1;
            PatchMotion motion = model.moving()
                    .map(medium -> new PatchMotion(grid, medium, ofAll))
                    .orElse(null);
            for (int first = 0; first < names.size(); first += together) {
                int end = first + together;
                own.add(new PatchGroup(condition, names.subList(first, end), first, ofAll.subList(first, end), motion));
            }
        }
        return own.toArray(PatchGroup[]::new);
    }

    private Stream<ConditionCalls> calls() {
        return Arrays.stream(groups).flatMap(Arrays::stream).map(group -> group.calls);
    }

    private Stream<PatchNodes> batches() {
        return Arrays.stream(byTile)
                .flatMap(Arrays::stream)
                .flatMap(Arrays::stream)
                .map(patch -> patch.batch);
    }

    /** Returns the nodes on this rank's part of the boundary, periodic sides aside, a batch at a time. */
    public List<ConditionNodes> nodes() {
        return Arrays.stream(byTile)
                .flatMap(own -> Arrays.stream(own[0]))
                .<ConditionNodes>map(patch -> patch.batch)
                .toList();
    }

    /** Tells the conditions of all fields how some layers stretch their derivatives along the flow. */
    public void stretchBy(Layers layers) {
        batches()
                .forEach(batch ->
                        batch.pointsInAFlow().flatMap(layers::alongTheFlow).ifPresent(batch::setStretch));
    }

    /** Returns the faces of the nonlocal conditions, the same ones on every rank. */
    public List<SharedFace> sharedFaces() {
        return List.copyOf(shared.values());
    }

    /** Returns the block of the states that the conditions keep. */
    public StateBlock states() {
        return states;
    }

    /** Returns whether a condition on any rank keeps a state. */
    public boolean haveStates() {
        return states.size() > 0;
    }

    /** Returns the patches of one field on a tile. Only read the array. */
    public BoundaryPatch[] on(Tile tile, int field) {
        return byTile[tile.id()][field];
    }

    /** Returns the patches of all fields on a tile, as the conditions are called on them. Only read the array. */
    public PatchGroup[] on(Tile tile) {
        return groups[tile.id()];
    }

    /** Returns whether a condition on this rank keeps a state, and so may come to read the face buffers. */
    public boolean mayReadFaceBuffers() {
        return batches().anyMatch(batch -> batch.variables > 0);
    }

    /** Returns the name of a boundary on this rank whose condition is non-linear or changes with time, if any is. */
    public Optional<String> firstUnsteadyOrNonLinear() {
        return calls().filter(calls -> calls.dependsOnTime() || !calls.isLinear())
                .map(ConditionCalls::name)
                .findFirst();
    }

    /** Returns the name of a boundary on this rank whose condition depends on w, if any does. */
    public Optional<String> firstReadingMomentum() {
        return calls().filter(ConditionCalls::readsMomentum)
                .map(ConditionCalls::name)
                .findFirst();
    }

    /** Returns the range of the normal Mach number on each boundary that has any sides. It is collective. */
    public Map<String, EngineInfo.FaceFlow> flows() {
        List<Condition> conditions = grid.domain().boundaries();
        double[] largest = new double[2 * conditions.size()];
        Arrays.fill(largest, -Double.MAX_VALUE);
        batches().forEach(batch -> include(largest, batch.boundary, batch));
        if (conditions.stream().anyMatch(Condition::isPeriodic)) {
            grid.tiling().tiles().forEach(tile -> includePeriodicSides(largest, tile));
        }
        grid.cluster().max(largest);
        Map<String, EngineInfo.FaceFlow> flows = new LinkedHashMap<>();
        for (int boundary = 0; boundary < conditions.size(); boundary++) {
            if (largest[2 * boundary] > -Double.MAX_VALUE
                    && !conditions.get(boundary).equals(Revolution.AXIS)) {
                flows.put(
                        conditions.get(boundary).name(),
                        new EngineInfo.FaceFlow(0.0 - largest[2 * boundary], largest[2 * boundary + 1] + 0.0));
            }
        }
        return Collections.unmodifiableMap(flows);
    }

    private void includePeriodicSides(double[] largest, Tile tile) {
        Topology topology = grid.domain().topology();
        for (Face side : Face.all(grid.dimension())) {
            Map<Integer, List<NeighbourSide>> periodic = new TreeMap<>();
            for (int index = 0; index < tile.elements(); index++) {
                int boundary = topology.boundary(tile.element(index), side);
                if (boundary != Topology.INTERIOR
                        && grid.domain().boundaries().get(boundary).isPeriodic()
                        && !(model.hasUniformFlow() && largest[2 * boundary] > -Double.MAX_VALUE)) {
                    periodic.computeIfAbsent(boundary, unused -> new ArrayList<>())
                            .add(new NeighbourSide(tile.element(index), side, Orientation.ALIGNED));
                }
            }
            periodic.forEach((boundary, sides) -> {
                FaceMedium medium = new FaceMedium(grid, model, sides);
                include(largest, boundary, new NodeBatch(grid, medium, medium, Sides.sign(side)));
            });
        }
    }

    private static void include(double[] largest, int boundary, NodeBatch batch) {
        for (int node = 0; node < batch.size(); node++) {
            double mach = batch.normalShift()[node] / batch.soundSpeed()[node];
            largest[2 * boundary] = Math.max(largest[2 * boundary], -mach);
            largest[2 * boundary + 1] = Math.max(largest[2 * boundary + 1], mach);
        }
    }
}
