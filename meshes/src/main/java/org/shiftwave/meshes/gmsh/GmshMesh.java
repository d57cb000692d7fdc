package org.shiftwave.meshes.gmsh;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.mesh.Cells;
import org.shiftwave.api.mesh.MeshPlugin;

/** A mesh from one of Gmsh's MSH files. */
public final class GmshMesh implements MeshPlugin {
    private static final Option<Path> FILE = Option.file("file", "a .msh file in format 2.2 or 4.1, as text or binary");

    @Override
    public PluginInfo info() {
        return PluginInfo.of("gmsh", "a Gmsh mesh; its physical groups are the boundaries and the regions", FILE);
    }

    @Override
    public Cells create(Options options, Context context) {
        Path file = options.get(FILE);
        MshContent content;
        try (InputStream stream = Files.newInputStream(file)) {
            content = new MshParser(new MshInput(file.toString(), stream, Files.size(file))).parse();
        } catch (IOException | UncheckedIOException failure) {
            String cause = failure instanceof NoSuchFileException ? "there is no such file" : failure.getMessage();
            throw new InputException(FILE.name(), file + " cannot be read: " + cause, "Check its name and folder.");
        } catch (InputException refusal) {
            throw refusal.under(FILE.name());
        }
        try {
            return new MshCells(content).build();
        } catch (InputException refusal) {
            throw new InputException(FILE.name(), file + ": " + refusal.reason(), refusal.cure());
        }
    }
}
