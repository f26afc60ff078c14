package org.example.extensions;

import io.crmpath.Mapper;
import io.crmpath.file.FileSource;
import io.crmpath.input.Input;
import io.crmpath.mapping.Mapping;
import io.crmpath.run.OnError;
import java.nio.file.Path;

/** A transform that a mapping names: {@code Transforms OUTPUT}. */
public final class Transforms {
    private Transforms() {}

    public static void main(String[] arguments) {
        Mapper groups = Mapper.builder(Mapping.load(resource("catalogue.yaml")))
                .transform("natural-order", Transforms::naturalOrder)
                .onError(OnError.SKIP)
                .build();
        groups.read(Input.of(resource("catalogue.csv")).named("catalogue.csv"))
                .onProblem(System.out::println)
                .writeTo(Path.of(arguments[0]));
    }

    /** Turns "Brücke, Die" into "Die Brücke". An exception rejects the record. */
    private static String naturalOrder(String heading) {
        String[] parts = heading.split(", ");
        if (parts.length > 2) {
            throw new IllegalArgumentException("a heading has at most one comma");
        }
        return parts.length == 2 ? parts[1] + " " + parts[0] : heading;
    }

    private static FileSource resource(String name) {
        return FileSource.of(Transforms.class.getResource(name));
    }
}
