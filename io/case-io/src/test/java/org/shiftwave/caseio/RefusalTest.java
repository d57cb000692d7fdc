package org.shiftwave.caseio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.shiftwave.caseio.Cases.CATALOG;
import static org.shiftwave.caseio.Cases.WAVE;
import static org.shiftwave.caseio.Cases.assertMentions;
import static org.shiftwave.caseio.Cases.changed;
import static org.shiftwave.caseio.Cases.refusal;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.api.InputException;

class RefusalTest {
    @Test
    void allErrorsComeAtOnceInTheOrderOfTheFile() {
        String text = WAVE.replace("b = 1", "b = 0,5")
                .replace("degree", "degre")
                .replace("\"open\"", "\"opne\"")
                .replace("cos(k*t) * sin", "coss(k*t) * q * sin")
                .replace("0.4", "-1");
        List<String> places = refusal(text, "mesh.elements=0")
                .lines()
                .filter(line -> !line.startsWith(" "))
                .map(line -> line.split(": ", 2)[0])
                .toList();
        assertEquals(
                List.of(
                        "wave.toml:9:6",
                        "wave.toml:17:1",
                        "wave.toml:20:11",
                        "wave.toml:23:6",
                        "wave.toml:23:18",
                        "wave.toml:26:7",
                        "--set mesh.elements=0",
                        "The case has 7 errors. Nothing was run."),
                places);
    }

    @Test
    void theMarkStandsUnderTheCharacterAcrossEscapesAndLines() {
        String text =
                changed("\"cos(k*t) * sin(k*(x + A*t))\"", "\"\"\"\ncos(k*t) \\\n   * \\u03c0 * π * sin(2x)\"\"\"");
        assertMentions(
                refusal(text),
                "wave.toml:25:24: exact.u: an operator is missing",
                "\n       * \\u03c0 * π * sin(2x)\"\"\"\n" + " ".repeat(27) + "^\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            [scheme]; [schme]; 16:1; Did you mean 'scheme'?
            [mesh]; [Mesh]; 11:1; Did you mean 'mesh'?
            [mesh]; [mesh; 11:6; heading
            [time]; [[time]]; 25:1; not a table
            b = 1; bb = 1|b = 1; 9:1; With 'shifted-wave' the keys are a, b, rho
            b = 1; b = 1|b = 2; 10:1; Keep only one
            b = 1; b = 1|degree = 2; 10:1; belongs under [scheme]
            b = 1; b = 1|title = "x"; 10:1; top of the file
            b = 1; # none; 7:1; needs b
            b = 1; b = .5; 9:5; digit on each side
            b = 1; b = 2*pi; 9:6; goes in quotes: "2*pi"
            b = 1; b = nan; 9:5; finite
            b = 1; b = true; 9:5; cannot be true
            b = 1; b = 2024-01-02; 9:5; a date
            b = 1; b: 1; 9:2; key = value
            b = 1; b = "1 + y"; 9:10; no such axis
            b = 1; b = "xi"; 9:6; mesh.map alone
            b = 1; b = [[1, 0]]; 9:6; 2 entries but the mesh is 1D
            b = 1; b = 1|damping = "t"; 10:12; cannot depend on t
            b = 1; b = 1|source = "manufactered"; 10:10; Did you mean 'manufactured'?
            b = 1; b = 1|model = "acoustic"; 10:9; Did you mean 'acoustics'?
            A = -0.5; A = -0,5; 3:7; decimal comma
            A = -0.5; A = -0.5|x = 1; 4:1; cannot name a parameter
            A = -0.5; A = -0.5|ω = 1; 4:1; goes in quotes: "ω"
            L = 1; L = "1/k"; 4:5; cycle: k -> L -> k
            L = 1; L = "L"; 5:5; cycle: L -> L
            L = 1; L = "1 + x"; 13:11; through 'L'
            lower = [0]; lower = [0,5]; 12:9; decimal comma
            lower = [0]; lower = [2]; 13:9; upper above lower
            elements = [4]; elements = [4.5]; 14:13; whole number
            elements = [4]; elements = [4]|map = "x"; 15:8; in terms of the box
            degree = 3; degree = 0; 17:10; from 1 to
            degree = 3; degree = 3|flux = upwind; 18:8; goes in quotes
            default = "open"; default = {}; 20:11; name: this key is missing
            degree = 3; degree = 9|operator = "fd"|quadrature = "gll"; 19:1; takes no quadrature
            degree = 3; degree = 9|operator = { name = "fd", ordr = 4 }; 18:27; Did you mean 'order'?
            degree = 3; degree = 9|operator = { name = "fd", order = 5 }; 18:35; must be
            default = "open"; xmin = "open"; 19:1; no condition on xmax
            default = "open"; defualt = "open"; 20:1; Did you mean 'default'?
            default = "open"; default = "open"|y = "wall"; 21:1; 1D mesh has no such face
            [time]; [initial]|u = 0|u_t = 0|w = 0|[time]; 28:1; exclude each other
            [time]; [initial]|u_t = 0|[time]; 25:1; initial.u: this key is missing
            [time]; [initial]|u = "t"|[time]; 26:6; cannot depend on t
            [time]; [absorb]|thickness = 1|faces = ["xmn"]|[time]; 27:10; Did you mean 'xmin'?
            [time]; [[point_source]]|at = 0|signal = "x"|[time]; 27:11; Use only t
            end = 0.4; end = 0.4|step = "atuo"; 27:8; Did you mean 'auto'?
            end = 0.4; end = 0.4|step = 0; 27:8; positive
            end = 0.4; end = 2|[output]|snapshots = [0,5, 1,5]; 28:13; decimal commas
            end = 0.4; end = 2|[output]|snapshots = 0.5; 28:13; list of times
            end = 0.4; end = 2|[output]|snapshots = [-1]; 28:13; negative
            """)
    void oneMistakeGivesOneErrorAtItsPlace(String old, String replacement, String place, String words) {
        assertMentions(
                refusal(changed(old, replacement.replace('|', '\n'))),
                "wave.toml:" + place + ": ",
                words,
                "has 1 error.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            degree; table.key=value
            degree=4; belongs under [scheme]
            schem.degree=4; Did you mean 'scheme'?
            parameters.a=1; Did you mean 'A'?
            time.end=0,5; decimal comma
            time.end.x=1; single value
            equation.a.3=1; no entry '3'
            mesh.edges=[0,1]; exclude each other
            mesh.elements=[2,2]; 2 entries but the mesh is 1D
            """)
    void aBadOverrideIsNamed(String override, String words) {
        assertMentions(refusal(WAVE, override), "--set " + override + ": ", words);
    }

    @Test
    void aManufacturedSourceNeedsAnExactSolution() {
        assertMentions(refusal(WAVE, "exact.u=", "equation.source=manufactured"), "there is none");
    }

    @Test
    void anUnreadableFileIsNamed(@TempDir Path folder) {
        for (Path path : List.of(folder, folder.resolve("absent.toml"))) {
            String message = assertThrows(InputException.class, () -> CaseFile.read(path, List.of(), CATALOG))
                    .getMessage();
            assertMentions(message, path + ": ", path.equals(folder) ? "it is a folder" : "no such file");
        }
    }

    @Test
    void aMessageCannotCommandTheTerminal() {
        String message = refusal(changed("\"open\"", "\"\\u001b[2J\""), "time.\u001b[2J=1");
        assertFalse(message.contains("\u001b"), message);
    }
}
