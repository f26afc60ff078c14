package io.crmpath.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import io.crmpath.Mapper;
import io.crmpath.input.Input;
import io.crmpath.mapping.Mapping;
import io.crmpath.output.Format;
import io.crmpath.run.Conversion;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;

/** Measures how much of a warm run only the calling thread can do. With so many workers it never expands a record itself. */
final class CallerShare {
    private static final int THREADS = 8;

    private CallerShare() {}

    static void run(Path folder) throws IOException {
        new GroupWorkload().write(folder, 1_000_000);
        Mapper groups = Groups.mapper().threads(THREADS).build();
        measure("groups", () -> groups.read(Input.of(folder.resolve("groups.csv"))), folder.resolve("output.nt"));
        if (Files.exists(TateWorkload.SOURCE)) {
            new TateWorkload().write(folder, 150_000);
            Mapper objects = Mapper.builder(Mapping.load(folder.resolve("objects.yaml")))
                    .base(Groups.BASE)
                    .threads(THREADS)
                    .build();
            measure("objects", objects::read, folder.resolve("output.nt"));
        }
    }

    private static void measure(String name, Supplier<Conversion> conversion, Path file) throws IOException {
        Runnable discarding = () -> conversion.get().format(Format.NTRIPLES).writeTo(OutputStream.nullOutputStream());
        discarding.run();
        print(name + ", output discarded", discarding);
        print(name + ", to a file", () -> conversion.get().writeTo(file));
        Files.delete(file);
    }

    private static void print(String name, Runnable run) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long all = system.getProcessCpuTime();
        long own = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        run.run();
        all = system.getProcessCpuTime() - all;
        own = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - own;
        System.out.printf(
                Locale.ROOT, "%s: %.1f of %.1f s of CPU, %.0f%%%n", name, own / 1e9, all / 1e9, 100.0 * own / all);
    }
}
