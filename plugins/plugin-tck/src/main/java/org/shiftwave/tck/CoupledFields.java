package org.shiftwave.tck;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.ByField;
import org.shiftwave.api.spi.CoupledBoundary;
import org.shiftwave.api.spi.CoupledFlux;
import org.shiftwave.api.spi.InterfaceBatch;
import org.shiftwave.api.spi.StatefulBoundary;
import org.shiftwave.solver.problem.Problem;

/**
 * Tests a plugin that sees all fields at once as one plugin for each field. That field has the traces of the sample batch,
 * and every other has random ones of its own.
 *
 * @param names the names of the fields
 */
record CoupledFields(List<String> names) {
    /** The fields that a contract takes unless it is told others. */
    static final List<String> DEFAULT = List.of("u", "v");

    List<FacePlugin> ofFlux(CoupledFlux flux) {
        flux.checkFields(names);
        return IntStream.range(0, names.size())
                .mapToObj(field -> new FacePlugin(
                        "flux of " + names.get(field),
                        flux::check,
                        resultOf(field, 0, InterfaceBatch.class, flux::value),
                        resultOf(field, 0, InterfaceBatch.class, flux::flux),
                        null))
                .toList();
    }

    List<FacePlugin> ofBoundary(CoupledBoundary boundary) {
        boundary.checkFields(names);
        return IntStream.range(0, names.size())
                .mapToObj(field -> new FacePlugin(
                        "boundary of " + names.get(field),
                        boundary::check,
                        resultOf(field, boundary.variables(), BoundaryBatch.class, boundary::value),
                        resultOf(field, boundary.variables(), BoundaryBatch.class, boundary::flux),
                        new JoinedStates(boundary, field)))
                .toList();
    }

    private <B> BiConsumer<SampleBatch, double[]> resultOf(
            int field, int variables, Class<B> kind, BiConsumer<ByField<B>, double[][]> pass) {
        return (batch, result) -> {
            double[][] results = new double[names.size()][];
            Arrays.setAll(results, other -> other == field ? result : new double[result.length]);
            pass.accept(batches(batch, field, variables, kind), results);
        };
    }

    private <B> ByField<B> batches(SampleBatch batch, int tested, int variables, Class<B> kind) {
        return new ByField<>(
                names,
                IntStream.range(0, names.size())
                        .mapToObj(field ->
                                view(batch, Math.floorMod(field - tested, names.size()), field, variables, kind))
                        .toList());
    }

    /** Returns a batch with another set of traces, and with one field's part of the state. */
    private static <B> B view(SampleBatch batch, int traces, int field, int variables, Class<B> kind) {
        return kind.cast(Proxy.newProxyInstance(kind.getClassLoader(), new Class<?>[] {kind}, (self, method, given) -> {
            try {
                return switch (method.getName()) {
                    case "inside", "lower" -> batch.inside(traces);
                    case "upper" -> batch.upper(traces);
                    case "data" -> batch.data(traces);
                    case "state" -> {
                        int variable = (Integer) given[0];
                        Checks.check(
                                variable >= 0 && variable < variables,
                                "the boundary reads state(" + variable + "), but each field has " + variables
                                        + " variables, which count from 0");
                        yield batch.state(field * variables + variable);
                    }
                    default -> method.invoke(batch, given);
                };
            } catch (InvocationTargetException failure) {
                throw failure.getCause();
            }
        }));
    }

    /** The states of all fields as that of one, field by field. */
    private final class JoinedStates implements StatefulBoundary {
        private final CoupledBoundary boundary;
        private final int tested;

        JoinedStates(CoupledBoundary boundary, int tested) {
            this.boundary = boundary;
            this.tested = tested;
        }

        @Override
        public int variables() {
            return names.size() * boundary.variables();
        }

        @Override
        public void flux(BoundaryBatch face, double[] fStar) {
            resultOf(tested, boundary.variables(), BoundaryBatch.class, boundary::flux)
                    .accept((SampleBatch) face, fStar);
        }

        @Override
        public void rates(BoundaryBatch face, double[][] rates) {
            call(boundary::rates, face, rates);
        }

        @Override
        public void start(BoundaryBatch face, double[][] state) {
            call(boundary::start, face, state);
        }

        private void call(BiConsumer<ByField<BoundaryBatch>, double[][][]> method, BoundaryBatch face, double[][] all) {
            int variables = boundary.variables();
            double[][][] byField = new double[names.size()][][];
            Arrays.setAll(byField, field -> Arrays.copyOfRange(all, field * variables, (field + 1) * variables));
            method.accept(batches((SampleBatch) face, tested, variables, BoundaryBatch.class), byField);
        }
    }

    /** Returns a problem of one field as one of all the fields. Each has its own size, and a periodic wave its own phase. */
    Problem spread(Problem problem) {
        double offset = problem.exact().isPresent() ? 0.3 : 0;
        Problem all = problem.fields(names.toArray(String[]::new));
        Field start = spread(problem.initialValue().orElseThrow(), offset);
        all = problem.initialMomentum().isPresent()
                ? all.initialWithMomentum(
                        start, spread(problem.initialMomentum().get(), offset))
                : all.initial(start, spread(problem.initialRate(), offset));
        return problem.exact().isPresent() ? all.exact(spread(problem.exact().get(), offset)) : all;
    }

    private Field spread(Field one, double offset) {
        return Field.ofComponents(IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.toMap(
                        names::get,
                        field -> one.substitute(Variable.X, Field.X.plus(offset * field))
                                .dividedBy(1 + field))));
    }
}
