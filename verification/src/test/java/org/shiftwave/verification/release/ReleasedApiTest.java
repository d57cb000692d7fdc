package org.shiftwave.verification.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtNewMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the stable packages with each release's, by japicmp. Source and binary compatibility both count. */
class ReleasedApiTest {
    private static final ClassLoader LOADER = ReleasedApiTest.class.getClassLoader();

    /** Their released Javadoc says that the solver implements them, so they may gain abstract methods. */
    private static final Set<String> IMPLEMENTED_BY_THE_SOLVER = Set.of(
            "org.shiftwave.api.Context",
            "org.shiftwave.api.spi.BoundaryBatch",
            "org.shiftwave.api.spi.BoundaryBatch$Values",
            "org.shiftwave.api.spi.BoundaryNodes",
            "org.shiftwave.api.spi.FaceNodes",
            "org.shiftwave.api.spi.InterfaceBatch",
            "org.shiftwave.api.spi.Solution",
            "org.shiftwave.api.spi.Surroundings",
            "org.shiftwave.api.spi.Surroundings$Side",
            "org.shiftwave.api.spi.Survey",
            "org.shiftwave.api.spi.Traces");

    private static final Set<JApiCompatibilityChangeType> GAINS = Set.of(
            JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
            JApiCompatibilityChangeType.METHOD_NOW_ABSTRACT,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE);

    /** Returns the stable classes of each release. */
    static List<Path> releases() throws IOException {
        return Release.filesUnder(Release.FOLDER.getParent()).stream()
                .filter(file -> file.endsWith("api.jar"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void nothingThatWasReleasedHasBroken(Path api) throws IOException {
        assertEquals(List.of(), breaks(api, todaysClasses(api)));
    }

    @Test
    void aRemovedMethodAndANewDutyOfPluginsAreBreaks() throws Exception {
        Map<String, byte[]> classes = todaysClasses(Release.API);
        ClassPool pool = new ClassPool(true);
        CtClass simulation =
                pool.makeClass(new ByteArrayInputStream(classes.get("org/shiftwave/solver/Simulation.class")));
        simulation.removeMethod(simulation.getDeclaredMethod("isVectorised"));
        classes.put("org/shiftwave/solver/Simulation.class", simulation.toBytecode());
        CtClass flux = pool.makeClass(new ByteArrayInputStream(classes.get("org/shiftwave/api/spi/Flux.class")));
        flux.addMethod(CtNewMethod.abstractMethod(CtClass.voidType, "duty", null, null, flux));
        classes.put("org/shiftwave/api/spi/Flux.class", flux.toBytecode());

        assertEquals(
                List.of(
                        "org.shiftwave.api.spi.Flux.duty: METHOD_ADDED_TO_INTERFACE",
                        "org.shiftwave.solver.Simulation.isVectorised: METHOD_REMOVED"),
                breaks(Release.API, classes));
    }

    @Test
    void thePackagesThatAreExportedToAllAreThoseThatAreGuarded() throws IOException {
        Set<String> exported = new TreeSet<>();
        for (URL module : Collections.list(LOADER.getResources("module-info.class"))) {
            try (InputStream descriptor = module.openStream()) {
                ModuleDescriptor.read(descriptor).exports().stream()
                        .filter(export ->
                                !export.isQualified() && export.source().startsWith("org.shiftwave."))
                        .forEach(export -> exported.add(export.source()));
            }
        }
        Set<String> guarded = new TreeSet<>();
        for (Path api : releases()) {
            releasedEntries(api)
                    .forEach(entry -> guarded.add(
                            entry.substring(0, entry.lastIndexOf('/')).replace('/', '.')));
        }
        assertEquals(guarded, exported, "Record a new stable package with .ci/record-api, and never withdraw one.");
    }

    private static List<String> releasedEntries(Path api) throws IOException {
        try (ZipFile jar = new ZipFile(api.toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }

    /** Returns today's form of each released class that still exists. */
    private static Map<String, byte[]> todaysClasses(Path api) throws IOException {
        Map<String, byte[]> classes = new TreeMap<>();
        for (String entry : releasedEntries(api)) {
            try (InputStream found = LOADER.getResourceAsStream(entry)) {
                if (found != null) {
                    classes.put(entry, found.readAllBytes());
                }
            }
        }
        return classes;
    }

    private static List<String> breaks(Path api, Map<String, byte[]> classes) throws IOException {
        List<String> classPath = List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setNoAnnotations(true);
        // A released class that is not public may implement an internal interface that has since gone.
        options.getIgnoreMissingClasses()
                .setIgnoreMissingClassRegularExpression(
                        List.of(Pattern.compile("org\\.shiftwave\\.(api\\.internal|results)\\..*")));
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        List<String> releasedFirst = new ArrayList<>(List.of(api.toString()));
        releasedFirst.addAll(classPath);
        options.setOldClassPath(releasedFirst);
        options.setNewClassPath(classPath);

        List<String> breaks = new ArrayList<>();
        for (JApiClass type : new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(api.toFile(), "released"),
                        new JApiCmpArchive(jarOf(classes), "today", "today.jar"))) {
            String name = type.getFullyQualifiedName();
            note(type, type, name, breaks::add);
            note(type, type.getSuperclass(), name + " extends", breaks::add);
            type.getInterfaces().forEach(part -> note(type, part, name + " implements", breaks::add));
            type.getConstructors().stream()
                    .filter(part ->
                            part.getAccessModifier().getOldModifier().orElse(null) != AccessModifier.PACKAGE_PROTECTED)
                    .forEach(part -> note(type, part, name + ".new", breaks::add));
            type.getFields().forEach(part -> note(type, part, name + "." + part.getName(), breaks::add));
            type.getMethods().forEach(part -> note(type, part, name + "." + part.getName(), breaks::add));
        }
        Collections.sort(breaks);
        return breaks;
    }

    private static void note(JApiClass owner, JApiCompatibility part, String name, Consumer<String> breaks) {
        boolean mayGain = IMPLEMENTED_BY_THE_SOLVER.contains(owner.getFullyQualifiedName());
        part.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .filter(change -> !(mayGain && GAINS.contains(change.getType())))
                .forEach(change -> breaks.accept(name + ": " + change.getType()));
    }

    private static byte[] jarOf(Map<String, byte[]> classes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
                jar.putNextEntry(new ZipEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
