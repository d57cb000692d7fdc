package org.shiftwave.analysis.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.api.InputException;

class SeriesReaderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsWhatASpreadsheetSaves(String encoding) throws IOException {
        String text = "\uFEFF\"t\", probe_1\r\n0,1\r\n0.5, \u22122e-1\r\n1,3\r\n\r\n";
        Path file = Files.writeString(folder.resolve("s.csv"), text, Charset.forName(encoding));
        Samples samples = SeriesReader.read(file).column("probe_1").between(0.5, 1);
        assertArrayEquals(new double[] {0.5, 1}, samples.times());
        assertArrayEquals(new double[] {-0.2, 3}, samples.values());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,u/0,1 | s.csv: no line names a column t",
                "t,energy/0,1 | one of t, energy",
                "t,u/0,1/1,NaN | s.csv:3: u is not a finite number",
                "t,u/0,1/0,2 | s.csv:3: t does not ascend",
                "t,u/0,1/0,5,1,5 | s.csv:3: the row has 4 cells"
            })
    void namesTheLineAtFault(String lines, String expected) throws IOException {
        Path file = Files.writeString(folder.resolve("s.csv"), lines.replace('/', '\n'));
        String message = assertThrows(
                        InputException.class, () -> SeriesReader.read(file).column("u"))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }
}
