package org.shiftwave.solver.diagnostics;

/** What a finding before the run is about. A key gets at most one finding on each topic. */
enum Topic {
    /** The mesh does not resolve something. */
    MESH(true),
    /** The step does not resolve something. */
    STEP(true),
    LONG_STEP(true),
    THIN_LAYER(true),
    PERIODIC_FACES(true),
    PERIODIC_FLOW(false),
    PERIODIC_START(true),
    FLOW_THROUGH_WALL(false),
    MEDIUM_IN_LAYER(false),
    SOURCE_ON_FACE(true),
    SOURCE_IN_LAYER(false),
    PROBE_IN_LAYER(false),
    FIELD_IN_LAYER(false),
    SOURCE_FLUX(true),
    DATA_AGAINST_START(true),
    INCIDENT_MEDIUM(false),
    INCIDENT_START(false),
    BARE_FACE(false),
    SMALL_ELEMENT(false),
    EXACT_SOLUTION(false),
    /** The equation's own warning. */
    BOUNDARY(false),
    EQUATION(false);

    /** Whether it leaves the solution unresolved, so that a warning of that during the run would repeat it. */
    final boolean spoilsResolution;

    Topic(boolean spoilsResolution) {
        this.spoilsResolution = spoilsResolution;
    }
}
