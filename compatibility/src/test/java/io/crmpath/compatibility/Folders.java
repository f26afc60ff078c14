package io.crmpath.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Lists, copies and deletes the files of a folder. No method follows a symbolic link to another folder. */
final class Folders {
    private Folders() {}

    /** The files directly in a folder, of which there must be some. */
    static List<Path> list(Path folder) {
        List<Path> files = walk(folder, 1).stream().map(folder::resolve).toList();
        assertThat(files).as("the files in %s", folder).isNotEmpty();
        return files;
    }

    /** The relative paths of all files beneath a folder. */
    static List<Path> walk(Path folder) {
        return walk(folder, Integer.MAX_VALUE);
    }

    private static List<Path> walk(Path folder, int depth) {
        try (Stream<Path> files = Files.walk(folder, depth)) {
            return files.filter(Files::isRegularFile)
                    .map(folder::relativize)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The one file in a folder that has this name, whatever its extension. */
    static Path named(Path folder, String name) {
        List<Path> found =
                list(folder).stream().filter(file -> stem(file).equals(name)).toList();
        assertThat(found).as("the files named %s in %s", name, folder).hasSize(1);
        return found.get(0);
    }

    static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("\\..*", "");
    }

    /** Copies the files directly in a folder. */
    static void copy(Path from, Path to) throws IOException {
        for (Path file : list(from)) {
            Files.copy(file, to.resolve(file.getFileName()));
        }
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
