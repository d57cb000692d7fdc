package org.shiftwave.cli.mpi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ranks give the bits of a serial run. One case runs on 1, 2, 3 and 4 of them, and every kind of case on one count. */
class MpiSolutionIT {
    private static final List<String> EXACT =
            List.of("state_checksum", "steps", "kernel", "energy_final", "momentum_final");

    @TempDir
    Path folder;

    private MpiJob sameAsSerial(String launcher, List<Integer> rankCounts, List<String> arguments)
            throws IOException, InterruptedException {
        MpiJob.requireInstalled(launcher);
        arguments.addAll(List.of("--set", "output.snapshots=0", "--out", "out"));
        MpiJob serial = MpiJob.serial(folder, arguments).expect(0);
        for (int ranks : rankCounts) {
            MpiJob job = MpiJob.start(launcher, ranks, folder, arguments).expect(0);
            assertEquals(Integer.toString(ranks), job.field("ranks"));
            for (String name : EXACT) {
                assertEquals(serial.field(name), job.field(name), name + " on " + ranks + " ranks");
            }
        }
        return serial;
    }

    @Tag("slow")
    @Test
    void periodic3dOnFourRanks() throws Exception {
        sameAsSerial(MpiJob.OPEN_MPI, List.of(4), MpiJob.run("wave-3d", "time.end=0.02"));
    }

    @Tag("slow")
    @Test
    void mapped2dWithAnOutsideFluxUnderMpich() throws Exception {
        sameAsSerial(MpiJob.MPICH, List.of(2), withOutsideFlux());
    }

    private List<String> withOutsideFlux() throws IOException {
        Path source = Path.of("../examples/dissipative-flux/src/main/java/org/example/flux/DissipativeFlux.java");
        String plugins = OutsidePlugin.flux(source, "org.example.flux.DissipativeFlux", folder);
        return MpiJob.run(
                "annulus-2d", "mesh.elements=[3,5] time.end=0.1 scheme.flux=dissipative", "--plugins", plugins);
    }

    @Test
    @Tag("slow")
    void anOutsideFluxOnEveryRankCount() throws Exception {
        sameAsSerial(MpiJob.OPEN_MPI, List.of(1, 2, 3, 4), withOutsideFlux());
    }

    @ParameterizedTest
    @Tag("slow")
    @CsvSource(delimiter = ';', textBlock = """
            3; wave-1d; mesh.elements=7
            4; nozzle-1d; time.end=0.1
            2; wave-1d; mesh.map=xi+0.1*sin(3*xi) boundary.default=open
            4; wave-2d; time.end=0.1
            3; tensor-2d; time.end=0.1 scheme.quadrature=gauss time.integrator=lsrk54
            2; annulus-2d; time.end=0.1 mesh.elements=[2,2] scheme.degree=24 time.step=1e-3
            3; wave-3d; time.end=0.04
            3; three-bodies; time.end=0.03 scheme.degree=3 absorb.lower=[-3,-3] absorb.upper=[3,3] output.probes=[[1.2,0]]
            4; kerr-schild-3d; time.end=0.1
            3; unflanged-pipe; scheme.degree=5
            2; charged-field; time.end=0.1 boundary.default=open absorb.thickness=1.2
            3; wave-3d; time.end=0.02 boundary.default=open mesh.map=[xi+0.1*eta^2,eta,zeta+0.1*sin(xi)]
            4; pulse-in-flow; time.end=3 mesh.elements=[7,5] scheme.degree=4 absorb.thickness=30 point_source={at=[0,20],signal=sin(t)}
            2; wave-2d; time.end=0.1 time.step=auto time.integrator=dop853
            3; muffler; response.to=1000
            """)
    void everyKindOfCase(int ranks, String example, String overrides) throws Exception {
        sameAsSerial(MpiJob.OPEN_MPI, List.of(ranks), MpiJob.run(example, overrides));
    }

    @Test
    @Tag("slow")
    void threadsWorkInsideEachRank() throws Exception {
        Supplier<List<String>> arguments = () ->
                MpiJob.run("wave-3d", "mesh.elements=[17,12,11] time.end=0.005 time.step=0.001", "--threads", "2");
        for (String launcher : List.of(MpiJob.OPEN_MPI, MpiJob.MPICH)) {
            assertEquals(
                    "2", sameAsSerial(launcher, List.of(2), arguments.get()).field("threads"));
        }
    }
}
