package org.shiftwave.caseio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shiftwave.caseio.Cases.CATALOG;
import static org.shiftwave.caseio.Cases.assertMentions;
import static org.shiftwave.caseio.Cases.parse;
import static org.shiftwave.caseio.Cases.wave;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.api.spi.Quadrature;
import org.shiftwave.solver.problem.Problem;

class CaseFileTest {
    @Test
    void everyExampleReadsWithoutWarningsAndReadsBackTheSame() throws IOException {
        List<Path> examples = Mutator.examples();
        assertTrue(examples.size() >= 12);
        for (Path example : examples) {
            CaseFile read = CaseFile.read(example, List.of("time.checkpoint_every=0.1"), CATALOG);
            assertEquals(List.of(), read.warnings(), example.toString());
            CaseFile again = parse(read.text());
            assertEquals(read.identity(), again.identity());
            assertEquals(read.output(), again.output());
        }
    }

    @Test
    void fillsInTheDefaults() {
        CaseFile wave = wave();
        Problem problem = wave.problem();
        assertEquals(
                List.of("shifted-wave", "spectral", "gll", "auto", "auto"),
                Stream.of(Equation.class, Operator.class, Quadrature.class, Flux.class, Integrator.class)
                        .map(part -> problem.choice(part).orElseThrow().id())
                        .toList());
        assertEquals(Problem.StepRule.AUTO, problem.stepRule());
        assertEquals("wave", wave.name());
        assertEquals(Optional.empty(), wave.title());
        assertEquals(Optional.empty(), problem.initialValue());
        assertEquals(Math.sin(0.2 * Math.PI), problem.exact().orElseThrow().at(0.1, 0, 0, 0), 1e-15);
        assertEquals(21, wave.output().snapshots().size());
        assertEquals(0.4, wave.output().snapshots().get(20));
    }

