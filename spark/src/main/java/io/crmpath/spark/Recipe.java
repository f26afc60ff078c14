package io.crmpath.spark;

import static java.util.stream.Collectors.joining;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.mapping.Mapping;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.StreamSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Everything needed to build the same mapper on another machine. The files are shipped as a zip, under their full
 * paths.
 */
final class Recipe implements Serializable {
    private static final long serialVersionUID = 1;

    enum Kind {
        BUNDLED,
        MODEL,
        MAPPING
    }

    private final Kind kind;
    private final String name;
    private final SparkMapper.Settings settings;
    private final byte[] files;
    private transient @Nullable Mapper mapper;

    private Recipe(Kind kind, String name, SparkMapper.Settings settings, byte[] files) {
        this.kind = kind;
        this.name = name;
        this.settings = settings;
        this.files = files;
    }

    /** Builds the mapper from the real files first, so that errors are reported with the real file names. */
    static Recipe of(Kind kind, String name, SparkMapper.Settings settings) {
        List<Path> files = build(kind, name, settings, FileSystems.getDefault()).files();
        return new Recipe(kind, kind == Kind.BUNDLED ? name : entryName(Path.of(name)), settings, zip(files));
    }

    synchronized Mapper mapper() {
        if (mapper == null) {
            try {
                mapper = unpack();
            } catch (IOException e) {
                throw new UncheckedIOException("cannot unpack " + name + " into a temporary file", e);
            }
        }
        return mapper;
    }

    private Mapper unpack() throws IOException {
        Path zip = Files.createTempFile("crmpath", ".zip");
        try (FileSystem packed = FileSystems.newFileSystem(Files.write(zip, files))) {
            return build(kind, name, settings, packed);
        } finally {
            Files.delete(zip);
        }
    }

    private static Mapper build(Kind kind, String name, SparkMapper.Settings settings, FileSystem files) {
        JenaStart.run();
        Mapper.Builder builder =
                switch (kind) {
                    case BUNDLED -> Mapper.builder(Models.bundled(name));
                    case MODEL -> Mapper.builder(Models.load(files.getPath(name)));
                    case MAPPING -> Mapper.builder(Mapping.load(files.getPath(name)));
                };
        settings.apply(builder);
        return builder.build();
    }

    private static byte[] zip(List<Path> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Set<String> packed = new HashSet<>();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Path file : files) {
                if (packed.add(entryName(file))) {
                    zip.putNextEntry(new ZipEntry(entryName(file)));
                    Files.copy(file, zip);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + files, e);
        }
        return bytes.toByteArray();
    }

    private static String entryName(Path file) {
        return StreamSupport.stream(file.toAbsolutePath().normalize().spliterator(), false)
                .map(Path::toString)
                .collect(joining("/"));
    }
}
