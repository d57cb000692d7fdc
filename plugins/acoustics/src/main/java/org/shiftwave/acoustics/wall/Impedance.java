package org.shiftwave.acoustics.wall;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.shiftwave.api.Columns;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.Response;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Operator;

/** A wall that reacts locally: each point of it yields to the pressure there. */
public final class Impedance implements BoundaryPlugin {
    private static final Option<Double> VALUE = real("value", "the real impedance, over ϱc");
    private static final Option<Double> IMPEDANCE = real("impedance", "another name for value");
    private static final Option<Columns> FILE = Option.columns(
                    "file",
                    "a CSV file of the impedance",
                    List.of(
                            Option.number("frequency", "in cycles per unit of time"),
                            Option.number("resistance", "over ϱc"),
                            Option.number("reactance", "over ϱc; that of a mass is positive")))
            .optional();
    private static final Option<NavigableMap<Double, Double>> ABSORPTION = Option.curve(
                    "absorption", "coefficients at random incidence by frequency, as { 125 = 0.2, 250 = 0.4 }")
            .optional();
    private static final Option<Double> TOLERANCE = Option.number(
                    "tolerance",
                    "the most by which the fit may miss: 0.01 in a file's reflection, or 0.1 of a coefficient of absorption")
            .mustBe(error -> error > 0, "positive")
            .optional();

    private static Option<Double> real(String name, String help) {
        return Option.number(name, help)
                .mustBe(value -> value >= 0, "at least 0, or the wall is active")
                .optional();
    }

    @Override
    public PluginInfo info() {
        return PluginInfo.of(
                "impedance",
                "a wall that absorbs sound, also under a grazing flow",
                VALUE,
                FILE,
                ABSORPTION,
                TOLERANCE,
                IMPEDANCE,
                DATA);
    }

    @Override
    public Boundary create(Options options, Context context) {
        List<Option<?>> given = Stream.<Option<?>>of(VALUE, IMPEDANCE, FILE, ABSORPTION)
                .filter(options::isGiven)
                .toList();
        if (given.size() != 1) {
            throw new InputException(
                    given.isEmpty() ? "" : given.get(1).name(),
                    given.isEmpty()
                            ? "the wall has no impedance"
                            : "the wall has both " + given.get(0).name() + " and "
                                    + given.get(1).name(),
                    "Give one of value, file and absorption, as in { name = \"impedance\", value = 2 }.");
        }
        Lining lining;
        try {
            lining = lining(options, context.response());
        } catch (InputException refusal) {
            throw refusal.key().isEmpty() ? refusal.under(given.get(0).name()) : refusal;
        }
        return new YieldingWall(lining, context.get(Equation.class), context.get(Operator.class));
    }

    private static Lining lining(Options options, Optional<Response> band) {
        Optional<Double> tolerance = options.find(TOLERANCE);
        if (options.isGiven(FILE)) {
            return new MeasuredLining(ImpedanceTable.read(options.get(FILE)), tolerance.orElse(Lining.TOLERANCE), band);
        }
        if (options.isGiven(ABSORPTION)) {
            return new Absorber(options.get(ABSORPTION), tolerance.orElse(Absorber.RELATIVE_TOLERANCE), band);
        }
        if (tolerance.isPresent()) {
            throw new InputException(TOLERANCE.name(), "a real impedance has no table to miss", "Remove it.");
        }
        return new Resistance(options.find(VALUE).orElseGet(() -> options.get(IMPEDANCE)), band);
    }
}
