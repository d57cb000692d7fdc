package org.shiftwave.einstein.equation;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.EquationPlugin;
import org.shiftwave.einstein.tensor.Spacetime;

/** Einstein's equations in a vacuum, for the ten components of the metric. */
public final class Einstein implements EquationPlugin {
    private static final Option<String> NAME = Option.text("name", "kerr-schild", "a black hole of mass 1")
            .mustBe(name -> name.toLowerCase(Locale.ROOT).equals("kerr-schild"), "\"kerr-schild\"");
    private static final Option<Double> SPIN = Option.number("spin", 0, "the spin about the z axis")
            .mustBe(spin -> Math.abs(spin) < 1, "between -1 and 1, or the hole has no horizon to hide the inner face");
    private static final Option<Options> BACKGROUND = Option.table(
                    "background",
                    "the start, the gauge and the outer face's data; without it, flat spacetime in harmonic gauge",
                    List.of(NAME, SPIN))
            .optional();
    private static final List<Option<Field>> COMPONENTS = Spacetime.FIELDS.stream()
            .map(name -> Option.field(name, 0, "is added to " + name))
            .toList();
    private static final Option<Options> PERTURBATION = Option.table(
                    "perturbation",
                    "formulas by field that are added to the start; with t, to its rate too",
                    COMPONENTS)
            .optional();
    static final Option<Field> DAMPING = Option.field(
                    "constraint_damping",
                    "the rate at which the constraint is damped; by default 1, and around a hole 4/(r + 2)")
            .mustBe(rate -> isGiven(rate) && !rate.dependsOn(Variable.T), "a formula of position alone")
            .optional();

    @Override
    public PluginInfo info() {
        return PluginInfo.of(
                "einstein",
                "Einstein's equations in a vacuum, for gtt, gtx, ... gzz",
                BACKGROUND,
                PERTURBATION,
                DAMPING);
    }

    @Override
    public Equation create(Options options, Context context) {
        Optional<KerrSchild> hole = options.find(BACKGROUND).map(background -> new KerrSchild(background.get(SPIN)));
        if (hole.isPresent() && context.dimension() != 3) {
            throw new InputException(
                    BACKGROUND.name(),
                    "a black hole needs a 3D mesh, and this one is " + context.dimension() + "D",
                    "Use mesh.shape = \"shell\".");
        }
        Field perturbation = options.find(PERTURBATION).map(Einstein::byField).orElse(Field.ZERO);
        Field damping =
                options.find(DAMPING).orElse(hole.map(KerrSchild::damping).orElse(Field.ONE));
        return new VacuumEquation(context.dimension(), hole, perturbation, damping);
    }

    private static Field byField(Options table) {
        Map<String, Field> components = new HashMap<>();
        for (Option<Field> component : COMPONENTS) {
            if (!isGiven(table.get(component))) {
                throw new InputException(
                        PERTURBATION.name() + "." + component.name(),
                        "a perturbation cannot depend on the fields",
                        "Use only x, y, z and t.");
            }
            components.put(component.name(), table.get(component));
        }
        return Field.ofComponents(components);
    }

    /** Returns whether a formula is known without the solution. */
    private static boolean isGiven(Field formula) {
        return formula.names().isEmpty() && !formula.dependsOn(Variable.U) && !formula.dependsOn(Variable.W);
    }
}
