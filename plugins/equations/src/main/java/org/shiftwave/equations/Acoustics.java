package org.shiftwave.equations;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Axisymmetry;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Elements;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.EquationPlugin;
import org.shiftwave.api.spi.Fluid;
import org.shiftwave.api.spi.Monopole;
import org.shiftwave.api.spi.Presentation;
import org.shiftwave.equations.potential.PotentialFlow;

/**
 * Sound in a steady mean flow. For the velocity potential this is Möhring's equation, which is exact at rest in any
 * medium and in an irrotational flow of one entropy. For the pressure it is exact at rest and in a uniform stream. In
 * other flows both hold for short waves. Either way the output {@code pressure} is the sound pressure.
 */
public final class Acoustics implements EquationPlugin {
    private static final String PRESSURE = "pressure";
    private static final String VELOCITY = "velocity";
    private static final double REFERENCE_PRESSURE = 20e-6;
    private static final String MASS_FLOW = "mass-flow";

    private static final Option<List<Field>> FLOW = SteadyOptions.vector(
                    "flow", "the velocity of the mean flow, if the medium is not at rest; \"potential\" computes one")
            .optional()
            .or("potential");
    private static final Option<Field> SOUND_SPEED =
            SteadyOptions.field(Option.field("sound_speed", 1, "the speed of sound"));
    private static final Option<Field> DENSITY =
            SteadyOptions.field(Option.field("density", 1, "the mean density; required if the speed of sound varies"));
    private static final Option<Field> CROSS_SECTION =
            SteadyOptions.field(Option.field("cross_section", 1, "the area of a duct in 1D, or its depth in 2D"));
    private static final Option<String> UNKNOWN =
            either("unknown", "potential", PRESSURE, "what u is: the velocity potential or the sound pressure");
    private static final Option<Boolean> ISENTROPIC =
            Option.flag("isentropic", false, "whether to take the medium as of one entropy, whatever its density does");
    private static final Option<String> SIGNALS = either(
            "signals",
            MASS_FLOW,
            "forcing",
            "what a point source's signal is: a mass flow, or the equation's own source");

    private static Option<String> either(String name, String usual, String other, String help) {
        return Option.text(name, usual, help)
                .mustBe(
                        word -> word.equalsIgnoreCase(usual) || word.equalsIgnoreCase(other),
                        "\"" + usual + "\" or \"" + other + "\"");
    }

    @Override
    public PluginInfo info() {
        return PluginInfo.of(
                "acoustics",
                "sound in a steady flow; also writes the pressure",
                FLOW,
                PotentialFlow.STREAM,
                PotentialFlow.OUTFLOW,
                SOUND_SPEED,
                DENSITY,
                CROSS_SECTION,
                Axisymmetry.AXISYMMETRIC,
                Axisymmetry.AZIMUTHAL,
                UNKNOWN,
                ISENTROPIC,
                SIGNALS);
    }

    @Override
    public Equation create(Options options, Context context) {
        if (!options.get(SOUND_SPEED).isConstant() && !options.isGiven(DENSITY)) {
            throw new InputException(
                    SOUND_SPEED.name(),
                    "the speed of sound varies and there is no density, which has two readings with echoes of opposite sign",
                    "For a gas at one pressure, set equation.density to 1.4*101325 over the square of the speed of sound"
                            + " (air, in SI units). For a medium of one density, such as a liquid, set it to that number.");
        }
        if (options.get(ISENTROPIC) && options.get(UNKNOWN).equalsIgnoreCase(PRESSURE)) {
            throw new InputException(
                    ISENTROPIC.name(),
                    "it has no effect on the equation of the pressure",
                    "Remove it, or equation.unknown.");
        }
        Section section = Section.of(options, CROSS_SECTION, context);
        Fluid stated = new Fluid(
                options.get(DENSITY),
                options.get(SOUND_SPEED),
                options.find(FLOW).orElseGet(() -> Collections.nCopies(context.dimension(), Field.ZERO)),
                section.factor(),
                options.get(UNKNOWN).equalsIgnoreCase(PRESSURE));
        return new Sound(options, stated, section.axisymmetry(), potentialFlow(options, stated, section));
    }

