package org.shiftwave.caseio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shiftwave.caseio.Cases.CATALOG;
import static org.shiftwave.caseio.Cases.parse;
import static org.shiftwave.caseio.Cases.refusal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shiftwave.api.InputException;
import org.shiftwave.solver.assembly.Assembler;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.problem.BlowUpException;
import org.shiftwave.solver.problem.Problem;

/**
 * Every spoiled case gives a result or a clear refusal, and never another exception or a hang. For the full check:
 *
 * <pre>mvn -Dquick -pl :case-io -am test -Dtest=MutationTest -Dmutations=100000</pre>
 */
class MutationTest {
    private static final int MUTATIONS = Integer.getInteger("mutations", 500);
    private static final int FIRST_SEED = Integer.getInteger("mutations.first", 0);
    private static final int MOST_NODES_TO_SOLVE = 1500;

    private enum Outcome {
        REFUSED_BY_READER,
        READ,
        REFUSED_BY_SOLVER,
        BLEW_UP,
        STEPPED
    }

    @Tag("slow")
    @Test
    void everyMutantIsSolvedOrClearlyRefused(@TempDir Path folder) throws IOException {
        List<String> originals = new ArrayList<>();
        for (Path example : Mutator.examples()) {
            originals.add(coarsened(example));
        }
        Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
        List<String> failures = new ArrayList<>();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + MUTATIONS && failures.size() < 10; seed++) {
            Mutator mutator = new Mutator(seed);
            byte[] bytes = mutator.file(mutator.any(originals));
            List<String> overrides = mutator.overrides();
            Path file = Files.write(folder.resolve("mutant.toml"), bytes);
            try {
                counts.merge(
                        assertTimeoutPreemptively(Duration.ofMinutes(1), () -> attempt(file, overrides)),
                        1,
                        Integer::sum);
            } catch (RuntimeException | Error failure) {
                failures.add("seed " + seed + " with " + overrides + ": " + failure + " at "
                        + Arrays.stream(failure.getStackTrace()).limit(8).toList() + "\n"
                        + new String(bytes, StandardCharsets.UTF_8));
            }
        }
        System.out.println(MUTATIONS + " mutants: " + counts);
        assertTrue(failures.isEmpty(), () -> String.join("\n\n", failures));
        for (Outcome outcome : List.of(Outcome.REFUSED_BY_READER, Outcome.REFUSED_BY_SOLVER, Outcome.STEPPED)) {
            assertTrue(counts.getOrDefault(outcome, 0) > MUTATIONS / 200, "too few mutants were " + outcome);
        }
    }

    /** Makes an example small enough to be solved thousands of times. */
    private static String coarsened(Path example) throws IOException {
        CaseFile original = CaseFile.read(example, List.of(), CATALOG);
        String elements =
                Collections.nCopies(original.problem().mesh().dimension(), 2).toString();
        return Files.readString(example)
                .replaceAll("(?m)^#.*\n", "")
                .replaceAll("(?m)^degree = \\d+", "degree = 2")
                .replaceAll("(?m)^elements = .*", "elements = " + elements);
    }

    private static Outcome attempt(Path file, List<String> overrides) {
        CaseFile read;
        try {
            read = CaseFile.read(file, overrides, CATALOG);
        } catch (InputException refusal) {
            assertClear(refusal.getMessage());
            return Outcome.REFUSED_BY_READER;
        }
        CaseFile again = parse(read.text());
        assertEquals(read.identity(), again.identity(), "the case as run reads back the same");
        assertEquals(read.output(), again.output(), "the case as run reads back the same");
        read.warnings().forEach(warning -> assertClear(read.explain(warning)));
        try {
            return isQuick(read.problem()) ? solve(read) : Outcome.READ;
        } catch (InputException refusal) {
            assertClear(read.explain(refusal));
            return Outcome.REFUSED_BY_SOLVER;
        } catch (BlowUpException blowUp) {
            return Outcome.BLEW_UP;
        }
    }

    /** A mesh is quick to solve if it is small, and quick to refuse if no machine could hold it. */
    private static boolean isQuick(Problem problem) {
        double nodes = IntStream.range(0, problem.mesh().dimension())
                .mapToDouble(axis -> problem.mesh().elements(axis) * (problem.degree() + 1.0))
                .reduce(1, (a, b) -> a * b);
        return nodes <= MOST_NODES_TO_SOLVE || nodes > 1e12;
    }

    private static Outcome solve(CaseFile read) {
        Assembler assembler = new Assembler(CATALOG);
        try (Engine engine = assembler.start(read.problem(), new Settings(1, Cluster.singleProcess(), true))) {
            engine.warnings().forEach(warning -> assertClear(read.explain(warning)));
            assembler.observers(read.problem(), Optional.empty());
            for (List<Double> probe : read.output().probes()) {
                try {
                    engine.locate(Values.array(probe));
                } catch (InputException outside) {
                    throw outside.under("output.probes");
                }
            }
            engine.advance(read.problem().end(), 2);
            return Outcome.STEPPED;
        }
    }

    /** A clear message begins with a place, ends a sentence, and shows nothing of Java. */
    private static void assertClear(String message) {
        String first = message.lines().findFirst().orElseThrow();
        assertTrue(first.contains("mutant.toml:") || first.startsWith("--set "), message);
        assertTrue(first.contains(". ") || first.endsWith("."), message);
        assertFalse(Stream.of("Exception", "null", "java.", "org.tomlj").anyMatch(message::contains), message);
    }
}
