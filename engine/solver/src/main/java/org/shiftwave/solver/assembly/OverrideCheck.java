package org.shiftwave.solver.assembly;

import com.google.inject.Key;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Plugin;
import org.shiftwave.api.mesh.Cells;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.CoupledBoundary;
import org.shiftwave.api.spi.NonlocalBoundary;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.Quadrature;
import org.shiftwave.api.spi.StatefulBoundary;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.plugins.Spelling;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

/**
 * Finds the bindings of the solver's types that the solver would not read. A type of the application's own is never
 * refused, since a plugin may ask for it at any time, or only in another case.
 */
final class OverrideCheck {
    private OverrideCheck() {}

    /** Refuses a binding of what only the solver may bind. */
    static void requireBindable(Key<?> key) {
        if (Set.of(Key.get(Problem.class), Key.get(Cells.class)).contains(key)) {
            throw refusal(key, "State the mesh and all else in the problem, or use Case.withProblem.");
        }
    }

    /** Returns the refusal of a key that the solver does not read on a mesh, if it is of one of the solver's types. */
    static Optional<InputException> unread(Key<?> key, Mesh mesh) {
        Class<?> type = Overrides.typeOf(key);
        String name = type.getSimpleName();
        boolean isPlain = key.equals(Key.get(type));
        Optional<String> cure;
        if (type == Boundary.class
                || type == StatefulBoundary.class
                || type == CoupledBoundary.class
                || type == NonlocalBoundary.class) {
            cure = boundaryCure(key, mesh);
        } else if (type == Observer.class) {
            cure = Optional.of("Bind it without an annotation, or several with Multibinder.newSetBinder.")
                    .filter(unused -> key.getAnnotationType() != null);
        } else if (Plugin.class.isAssignableFrom(type) && type.getPackageName().startsWith("org.shiftwave.api")) {
            cure = Optional.of("Add the plugin with Shiftwave.withPlugin, and name it in the problem.")
                    .filter(unused -> Arrays.stream(Kind.values())
                            .noneMatch(kind -> key.equals(RunInjector.setOf(kind.service()))));
        } else if (type == Mesh.class || type == Cells.class) {
            cure = Optional.of("Give the mesh to the problem.");
        } else {
            cure = Optional.of("Bind one " + name + ", without an annotation.")
                    .filter(unused -> !isPlain && Overrides.isPart(Key.get(type)));
        }
        return cure.map(text -> refusal(key, text));
    }

    private static Optional<String> boundaryCure(Key<?> key, Mesh mesh) {
        List<String> names = ConditionKeys.of(mesh);
        if (names.stream().map(PartsModule::boundaryKey).anyMatch(key::equals)) {
            return Optional.empty();
        }
        return Optional.of(Overrides.nameOf(key)
                        .filter(name -> !names.contains(name))
                        .map(name -> Spelling.suggestion(name, names))
                        .orElse("")
                + "Bind Boundary.class once for each boundary, annotated with Names.named of one of "
                + String.join(", ", names) + ".");
    }

    static InputException unusedQuadrature() {
        return refusal(
                Key.get(Quadrature.class),
                "The operator has its own nodes. Remove the binding, or choose an operator that takes a quadrature.");
    }

    private static InputException refusal(Key<?> key, String cure) {
        return new InputException("", "the binding of " + Overrides.describe(key) + " reaches nothing", cure);
    }
}
