/** The engine, plugin discovery, the Guice modules and the builder for applications. */
@org.jspecify.annotations.NullMarked
module org.shiftwave.solver {
    requires transitive org.shiftwave.api;
    requires org.shiftwave.codegen;
    requires org.shiftwave.geometry;
    requires transitive com.google.guice;
    // Guice is an automatic module, so it cannot require these itself. Without jdk.unsupported it defines its
    // generated classes outside an application's module, where they cannot reach the classes that they construct.
    requires com.google.common;
    requires transitive jakarta.inject;
    requires jdk.unsupported;
    requires commons.math3;
    requires org.apache.commons.text;

    exports org.shiftwave.solver;
    exports org.shiftwave.solver.problem;
    exports org.shiftwave.solver.plugins to
            org.shiftwave.benchmark,
            org.shiftwave.app,
            org.shiftwave.caseio,
            org.shiftwave.report,
            org.shiftwave.analysis,
            org.shiftwave.cli,
            org.shiftwave.tck,
            org.shiftwave.verification;
    exports org.shiftwave.solver.assembly to
            org.shiftwave.benchmark,
            org.shiftwave.app,
            org.shiftwave.caseio,
            org.shiftwave.report,
            org.shiftwave.analysis,
            org.shiftwave.cli,
            org.shiftwave.tck,
            org.shiftwave.verification;
    exports org.shiftwave.solver.control to
            org.shiftwave.benchmark,
            org.shiftwave.app,
            org.shiftwave.caseio,
            org.shiftwave.results,
            org.shiftwave.report,
            org.shiftwave.analysis,
            org.shiftwave.cli,
            org.shiftwave.tck,
            org.shiftwave.verification;
    exports org.shiftwave.solver.parts to
            org.shiftwave.benchmark,
            org.shiftwave.app,
            org.shiftwave.caseio,
            org.shiftwave.results,
            org.shiftwave.report,
            org.shiftwave.analysis,
            org.shiftwave.cli,
            org.shiftwave.tck,
            org.shiftwave.verification;
    exports org.shiftwave.solver.subject to
            org.shiftwave.benchmark,
            org.shiftwave.app,
            org.shiftwave.caseio,
            org.shiftwave.results,
            org.shiftwave.report,
            org.shiftwave.analysis,
            org.shiftwave.cli,
            org.shiftwave.tck,
            org.shiftwave.verification;
    exports org.shiftwave.solver.mesh to
            org.shiftwave.app,
            org.shiftwave.benchmark,
            org.shiftwave.caseio,
            org.shiftwave.report,
            org.shiftwave.analysis,
            org.shiftwave.cli,
            org.shiftwave.tck,
            org.shiftwave.verification;
    exports org.shiftwave.solver.cluster to
            org.shiftwave.benchmark,
            org.shiftwave.app,
            org.shiftwave.caseio,
            org.shiftwave.results,
            org.shiftwave.report,
            org.shiftwave.analysis,
            org.shiftwave.cli,
            org.shiftwave.tck,
            org.shiftwave.verification,
            org.shiftwave.mpi;
    exports org.shiftwave.solver.method to
            org.shiftwave.analysis,
            org.shiftwave.cli,
            org.shiftwave.tck;

    opens org.shiftwave.solver.engine to
            com.google.guice;
    opens org.shiftwave.solver.setup to
            com.google.guice;

    uses org.shiftwave.api.spi.QuadraturePlugin;
    uses org.shiftwave.api.spi.OperatorPlugin;
    uses org.shiftwave.api.spi.FluxPlugin;
    uses org.shiftwave.api.spi.FilterPlugin;
    uses org.shiftwave.api.spi.BoundaryPlugin;
    uses org.shiftwave.api.spi.IntegratorPlugin;
    uses org.shiftwave.api.spi.EquationPlugin;
    uses org.shiftwave.api.spi.ObserverPlugin;
    uses org.shiftwave.api.mesh.MeshPlugin;
    uses org.shiftwave.solver.cluster.ClusterProvider;
}