    @Test
    void readsEveryTable() {
        CaseFile read = parse("""
                title = "<All> keys"
                [parameters]
                r = "sqrt(x^2 + y^2)"
                w = 3
                "ω" = "2*w"
                [equation]
                model = "acoustics"
                flow = [0.5, 0]
                source = "-sin(u)*t"
                damping = "r"
                [[point_source]]
                at = [1, "1/2"]
                signal = "ω*t"
                [mesh]
                edges = [[1, 1.5, 3], [0, "pi"]]
                map = ["xi*cos(eta)", "xi*sin(eta)"]
                [scheme]
                degree = "4*w"
                operator = { name = "fd", order = 2 }
                [boundary]
                default = "open"
                y = "wall"
                ymax = { name = "dirichlet", data = "t" }
                [absorb]
                thickness = 0.25
                faces = ["x"]
                [initial]
                u = "r"
                w = "2*x"
                [time]
                end = 2
                step = "1/100"
                checkpoint_every = 0.5
                [output]
                probes = [[1, 2]]
                series_every = 0.1
                snapshots = [2, 0.5, "1/2"]
                observers = [{ name = "integral", of = "u^2" }]
                """);
        Problem problem = read.problem();
        assertEquals(Optional.of("<All> keys"), read.title());
        assertEquals(12, problem.degree());
        assertEquals(1.5, problem.mesh().width(0, 1));
        assertEquals(2 * Math.sin(1), problem.mesh().map().get(1).at(2, 1, 0, 0));
        assertEquals(5, problem.damping().at(3, 4, 0, 0));
        assertTrue(problem.source().dependsOn(Variable.U));
        assertEquals(List.of(1.0, 0.5), problem.pointSources().get(0).at());
        assertEquals(12, problem.pointSources().get(0).signal().at(0, 0, 0, 2));
        assertEquals(
                Map.of("order", 2), problem.choice(Operator.class).orElseThrow().options());
        assertEquals(
                List.of("open", "open", "wall", "dirichlet"),
                Face.all(2).stream()
                        .map(face -> problem.boundary(face).orElseThrow().id())
                        .toList());
        assertEquals(List.of(Face.XMIN, Face.XMAX), problem.layerFaces());
        assertEquals(0.25, problem.layerThickness());
        assertEquals(6, problem.initialMomentum().orElseThrow().at(3, 0, 0, 0));
        assertEquals(0.01, problem.step());
        assertEquals("integral", problem.observers().get(0).id());
        assertEquals(
                new OutputSettings(
                        List.of(List.of(1.0, 2.0)),
                        List.of("u", "pressure"),
                        OptionalDouble.of(0.1),
                        OptionalInt.empty(),
                        List.of(0.5, 2.0),
                        List.of(),
                        OptionalDouble.of(0.5),
                        Optional.empty()),
                read.output());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            equation.a=A mesh.lower=0 mesh.upper=1 mesh.elements=4; ''
            equation.b=[[1]]; ''
            equation.b=[1]; ''
            equation.rho=1 equation.source=0 scheme.flux=Auto time.step=AUTO; ''
            exact.u=COS((k*t))*sin(2*π*(x+A*t)); ''
            time.end=9 output.snapshots=3 output.series_every=1 title=Other; ''
            parameters.A=0.25; equation.a exact.u
            parameters.L=2; exact.u mesh.upper
            boundary.xmax=wall; boundary.xmax
            scheme.degree=4 time.step=paper; scheme.degree time.step
            output.probes=0.5; output.probes
            """)
    void identityChangesOnlyWithTheProblem(String overrides, String changedKeys) {
        Map<String, String> before = wave().identity();
        Map<String, String> after = wave(overrides.split(" ")).identity();
        assertEquals(before.keySet(), after.keySet());
        assertEquals(
                changedKeys,
                before.keySet().stream()
                        .filter(key -> !before.get(key).equals(after.get(key)))
                        .collect(Collectors.joining(" ")));
    }

    /** Checkpoints store these texts, so a change here would refuse every older one. */
    @Test
    void identityKeepsItsSpelling() {
        Map<String, String> identity =
                wave("time.step=2e-9", "equation.b=" + "x+".repeat(99) + "1").identity();
        assertEquals(
                "(cos((6.28318530717959 * t)) * sin((6.28318530717959 * (x + (-0.5 * t)))))", identity.get("exact.u"));
        assertEquals("2e-9", identity.get("time.step"));
        assertEquals("#7fea7ea05f59027b", identity.get("equation.b").replaceAll("\\(| .*", ""));
    }

    @Test
    void overridesTakeWhatAShellLeavesOfThem() {
        CaseFile read = wave(
                "scheme.degree=12",
                "scheme.operator=fd",
                "scheme.operator.order=6",
                "boundary.xmin={name=dirichlet, data=atan2(t, 1)}",
                "equation.a[0]=−0.25",
                "output.probes=[L/4, 0.5]",
                "point_source.0.at=0.5",
                "point_source.0.signal=sin(t)",
                "title=Run #3: \"a\\b\"\n[mesh]",
                "time.step=0.1",
                "time.step=");
        CaseFile again = parse(read.text());
        for (CaseFile each : List.of(read, again)) {
            assertEquals("6", each.identity().get("scheme.operator.order"));
            assertEquals("atan2(t, 1)", each.identity().get("boundary.xmin.data"));
            assertEquals("-0.25", each.identity().get("equation.a"));
            assertEquals(List.of(List.of(0.25), List.of(0.5)), each.output().probes());
            assertEquals(1, each.problem().pointSources().size());
            assertEquals(Optional.of("Run #3: \"a\\b\"\n[mesh]"), each.title());
            assertFalse(each.has("time.step"));
        }
        assertMentions(read.text(), "# A wave in a stream.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            boundary.x=wall; wave.toml:20:1: boundary.default: it reaches no face
            exact.u=sin(x-t); wave.toml:4:1: parameters.k: no formula uses
            time.stpe=; --set time.stpe= changes nothing
            output.snapshots=[0.1,0.5]; no snapshot is taken at t = 0.5
            time.step=0.01 time.integrator={name=dop853,tolerance=1e-9}; tolerance: it has no effect
            """)
    void aKeyWithoutEffectDrawsANote(String overrides, String words) {
        CaseFile read = wave(overrides.split(" "));
        assertEquals(List.of(), read.warnings());
        assertEquals(1, read.notes().size(), read.notes().toString());
        assertMentions(read.notes().get(0), words);
    }

    @ParameterizedTest
    @CsvSource({
        "equation.b, wave.toml:9:5",
        "boundary.xmax, wave.toml:20:11",
        "initial.u, wave.toml:23:5",
        "time.step, wave.toml:25:1",
        "scheme.degree, --set scheme.degree=5"
    })
    void aLaterRefusalGetsThePlaceOfWhatSetItsKey(String key, String place) {
        String explained = wave("scheme.degree=5").explain(new InputException(key, "it is wrong", "Mend it."));
        assertEquals(
                place + ": " + key + ": it is wrong. Mend it.",
                explained.lines().findFirst().orElseThrow());
    }

    @Test
    void numbersDoNotFollowTheLocale() {
        Locale before = Locale.getDefault();
        Map<String, String> expected = wave().identity();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            CaseFile read =
                    wave("parameters.A=-0.50", "equation.model=SHIFTED-WAVE", "exact.u=cos(k*t)*SIN(k*(x+A*t))");
            assertEquals(expected, parse(read.text()).identity());
        } finally {
            Locale.setDefault(before);
        }
    }
}
