/** The plugin interfaces of Shiftwave and the value types that they pass. */
@org.jspecify.annotations.NullMarked
module org.shiftwave.api {
    requires static transitive org.jspecify;

    exports org.shiftwave.api;
    exports org.shiftwave.api.field;
    exports org.shiftwave.api.mesh;
    exports org.shiftwave.api.spi;
    exports org.shiftwave.api.internal to
            org.shiftwave.codegen,
            org.shiftwave.solver;
    exports org.shiftwave.api.signal to
            org.shiftwave.app,
            org.shiftwave.observers;
    exports org.shiftwave.api.math to
            org.shiftwave.einstein,
            org.shiftwave.observers;
    exports org.shiftwave.api.text to
            org.shiftwave.acoustics,
            org.shiftwave.benchmark,
            org.shiftwave.boundaries,
            org.shiftwave.einstein,
            org.shiftwave.equations,
            org.shiftwave.observers,
            org.shiftwave.integrators,
            org.shiftwave.meshes,
            org.shiftwave.solver,
            org.shiftwave.data,
            org.shiftwave.caseio,
            org.shiftwave.plot,
            org.shiftwave.results,
            org.shiftwave.report,
            org.shiftwave.app,
            org.shiftwave.analysis,
            org.shiftwave.tck,
            org.shiftwave.verification,
            org.shiftwave.cli;
}
