package org.shiftwave.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsCaretsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run a.toml --set time.end=2^3              | time.end=23          | time.end=2^3
            run a.toml --set initial.u=exp(-x^(2)*y^2) | initial.u=exp(-x(2)*y2) | initial.u=exp(-x^(2)*y^2)
            run a.toml --set time.end=2^^3             | time.end=23          | time.end=2^3
            run a.toml --set "initial.u=x^2 + 1"       | initial.u=x^2 + 1    | initial.u=x^2 + 1
            run a.toml --set mesh.map=["xi^2"]         | mesh.map=[xi^2]      | mesh.map=[xi^2]
            run a.toml --set mesh.upper=[2^3,\\"pi\\"]   | mesh.upper=[23,"pi"] | mesh.upper=[2^3,"pi"]
            run a.toml --set ^"initial.u=sin^(x^)^"    | initial.u=sin(x)     | initial.u=sin(x)
            another command, with 2^3                  | time.end=23          | time.end=23
            """)
    void aFormulaGetsBackTheCaretsThatItWasGivenWith(String given, String arrived, String meant) {
        String line = "C:\\WINDOWS\\system32\\cmd.exe /c \"\"C:\\my tools\\bin\\shiftwave.cmd\" " + given + "\"";
        assertArrayEquals(
                new String[] {"run", "a.toml", "--set", meant},
                WindowsCarets.restored(new String[] {"run", "a.toml", "--set", arrived}, line));
    }
}
