package org.example.extensions;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.output.Format;
import io.crmpath.run.RowConverter;
import io.crmpath.run.RowResult;
import io.crmpath.run.RowWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Records one at a time, each with its diagnostics, as a message listener gets them: {@code Inbox OUTPUT}. */
public final class Inbox {
    /** The component {@code formationTimespan} is the model's key {@code formation_timespan}. */
    record Group(String id, String name, String formationTimespan) {}

    private Inbox() {}

    public static void main(String[] arguments) throws IOException {
        List<Group> messages = List.of(
                new Group("bauhaus", "Staatliches Bauhaus", "1919"),
                new Group("reiter", "Der Blaue Reiter", "1911-02-30"),
                new Group("bruecke", "Die Brücke", "1905-06-07"));
        Mapper groups = Mapper.builder(Models.bundled("group"))
                .base("https://example.org/")
                .build();

        try (OutputStream out = Files.newOutputStream(Path.of(arguments[0]));
                RowConverter rows = groups.rowConverter("inbox");
                RowWriter writer = rows.writer(Format.NTRIPLES, out)) {
            for (Group message : messages) {
                RowResult result = rows.convert(message);
                System.out.println(message.id() + " is " + result.status());
                result.diagnostics().forEach(System.out::println);
                writer.write(result);
            }
        }
    }
}
