package org.shiftwave.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.shiftwave.api.field.Field;

class OptionsTest {
    private static final Option<Double> STRENGTH =
            Option.number("strength", 0.5, "how strong").mustBe(value -> value >= 0, "at least 0");
    private static final Option<Integer> ORDER = Option.integer("order", 4, "how accurate");
    private static final Option<Boolean> LOUD = Option.flag("loud", false, "whether it reports");
    private static final Option<String> LABEL = Option.text("label", "none", "what it is called");
    private static final Option<List<Field>> FLOW =
            Option.vector("flow", "where it goes").optional();
    private static final Option<List<List<Field>>> B =
            Option.matrix("b", "how stiff").optional();
    private static final PluginInfo INFO = PluginInfo.of("sample", "for tests", STRENGTH, ORDER, LOUD, LABEL, FLOW, B);

    @Test
    void defaultsFillInWhatIsNotGiven() {
        Options options = Options.of(INFO, Map.of("order", 6L, "loud", true), 2);
        assertEquals(0.5, options.get(STRENGTH));
        assertEquals(6, options.get(ORDER));
        assertTrue(options.get(LOUD));
        assertEquals("none", options.get(LABEL));
        assertEquals(Optional.empty(), options.find(FLOW));
    }

    @Test
    void shortFormsAreWidened() {
        Options plane = Options.of(INFO, Map.of("strength", Field.of(2), "b", Field.X), 2);
        assertEquals(2, plane.get(STRENGTH));
        assertEquals(List.of(List.of(Field.X, Field.ZERO), List.of(Field.ZERO, Field.X)), plane.get(B));
        assertEquals(3, Options.of(INFO, Map.of("flow", 3), 1).get(FLOW).get(0).constantValue());
    }

    static Stream<Arguments> unfit() {
        return Stream.of(
                arguments("strenght", 1, "Its options are strength, order"),
                arguments("strength", -1, "must be at least 0"),
                arguments("strength", Double.NaN, "a finite number"),
                arguments("strength", Field.X, "a number"),
                arguments("order", 2.5, "a whole number"),
                arguments("order", 1L << 40, "a whole number"),
                arguments("loud", "yes", "true or false"),
                arguments("label", 3, "a text"),
                arguments("flow", 1, "1 entry but the mesh is 2D"),
                arguments("b", List.of(List.of(1, 0), List.of(0, 1, 0)), "3 entries"));
    }

    @ParameterizedTest
    @MethodSource("unfit")
    void anUnfitValueIsRefusedUnderItsName(String name, Object value, String message) {
        InputException refusal = assertThrows(InputException.class, () -> Options.of(INFO, Map.of(name, value), 2));
        assertEquals(name, refusal.key());
        assertTrue(refusal.getMessage().contains(message), refusal.getMessage());
    }

    @Test
    void allFaultsComeAtOnceAndMoveTogether() {
        PluginInfo info = PluginInfo.of("sample", "for tests", Option.number("depth", "how deep"), ORDER);
        InputException refusal = assertThrows(InputException.class, () -> Options.of(info, Map.of("order", "high"), 1))
                .under("scheme.flux");
        assertEquals("scheme.flux.depth", refusal.key());
        assertEquals(
                List.of("scheme.flux.order"),
                Arrays.stream(refusal.getSuppressed())
                        .map(other -> ((InputException) other).key())
                        .toList());
    }

    @Test
    void anAuthorsMistakesAreNamed() {
        Options options = Options.of(INFO, Map.of(), 2);
        Option<Double> undeclared = Option.number("depth", 1, "how deep");
        assertTrue(assertThrows(IllegalArgumentException.class, () -> options.get(undeclared))
                .getMessage()
                .contains("depth"));
        assertTrue(assertThrows(IllegalStateException.class, () -> options.get(FLOW))
                .getMessage()
                .contains("find"));
    }
}
