package io.crmpath.benchmarks;

import io.crmpath.benchmarks.floor.Floor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times crmpath beside its peers, each writing the same graph to a file of N-Triples. */
final class PeerComparison {
    private final Request request;
    private final Workload workload;
    private final Path folder;
    private final Path output;
    private final Runner defaults;
    private final Runner launcher;
    private final Runner duckDb;
    private final Runner tunedDuckDb;
    private final Runner template;
    private final Runner carml;

    private PeerComparison(Request request, Workload workload) throws IOException, InterruptedException {
        this.request = request;
        this.workload = workload;
        folder = request.folder();
        output = folder.resolve("output.nt");
        List<String> input = workload.arguments(folder);
        defaults = Runner.map("crmpath, defaults", Version.TODAY.java(), input, "ntriples", output);
        launcher = Runner.map("crmpath, launcher", Version.TODAY.launcher(), input, "ntriples", output);
        duckDb = peer("DuckDB, defaults", List.of(), DuckDb.class);
        tunedDuckDb = peer("DuckDB, tuned", LauncherOptions.forPeers(), DuckDb.class);
        template = peer("mapping-template", List.of(), MappingTemplate.class);
        carml = peer("CARML", List.of(), Carml.class);
    }

    static void groups(Request request) throws IOException, InterruptedException {
        new PeerComparison(request, new GroupWorkload()).compareGroups();
    }

    static void objects(Request request) throws IOException, InterruptedException {
        if (TateWorkload.isAvailable()) {
            new PeerComparison(request, new TateWorkload()).compareObjects();
        }
    }

    static void prove(Request request) throws IOException, InterruptedException {
        int count = request.records(Proof.RECORDS);
        PeerComparison groups = new PeerComparison(request, new GroupWorkload());
        groups.prove(groups.groupRunners(true), count);
        Proof.sameLines(groups.defaults, groups.floor());
        if (TateWorkload.isAvailable()) {
            PeerComparison objects = new PeerComparison(request, new TateWorkload());
            objects.prove(objects.objectRunners(true), count);
        }
    }

    private void compareGroups() throws IOException, InterruptedException {
        Turns turns = measure(groupRunners(request.all()), request.all());
        request.targets().atMost("Groups, defaults / DuckDB", turns.ratio(defaults, fasterDuckDb(turns)), 0.8);
    }

    private void compareObjects() throws IOException, InterruptedException {
        Turns turns = measure(objectRunners(request.all()), true);
        request.targets().atMost("Objects, defaults / DuckDB", turns.ratio(defaults, fasterDuckDb(turns)), 1.5);
        request.targets().atMost("Objects, launcher / DuckDB", turns.ratio(launcher, fasterDuckDb(turns)), 1.2);
        request.targets().below("Objects, defaults / mapping-template", turns.ratio(defaults, template), 1);
    }

    private List<Runner> groupRunners(boolean all) {
        List<Runner> runners = new ArrayList<>(List.of(defaults, launcher, duckDb, tunedDuckDb, floor()));
        if (all) {
            runners.addAll(List.of(
                    template.once(),
                    carml.once(),
                    loop("Jena loop", JenaLoop.class).once()));
        }
        return runners;
    }

    private List<Runner> objectRunners(boolean all) {
        List<Runner> runners = new ArrayList<>(List.of(defaults, launcher, duckDb, tunedDuckDb, template));
        if (all) {
            runners.add(carml.once());
        }
        return runners;
    }

    private Turns measure(List<Runner> runners, boolean needsHelpers) throws IOException, InterruptedException {
        prove(runners, Proof.RECORDS);
        int count = request.records(workload.usualCount());
        workload.write(folder, count);
        if (needsHelpers) {
            workload.writeHelpers(folder, count);
        }
        Turns turns = Turns.take(runners, Turns.ROUNDS);
        turns.printRatios(fasterDuckDb(turns));
        return turns;
    }

    private void prove(List<Runner> runners, int count) throws IOException, InterruptedException {
        workload.write(folder, count);
        workload.writeHelpers(folder, count);
        Proof.sameGraph(runners, count);
    }

    private Runner fasterDuckDb(Turns turns) {
        return turns.ratio(duckDb, tunedDuckDb) <= 1 ? duckDb : tunedDuckDb;
    }

    private Runner floor() {
        return loop("floor", Floor.class);
    }

    private Runner loop(String name, Class<?> main) {
        return Runner.of(name, output, Commands.java(List.of(), main), folder.resolve("groups.csv"), output);
    }

    private Runner peer(String name, List<String> options, Class<?> main) {
        String tables = String.join(",", workload.tables());
        return Runner.of(name, output, Commands.java(options, main), workload.name(), folder, tables, output);
    }
}