    private static Optional<PotentialFlow> potentialFlow(Options options, Fluid stated, Section section) {
        if (options.word(FLOW).isEmpty()) {
            for (Option<?> option : List.of(PotentialFlow.STREAM, PotentialFlow.OUTFLOW)) {
                if (options.isGiven(option)) {
                    throw new InputException(
                            option.name(),
                            "it drives only a potential flow",
                            "Set flow = \"potential\", or remove it.");
                }
            }
            return Optional.empty();
        }
        for (Option<Field> option : List.of(DENSITY, SOUND_SPEED)) {
            if (!options.get(option).isConstant()) {
                throw new InputException(
                        option.name(),
                        "it varies, but in a potential flow it is the uniform stream's, and follows the speed from there",
                        "Give a number, or a flow of your own.");
            }
            if (!(options.get(option).constantValue() > 0)) {
                throw new InputException(option.name(), "it is not positive", "Give the stream's value.");
            }
        }
        if (stated.solvesForPressure()) {
            throw new InputException(
                    FLOW.name(),
                    "the equation of the pressure does not hold in a potential flow",
                    "Solve for the velocity potential, whose equation is exact there: remove equation.unknown.");
        }
        return Optional.of(
                new PotentialFlow(options, stated, section.axisymmetry().isPresent()));
    }

    private static final class Sound implements Equation {
        private final Optional<Axisymmetry> axisymmetry;
        private final Optional<PotentialFlow> potentialFlow;
        private final boolean ofPressure;
        private final boolean isentropic;
        private final boolean massFlows;
        private Fluid fluid;

        Sound(Options options, Fluid stated, Optional<Axisymmetry> axisymmetry, Optional<PotentialFlow> potentialFlow) {
            this.axisymmetry = axisymmetry;
            this.potentialFlow = potentialFlow;
            fluid = potentialFlow.map(PotentialFlow::outside).orElse(stated);
            ofPressure = stated.solvesForPressure();
            isentropic = options.get(ISENTROPIC) || potentialFlow.isPresent();
            massFlows = options.get(SIGNALS).equalsIgnoreCase(MASS_FLOW);
        }

        @Override
        public boolean prepare(Elements mesh) {
            potentialFlow.ifPresent(flow -> fluid = flow.on(mesh));
            return potentialFlow.isPresent();
        }

        @Override
        public Coefficients coefficients() {
            Field section = fluid.crossSection();
            Field speed = fluid.soundSpeed();
            Field b = ofPressure ? section.dividedBy(fluid.density()) : section.times(fluid.density());
            return Coefficients.of(fluid.flow().stream().map(Field::negate).toList(), b)
                    .withRho(b.dividedBy(speed.times(speed)));
        }

        @Override
        public Field scale(Function<Field, double[]> sample) {
            return ofPressure || isentropic
                    ? Field.ONE
                    : new ReferenceDensity(fluid.flow(), fluid.density(), fluid.soundSpeed()).on(sample);
        }

        @Override
        public Optional<Fluid> fluid() {
            return Optional.of(fluid);
        }

        @Override
        public Optional<Axisymmetry> axisymmetry() {
            return axisymmetry;
        }

        @Override
        public Monopole monopole() {
            if (!massFlows) {
                return Monopole.PLAIN;
            }
            return ofPressure
                    ? new Monopole(Field.ONE.dividedBy(fluid.density()), true)
                    : new Monopole(Field.of(-1), false);
        }

        @Override
        public Map<String, Field> outputs() {
            Field speed = fluid.soundSpeed();
            Map<String, Field> outputs = new HashMap<>();
            outputs.put(
                    PRESSURE,
                    ofPressure
                            ? Field.U
                            : speed.times(speed).negate().times(Field.W).dividedBy(fluid.crossSection()));
            boolean flowVaries =
                    potentialFlow.isPresent() || !fluid.flow().stream().allMatch(Field::isConstant);
            for (int axis = 0; axis < fluid.flow().size(); axis++) {
                String along = "_" + "xyz".charAt(axis);
                if (!ofPressure) {
                    outputs.put(VELOCITY + along, Field.named("u" + along));
                }
                if (flowVaries) {
                    outputs.put(FLOW.name() + along, fluid.flow().get(axis));
                }
            }
            return outputs;
        }

        @Override
        public Presentation presentation() {
            return Presentation.PLAIN
                    .withPicture(PRESSURE, "Pa")
                    .withLevels(PRESSURE, REFERENCE_PRESSURE)
                    .withVector(VELOCITY)
                    .withVector(FLOW.name());
        }

        @Override
        public List<String> recordedOutputs() {
            return List.of(PRESSURE);
        }

        @Override
        public Map<String, Field> mustBePositive() {
            return Map.of(
                    SOUND_SPEED.name(),
                    fluid.soundSpeed(),
                    DENSITY.name(),
                    fluid.density(),
                    CROSS_SECTION.name(),
                    fluid.crossSection());
        }
    }
}
