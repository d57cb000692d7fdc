package org.shiftwave.data.vtk;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Excerpt;

/** The files that hold a data set: one file itself, or those that a parallel or multiblock file lists, at any depth. */
public final class FileSet {
    private static final int DEEPEST = 32;

    private final Path top;
    private final Set<Path> seen = new HashSet<>();
    private final List<Path> listed = new ArrayList<>();
    private final List<Supplier<List<Piece>>> readers = new ArrayList<>();

    /** Joins the parts of one data set. */
    FileSet(List<Path> parts) {
        top = parts.get(0);
        parts.forEach(part -> add(part, 0));
    }

    /**
     * Returns the other files that one lists, in its order.
     *
     * @throws InputException if one is missing, or damaged
     */
    public static List<Path> listedBy(Path file) {
        return List.copyOf(new FileSet(List.of(file)).listed);
    }

    private void add(Path file, int depth) {
        if (!seen.add(file.toAbsolutePath().normalize()) || depth > DEEPEST) {
            throw FormatErrors.of("it lists " + file + (depth > DEEPEST ? " too deep within other lists" : " twice"));
        }
        if (naming(file, () -> LegacyFile.isOne(file))) {
            readers.add(() -> naming(file, () -> List.of(LegacyFile.read(file))));
            return;
        }
        XmlFile xml = naming(file, () -> new XmlFile(file));
        Optional<List<String>> names = xml.references();
        if (names.isEmpty()) {
            readers.add(() -> naming(file, xml::pieces));
        }
        for (String name : names.orElse(List.of())) {
            Path part = beside(file, name);
            listed.add(part);
            add(part, depth + 1);
        }
    }

    static Path beside(Path list, String name) {
        try {
            // A list that was written on Windows may separate folders by backslashes.
            Path part = list.resolveSibling(name.replace('\\', '/'));
            if (Files.isRegularFile(part)) {
                return part;
            }
            throw new InputException(
                    "",
                    "it lists " + part + ", but there is no such file",
                    "Copy its pieces along with it, in their folders.");
        } catch (InvalidPathException unfit) {
            throw FormatErrors.of("it lists " + Excerpt.of(name) + ", which is not a path");
        }
    }

    /** Returns the pieces that have points. */
    List<Piece> pieces() {
        return readers.stream()
                .flatMap(reader -> reader.get().stream())
                .filter(piece -> piece.points() > 0)
                .toList();
    }

    /** Reads from one of the files, and names it in a refusal. */
    <T> T naming(Path file, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InputException refusal) {
            throw file.equals(top)
                    ? refusal
                    : new InputException(
                            refusal.key(), "in its piece " + file + ", " + refusal.reason(), refusal.cure());
        }
    }

    /** Visits each of some pieces, and names its file in a refusal. */
    void forEach(List<Piece> pieces, Consumer<Piece> reader) {
        for (Piece piece : pieces) {
            naming(piece.file(), () -> {
                reader.accept(piece);
                return piece;
            });
        }
    }
}
