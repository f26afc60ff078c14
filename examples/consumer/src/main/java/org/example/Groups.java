package org.example;

import io.crmpath.Mapper;
import io.crmpath.Models;
import java.nio.file.Path;

/** The smallest program that uses crmpath: {@code Groups INPUT OUTPUT}. */
public final class Groups {
    private Groups() {}

    public static void main(String[] arguments) {
        Mapper groups = Mapper.builder(Models.bundled("group"))
                .base("https://example.org/")
                .build();
        System.out.println(groups.convert(Path.of(arguments[0]), Path.of(arguments[1])));
    }
}
