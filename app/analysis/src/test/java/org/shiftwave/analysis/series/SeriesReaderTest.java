package org.shiftwave.analysis.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.analysis.levels.Levels;
import org.shiftwave.analysis.levels.Weighting;
import org.shiftwave.analysis.modes.Mode;
import org.shiftwave.analysis.modes.ModeFit;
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

    private SeriesReader open(String lines) throws IOException {
        return SeriesReader.read(Files.writeString(folder.resolve("s.csv"), lines.replace('/', '\n')));
    }

    private static Path sample(String name) throws URISyntaxException {
        return Path.of(SeriesReaderTest.class.getResource(name).toURI());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "# Probe 0 (0 1 0)/# Probe 1 (1 1 0)/# Time   0   1/0.5  9  7/1  9  8 | 1",
                "# Probe 0 (0 1 0)/# Probe 1 (1 1 0)/#  Probe  0  1/#   Time/0.5  7  9/1  8  9 | 0",
                "# Probe 0 (0 1 0) # Not Found/# Probe 1 (1 1 0)/#  Probe  1/#  Time/0.5  7/1  8 | 1",
                "#  x  0  1/#  y  1  1/#  z  0  0/#  Time/0.5  9  7/1  9  8 | 1",
                "# Probe 0 (0 1 0)/# Probe 1 (1 1 0)/# Time 0 1/0.5 (1 2 3) (4 7 6)/1 (1 2 3) (4 8 6) | 1_y",
                "# Probe 0 (0 1 0)/# Time 0/0.5 (1 2 3 4 7 6)/1 (1 2 3 4 8 6) | 0_yz",
                "0.5 9 7/1 9 8 | 3",
                "0,5;7,0/1,0;8,0 | 2",
                "# a waveform against time/0.5 7/1 8/# end of time | 2",
                "# [1] = time/# [2] = Re h/# [3] = Im h/5e-1\t7\t9/1e0\t8\t9 | 2",
                "t,a,b/0.5,9,7/1,9,8 | 3",
                "Time (s),T (K),p/0.5,300,7/1,301,8 | p",
                "t,T/0.5,7/1,8 | T",
                "t,u/0.5,7/0.5,7/1,8/t,u/0.5,7.001/1,8 | u",
                "mics/t u/0.5 7/mics/t u/0.5 7/1 8 | u"
            })
    void readsWhatSolversWrite(String lines, String column) throws IOException {
        Samples samples = open(lines).column(column);
        assertArrayEquals(new double[] {0.5, 1}, samples.times());
        assertArrayEquals(new double[] {7, 8}, samples.values());
    }

    @Test
    void choosesAColumnOnlyWhereThereIsNoChoice() throws IOException {
        assertEquals("2", open("0 1/1 2").firstOf("probe_1"));
        assertEquals("0", open("# Probe 0 (0 0 0)/# Time 0/0 1/1 2").firstOf("probe_1"));
        assertThrows(InputException.class, () -> open("0 1 2/1 2 3").firstOf("probe_1"));
        assertThrows(InputException.class, () -> open("# step p/0 1/1 2").firstOf("probe_1"));
        assertThrows(InputException.class, () -> open("0 1/1 2").column("1"));
        assertThrows(InputException.class, () -> open("t,p/0,1").column("T"));
        assertThrows(InputException.class, () -> open("# Time 0 1/0 1 2").column("2"));
        assertThrows(InputException.class, () -> open("# Time 0 1/0 1 -1e+300").column("1"));
    }

    @ParameterizedTest
    @CsvSource({"monitor.out, near", "time-and-T.csv, p"})
    void findsTheTimeBesideAStepOrATemperature(String file, String column) throws URISyntaxException {
        Levels levels = Levels.of(SeriesReader.read(sample(file)).column(column), 20e-6, Weighting.Z);
        assertEquals(200, levels.peakFrequency(), 0.01);
        assertEquals(93.98, levels.overall(), 0.005);
    }

    @Test
    void passesOverTheRowsThatARestartHasRepeated() throws URISyntaxException {
        Mode mode = ModeFit.of(SeriesReader.read(sample("restart.csv")).column("psi"))
                .certainModes()
                .get(0);
        assertEquals(0.483644, mode.omegaReal(), 1e-6);
        assertEquals(-0.096759, mode.omegaImaginary(), 1e-6);
    }

    @Test
    void aRestartMayHaveOtherTimeSteps() throws IOException {
        String rows = DoubleStream.concat(
                        DoubleStream.iterate(0, t -> t < 20, t -> t + 0.5),
                        DoubleStream.iterate(10.3, t -> t < 30, t -> t + 0.4))
                .mapToObj(t -> t + "," + Math.cos(t))
                .collect(Collectors.joining("/"));
        assertEquals(40 + 26, open(rows).column("2").between(0, 30).size());
    }

    @Test
    void aMutatedFileGivesAscendingRowsOrARefusal() throws IOException, URISyntaxException {
        List<String> texts = List.of(
                Files.readString(sample("monitor.out")).replace("near", "1"),
                "# Probe 0 (0 1 0)\n# Probe 1 (1 1 0)\n# Probe 0 1\n# Time\n0.5 9 7\n1 9 8\n0.5 9 7\n2 9 8\n",
                "# Time 0\n0.5 (1 2 3)\n1 (1 2 3)\n",
                "# waveform\n0,5;7,0\n1,0;8,0\n\"1,5\";9\n");
        List<String> columns = List.of("1", "1", "0_z", "2");
        int mutations = Integer.getInteger("mutations", 200);
        int refused = 0;
        for (int seed = 0; seed < mutations; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            byte[] bytes = texts.get(seed % 4).getBytes(StandardCharsets.UTF_8);
            for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
                bytes[random.nextInt(bytes.length)] = (byte)
                        (random.nextBoolean() ? "019-e ,;#\"()\n\0".charAt(random.nextInt(14)) : random.nextInt());
            }
            int length = seed % 7 == 0 ? random.nextInt(bytes.length) : bytes.length;
            Path file = Files.write(folder.resolve("mutated"), Arrays.copyOf(bytes, length));
            try {
                Samples samples = SeriesReader.read(file).column(columns.get(seed % 4));
                assertArrayEquals(
                        Arrays.stream(samples.times()).sorted().distinct().toArray(), samples.times());
                assertTrue(Double.isFinite(samples.largest()), "seed " + seed);
            } catch (InputException refusal) {
                refused++;
            }
        }
        assertTrue(refused > mutations / 5 && refused < mutations, refused + " refused");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,u/0,1 | s.csv: no line names a column t",
                "t,energy/0,1 | one of t, energy",
                "t,u/0,1/1,NaN | s.csv:3: u is not a finite number",
                "t,u/0,1/0,2 | s.csv:3: t does not ascend",
                "t,u/0,1/0,5,1,5 | s.csv:3: the row has 4 cells",
                "t,u/0,1/1,2/2,3/0,5/1,6 | s.csv:5: t does not ascend",
                "t,u/0,0/1,1/3,3/2,2 | s.csv:5: t does not ascend",
                "t,u/2,1/1,1/0,1 | s.csv:3: t does not ascend",
                "time,t,u/0,300,1 | columns 1 and 2, 'time' and 't', could both be meant",
                "0 1/1 2 | there is no column u. Give --column 2",
                "1/2/3 | only one column of numbers"
            })
    void namesTheLineAtFault(String lines, String expected) throws IOException {
        Path file = Files.writeString(folder.resolve("s.csv"), lines.replace('/', '\n'));
        String message = assertThrows(
                        InputException.class, () -> SeriesReader.read(file).column("u"))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }
}
