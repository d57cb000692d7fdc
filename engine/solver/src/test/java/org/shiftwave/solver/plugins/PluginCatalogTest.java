package org.shiftwave.solver.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.api.InputException;

class PluginCatalogTest {
    private static final PluginCatalog CATALOG = PluginCatalog.load(List.of());

    @Test
    void findsAnIdInAnyLetterCase() {
        assertEquals("gll", CATALOG.find(Kind.QUADRATURE, "GLL").id());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "upwnid | Did you mean 'upwind'? The known ones are central, characteristic, damped-upwind, penalty, upwind.",
                "Centered | The known ones are central, characteristic, damped-upwind, penalty, upwind.",
                "rk4 | The plugin of that name goes in Problem.integrator.",
                "roe | give the folder of its jar with --plugins"
            })
    void anUnknownIdGetsAdvice(String id, String advice) {
        String cure = assertThrows(InputException.class, () -> CATALOG.find(Kind.FLUX, id))
                .cure();
        assertTrue(cure.contains(advice), cure);
    }

    @Test
    void aFarNameIsNoSlip() {
        assertEquals(Optional.empty(), Spelling.closest("roe", List.of("central", "rk4")));
    }
}
