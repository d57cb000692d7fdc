package org.shiftwave.solver.subject;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * A part of a problem that a refusal or a warning blames, or that its cure tells the user to change.
 *
 * <p>It goes into keys and sentences under its name in the Java API, such as {@code Problem.step}, since messages pass
 * as text through plugins and between ranks. A front end with other names, such as case files, replaces those.
 */
public enum Subject {
    /** The mesh as a whole, or with a path one of its plugin's options. */
    MESH("Problem.mesh"),
    /** Which plugin makes the mesh. */
    MESH_PLUGIN("Shiftwave.mesh"),
    /** The numbers of elements of a box. */
    ELEMENTS("Mesh.elements"),
    /** The edges of the elements of a box. */
    EDGES("Mesh.ofEdges"),
    /** The regions of the mesh, as a field names them. */
    REGIONS("Cells.regions"),
    MAP("Mesh.mapped"),
    SPLIT("Mesh.split"),
    INNER_WALLS("Mesh.withInnerFaces(WALLS)"),
    INNER_IGNORED("Mesh.withInnerFaces(IGNORED)"),
    /** The equation as a whole, or with a path one of its options. */
    EQUATION("Problem.equation"),
    /** Which plugin gives the equation, and so what that plugin computes. */
    EQUATION_PLUGIN("Problem.equation.id()"),
    FIELDS("Problem.fields"),
    LOCAL("Problem.local"),
    SOURCE("Problem.source"),
    MANUFACTURED_SOURCE("Problem.manufacturedSource()"),
    DAMPING("Problem.damping"),
    POINT_SOURCE("Problem.pointSource"),
    INCIDENT("Problem.incident"),
    DEGREE("Problem.degree"),
    QUADRATURE("Problem.quadrature"),
    OPERATOR("Problem.operator"),
    FLUX("Problem.flux"),
    FILTER("Problem.filter"),
    BOUNDARY("Problem.boundary"),
    LAYERS("Problem.absorb"),
    LAYER_THICKNESS("Problem.layerThickness"),
    LAYER_FACES("Problem.layerFaces"),
    QUIET_BOX_LOWER("Problem.quietBox.lower"),
    QUIET_BOX_UPPER("Problem.quietBox.upper"),
    INITIAL("Problem.initial"),
    EXACT("Problem.exact"),
    /** The frequency response, or with a path one of its components. */
    RESPONSE("Problem.response"),
    END("Problem.end"),
    STEP("Problem.step"),
    ACCURACY("Problem.accuracy"),
    /** The accuracy that leaves the step to stability alone. */
    NO_ACCURACY("Problem.accuracy(infinity)"),
    INTEGRATOR("Problem.integrator"),
    OBSERVER("Problem.observer"),
    /** The points at which the solution is recorded. */
    PROBES("Engine.probes");

    private final String javaName;

    Subject(String javaName) {
        this.javaName = javaName;
    }

    /** Returns the key that blames it, or something inside it: a field, a boundary, an index or an option. */
    public String key(Object... path) {
        return javaName + Arrays.stream(path).map(step -> "." + step).collect(Collectors.joining());
    }

    /** Returns how a sentence names its whole statement, which the user may add or remove. */
    public String statement() {
        return javaName + "(...)";
    }

    /** Returns how a sentence names it. */
    @Override
    public String toString() {
        return javaName;
    }
}
