package org.shiftwave.data.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.api.InputException;

class CsvFileTest {
    private static final List<Double> NUMBERS = List.of(0.0, 1234.0, 0.5, -0.25);

    @TempDir
    Path folder;

    private List<Double> read(String text, String encoding) throws IOException {
        CsvFile csv =
                CsvFile.open(Files.writeString(folder.resolve("s.csv"), text, Charset.forName(encoding)), List.of("t"));
        int[] columns = {
            csv.find(List.of("t")).orElseThrow(), csv.find(List.of("probe_1")).orElseThrow()
        };
        List<Double> numbers = new ArrayList<>();
        csv.read(columns, (line, row) -> numbers.addAll(List.of(row[0], row[1])));
        return numbers;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t,probe_1\n0,1234\n0.5,-0.25",
                "t\tprobe_1\r0\t1234\r0,5\t-2,5E-1\r",
                "sep=;\r\nT;Probe 1\r\n0;1.234\r\n0,5;-0,25\r\n;\r\n",
                "t;probe_1\n0;1\u00A0234,0\n0,5;\u22120,25\n",
                "\"t\",\"probe_1\"\n\"0\",\"1,234\"\n\"0.5\",\"-0.25\"\n",
                "\"t\",\"probe_1\"\n\"0\",\"1234\"\n\"0,5\",\"-0,25\"\n",
                "Bell 3, 12\" wide\nrate,2,1\n\nT (s),PROBE_1 [Pa],\ns,Pa\n0,1234,\n\n0.5,-0.25,\nmean,616.9\n",
                "# t [s]   probe_1\n  0   1.234D+03\n# a remark\n  0.5 -0.25\n",
                ",note,T,t,\"probe\n1\"\n0,\"a, \"\"b\"\"\",300,0,1234\n1,,301,0.5,-0.25\n"
            })
    void readsTheWaysInWhichPeopleSaveATable(String text) throws IOException {
        assertEquals(NUMBERS, read(text, "UTF-8"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void readsOtherEncodings(String encoding) throws IOException {
        assertEquals(NUMBERS, read("t (\u00B5s),probe_1\n0,1234\n0.5,-0.25\n", encoding));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,probe_1/0,1 | s.csv: no line names a column t",
                "t,probe_1/0,1/1,NaN | s.csv:3: probe_1 is not a finite number, but 'NaN'",
                "t,probe_1/0,1/NaN,NaN | s.csv:3: t is not a finite number",
                "t,probe_1/0,1/oops,2/2,3 | s.csv:3: t is not a finite number",
                "t,probe_1/about 0,1/2,3 | s.csv:2: t is not a finite number",
                "t,probe_1/0,1/1 | s.csv:3: probe_1 is missing, so the file may be cut short",
                "t,probe_1/0,1/0,5,1,5 | s.csv:3: the row has 4 cells under 2 names",
                "t\tprobe_1/0\t1,234/1\t2,345 | s.csv:2: the comma in 1,234 may mark decimals or thousands",
                "t,probe_1,probe_1/0,1,2 | columns 2 and 3 are both named probe_1"
            })
    void namesTheLineAtFault(String lines, String expected) {
        String message = assertThrows(InputException.class, () -> read(lines.replace('/', '\n'), "UTF-8"))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }
}
