package org.shiftwave.analysis.series;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.data.csv.AscendingRows;
import org.shiftwave.data.csv.Column;
import org.shiftwave.data.csv.CsvFile;
import org.shiftwave.data.signal.SignalFile;

/** A table with a column of times. */
final class TableSeries implements SeriesReader {

    private final Path file;
    private final CsvFile csv;
    private final Column time;

    TableSeries(Path file) {
        this.file = file;
        csv = CsvFile.openSeries(file, SignalFile.TIME);
        time = csv.find(SignalFile.TIME).orElseGet(() -> csv.column(0));
    }

    @Override
    public String firstOf(String... names) {
        if (!csv.hasNames() && (csv.names().size() > 2 || csv.hasUnknownNames())) {
            throw new InputException("", file + ": its columns have no names that can be read", byNumber());
        }
        return Stream.of(names)
                .filter(name -> csv.find(List.of(name)).isPresent())
                .findFirst()
                .orElseGet(() -> csv.names().size() == 2 ? csv.names().get(1 - time.index()) : names[names.length - 1]);
    }

    @Override
    public List<String> names() {
        return csv.names();
    }

    @Override
    public String nameOf(String column) {
        return csv.names().get(named(column).index());
    }

    private String byNumber() {
        int count = csv.names().size();
        return "Give --column " + (count == 2 ? "2" : "a number from 2 to " + count) + ". The first is the time.";
    }

    @Override
    public Samples column(String... parts) {
        AscendingRows rows = new AscendingRows(csv, parts.length);
        csv.read(
                Stream.concat(Stream.of(time), Stream.of(parts).map(this::named))
                        .toList(),
                rows);
        double[][] columns = rows.columns();
        return new Samples(columns[0], Arrays.copyOfRange(columns, 1, columns.length));
    }

    private Column named(String name) {
        Optional<Column> found = csv.find(List.of(name))
                .map(column -> csv.hasNames() ? column : csv.column(column.index()))
                .or(() -> numbered(name));
        if (found.isPresent()
                && found.get().index() == time.index()
                && !time.name().equals(name)) {
            throw new InputException("", file + ": column " + name + " would be the time", choices());
        }
        return found.orElseThrow(() -> new InputException(
                "",
                file + ": there is no column " + name,
                choices()
                        + (name.startsWith("probe") ? " A case adds probes in output.probes." : "")
                        + (name.startsWith("pressure") ? " A case records it by output.record." : "")));
    }

    /** Where names are numbers themselves, as OpenFOAM's are, a number could mean a name or a place. */
    private Optional<Column> numbered(String name) {
        int number = name.matches("\\d{1,6}") ? Integer.parseInt(name) : 0;
        boolean isClear = csv.names().stream().noneMatch(each -> each.matches("\\d.*"));
        return isClear && number >= 1 && number <= csv.names().size()
                ? Optional.of(csv.column(number - 1))
                : Optional.empty();
    }

    private String choices() {
        return csv.hasNames() ? "Choose one of " + String.join(", ", csv.names()) + "." : byNumber();
    }
}
