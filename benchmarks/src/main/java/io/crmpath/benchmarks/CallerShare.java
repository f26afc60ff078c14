package io.crmpath.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import io.crmpath.Mapper;
import io.crmpath.input.Input;
import io.crmpath.mapping.Mapping;
import io.crmpath.project.Project;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.io.file.PathUtils;

/** Measures warm runs to files, in this process: the calling thread's share of the CPU, and what a Group record allocates. */
final class CallerShare {
    /** With so many workers, the calling thread has no reason to take on their work. */
    private static final int THREADS = 8;

    private final Request request;
    private final Path out;

    private CallerShare(Request request) {
        this.request = request;
        this.out = request.folder().resolve("out");
    }

    static void run(Request request) throws IOException, InterruptedException {
        CallerShare share = new CallerShare(request);
        share.groups();
        if (TateWorkload.isAvailable()) {
            share.objects();
        }
        share.build();
    }

    private void groups() throws IOException, InterruptedException {
        Workload workload = new GroupWorkload();
        int count = request.records(workload.usualCount());
        workload.write(request.folder(), count);
        Mapper mapper = Groups.mapper().threads(THREADS).build();
        Runnable run = () ->
                mapper.read(Input.of(request.folder().resolve("groups.csv"))).writeTo(out.resolve("groups.nt"));
        measure("map, groups", 0.10, run);
        double kilobytes = Allocation.during(run) / 1e3 / count;
        PathUtils.deleteDirectory(out);
        request.targets().atMost("kB allocated for a Group record", kilobytes, 2);
    }

    private void objects() throws IOException {
        Workload workload = new TateWorkload();
        workload.write(request.folder(), request.records(workload.usualCount()));
        Mapper mapper = Mapper.builder(Mapping.load(request.folder().resolve("objects.yaml")))
                .base(Groups.BASE)
                .threads(THREADS)
                .build();
        measure("map, objects", 0.10, () -> mapper.read().writeTo(out.resolve("objects.nt")));
    }

    private void build() throws IOException {
        Project project = Project.load(LinkedProject.write(request.folder(), request.records(250_000)));
        measure(
                "build",
                0.15,
                () -> project.newBuild()
                        .configure(mapper -> mapper.threads(THREADS))
                        .run());
    }

    /** The first run only warms up. Outputs are deleted outside the measured time. */
    private void measure(String name, double target, Runnable run) throws IOException {
        run.run();
        PathUtils.deleteDirectory(out);
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long all = system.getProcessCpuTime();
        long own = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        run.run();
        all = system.getProcessCpuTime() - all;
        own = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - own;
        PathUtils.deleteDirectory(out);
        System.out.printf(
                Locale.ROOT, "%s: the calling thread takes %.2f of %.2f s of CPU%n", name, own / 1e9, all / 1e9);
        request.targets().atMost("Calling thread / all CPU, " + name, (double) own / all, target);
    }
}
