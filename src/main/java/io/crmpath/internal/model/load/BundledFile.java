package io.crmpath.internal.model.load;

import io.crmpath.file.FileSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.List;

/** A model or collection in crmpath's own jar. */
public record BundledFile(String name) implements FileSource {
    public static final List<String> MODELS = List.of(
            "group",
            "group-v1",
            "digital-resource",
            "place-historical-parthood",
            "period",
            "person",
            "place",
            "object",
            "textual-work",
            "bibliographic-item",
            "set",
            "event");

    public static final List<String> COLLECTIONS = List.of(
            "contact-point",
            "creation",
            "data-assignment",
            "dimension",
            "identifier",
            "membership-status",
            "name",
            "nationality",
            "residential-status",
            "specific-citation",
            "statement",
            "timespan");

    public static FileSource model(String name) {
        return new BundledFile("models/" + name + ".yaml");
    }

    public static FileSource collection(String name) {
        return new BundledFile("models/collections/" + name + ".yaml");
    }

    @Override
    public InputStream open() throws IOException {
        InputStream in = BundledFile.class.getResourceAsStream("/io/crmpath/" + name);
        if (in == null) {
            throw new NoSuchFileException(name);
        }
        return in;
    }

    @Override
    public FileSource sibling(String relative) {
        return new BundledFile(name.substring(0, name.lastIndexOf('/') + 1) + relative);
    }
}
